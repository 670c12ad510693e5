import { diseaseFreePoint } from '../../analysis/disease-free.ts';
import { infectedOf } from '../../analysis/infected.ts';
import type { Setting } from '../../analysis/setting.ts';
import { say } from '../../language/say.ts';
import { evaluateWith, isClose } from '../../math/evaluate.ts';
import { type Expr, isNumber, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { inline } from '../../model/model.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { CUES } from '../languages/cues.ts';
import type { StatedPoint } from '../mentions/points.ts';
import { isNumeric } from '../notation/amounts.ts';
import { before, isBackground } from '../passages.ts';
import { missingAt } from '../proof/numbers.ts';
import { isControl } from '../proof/other-meanings.ts';
import { holds, needsOf, samplesOf, verdictOn } from '../proof/trials.ts';
import { restated, stateMarked } from '../tying/formulas.ts';
import { type Candidate, candidatesFor } from '../tying/settings.ts';
import type { Version } from '../tying/version.ts';
import {
  byNearness,
  type DraftClaim,
  doubtAbout,
  leaveOut,
  type ModelReading,
  modelsFor,
  namedBy,
  type PaperReading,
} from './model-reading.ts';
import { doubtOnSetting } from './number-doubts.ts';
import { statedNoughts } from './stated-case.ts';

interface Option {
  model: ModelReading;
  states: string[];
  values: Expr[];
  guesses: string[];
  /** Whether the paper names the components. */
  isNamed: boolean;
  /** Whether it has fewer components than any printed form of the model. */
  isCut: boolean;
}

const MOST_POINTS = 12;
const MOST_SETTINGS = 6;

/** Some states, if their equations need no other. Papers drop the rest, such as the recovered, without a word. */
function selfContained(states: string[], { model }: Version): string[] | undefined {
  const needed = symbolsOf(...model.states.slice(0, states.length).map(({ rate }) => inline(model, rate)));
  return model.states.slice(states.length).some(({ name }) => needed.has(name)) ? undefined : states;
}

function optionFor(point: StatedPoint, model: ModelReading, { mentions }: PaperReading): Option | undefined {
  const { version, family } = model;
  const all = [...version.dynamics.rates.keys()];
  const marked = point.names?.map((name) => stateMarked(name, all));
  const isNamed = !!marked && new Set(marked.filter(Boolean)).size === point.items.length;
  const printed = isNamed
    ? (marked as string[])
    : [all, ...family.forms.map((form) => form.states)].find(({ length }) => length === point.items.length);
  const states = printed ?? selfContained(all.slice(0, point.items.length), version);
  const items = point.items.flatMap((item) => restated(item, point.passage, version, mentions) ?? []);
  const values = items.map(({ expr }) => expr);
  // Relations that still hold states are steps towards a point, and not the point.
  const holdsStates = values.some((value) =>
    [...symbolsOf(inline(version.model, value))].some((name) => all.includes(name)),
  );
  if (
    !states?.every((state) => all.includes(state)) ||
    Math.min(states.length, values.length) < point.items.length ||
    holdsStates
  )
    return undefined;
  const guesses = items.flatMap((item) => item.guesses);
  if (!printed) guesses.push(say`the states that no other depends on are taken to be left out`);
  return { model, states, values, isNamed, isCut: !printed, guesses };
}

function pointAt({ states, values }: Option, setting: Setting): Float64Array {
  const point = diseaseFreePoint(setting).slice();
  for (const [i, state] of states.entries())
    point[setting.system.indexOf(state)] = evaluateWith(values[i], (name) => setting.values.of(name));
  return point;
}

function isEquilibrium(option: Option, setting: Setting): boolean {
  const [point, rates] = [pointAt(option, setting), new Float64Array(setting.system.states.length)];
  setting.ode.rates(0, point, rates);
  return !rates.some((rate) => Math.abs(rate) > 1e-9 * Math.max(...point));
}

/** The same values in the order that makes them the disease-free point, where the paper gives no order. */
function reordered(option: Option, setting: Setting): Option {
  const point = diseaseFreePoint(setting);
  const left = [...option.values];
  const values = option.states.flatMap((state) => {
    const at = left.findIndex((value) =>
      isClose(setting.constant(value), point[setting.system.indexOf(state)], 1e-6, 1e-300),
    );
    return at < 0 ? [] : left.splice(at, 1);
  });
  return left.length === 0 ? { ...option, values } : option;
}

function doubtOnPoint(
  point: StatedPoint,
  option: Option,
  candidate: Candidate | undefined,
  paper: PaperReading,
): string | undefined {
  const { model, states, values, isNamed, guesses } = option;
  const { version } = model;
  const [sample] = samplesOf(version);
  const general = guesses[0] ? say`To restate it, ${guesses[0]}.` : doubtAbout(model, point.passage, paper);
  if (general || !sample) return general ?? say`The system has no R0 that we could compute.`;
  if (byNearness(point.passage, paper.models)[0] !== model) return say`Another system is printed nearer to it.`;
  if (CUES.specialCase.test(before(point.passage, point.phrase).replace(/absence of (the )?\w+/, '')))
    return say`Its sentence may offer it for a special case.`;
  if (version.openness?.loose.length)
    return say`The equations leave the size of the population open, and the paper may take another.`;
  const infected = infectedOf(sample.system).map((state) => sample.system.states[state]);
  const fitsOrder =
    point.kind === 'dfe' && states.every((state, i) => !infected.includes(state) || isNumber(values[i], 0));
  if (!isNamed && !fitsOrder) return say`The paper does not name its components, and they may stand in another order.`;
  if (candidate) {
    const needs = point.kind === 'dfe' ? needsOf(version) : version.dynamics.parameters;
    const isTied = model.claims.some(
      ({ kind, scenario, doubt, passage }) =>
        kind === 'r0' &&
        !doubt &&
        scenario?.set.size === candidate.set.size &&
        Math.abs(passage.order - point.passage.order) < 6,
    );
    return missingAt(version, candidate).length > 0
      ? say`Some of its inputs have no value.`
      : isTied
        ? undefined
        : doubtOnSetting(candidate, model, needs);
  }
  if (unlessDoubted(() => isEquilibrium(option, sample)))
    return say`It is an equilibrium of the equations, though not the one that they settle at.`;
  const own = symbolsOf(...values);
  const idle = version.dynamics.parameters.filter((name) => !own.has(name));
  const mayVanish = (name: string): boolean =>
    isControl(name, version) ||
    paper.mentions.givens.some((given) => given.name === name && given.value && isNumber(given.value, 0));
  const assumptions = [
    ...idle.flatMap((name) =>
      [1, ...[...own].map((other) => sample.values.printed(other))].map((value): [string, number][] => [[name, value]]),
    ),
    ...idle.filter(mayVanish).map((name): [string, number][] => [[name, 0]]),
    idle.filter(mayVanish).map((name): [string, number] => [name, 0]),
  ];
  const isSpecial = assumptions.some((changes) => unlessDoubted(() => isEquilibrium(option, sample.with(changes))));
  return isSpecial ? say`It is right in a special case, which the paper may assume.` : undefined;
}

function claimOf(point: StatedPoint, written: Option, paper: PaperReading): DraftClaim | undefined {
  const { kind, passage, phrase } = point;
  const { version } = written.model;
  const [sample] = samplesOf(version);
  const option = kind === 'dfe' && !written.isNamed && sample ? reordered(written, sample) : written;
  const says = `${kind}(${option.states.join(', ')}) = (${option.values.map(toText).join('; ')})`;
  const candidates = option.values.every(isNumeric)
    ? candidatesFor({ passage, offset: phrase.start }, version, needsOf(version))
    : [];
  const complete = candidates.filter((one) => missingAt(version, one).length === 0).slice(0, MOST_SETTINGS);
  const borneOut = complete.find(({ set }) => holds(verdictOn(says, version, set)));
  const scenario = borneOut ?? complete[0] ?? candidates[0];
  const isTried = kind === 'dfe' && candidates.length === 0;
  const verdict = isTried ? verdictOn(says, version) : undefined;
  if (isTried && !verdict) return undefined;
  const noughts = isTried && !holds(verdict) ? statedNoughts(passage, version, paper.mentions) : undefined;
  const special = noughts && holds(verdictOn(says, version, noughts.set)) ? noughts : undefined;
  const isRight = !!borneOut || !!special || holds(verdict);
  const title = kind === 'dfe' ? say`The disease-free equilibrium` : say`The endemic equilibrium`;
  const label = option.isNamed ? title : say`${title}, whose components the paper does not name`;
  return {
    kind,
    says,
    label,
    passage,
    offset: phrase.start,
    scenario: special ?? scenario,
    holds: isRight,
    doubt: isRight ? undefined : doubtOnPoint(point, option, scenario, paper),
  };
}

/** Ties each printed equilibrium to the model that bears it out, or else to the one that it stands by. */
export function tiePoints(paper: PaperReading): void {
  const seen = new Set<string>();
  for (const point of paper.mentions.points.filter(({ passage }) => !isBackground(passage))) {
    const all = modelsFor(point.passage, paper.models).flatMap((model) => optionFor(point, model, paper) ?? []);
    const options = all.some(({ isCut }) => !isCut) ? all.filter(({ isCut }) => !isCut) : all;
    // Where we chose the disease-free point ourselves, agreeing with it shows nothing.
    const usable = options.filter(({ model }) => point.kind !== 'dfe' || !model.version.anchored);
    const key = usable.map(({ states, values }) => `${states} ${values.map(toText)}`).join();
    if (usable.length === 0 || seen.has(key)) continue;
    if (seen.add(key).size > MOST_POINTS) {
      leaveOut(paper, point.passage, say`further equilibria were left out for their number.`);
      return;
    }
    const claims = usable.flatMap((option) => {
      const claim = claimOf(point, option, paper);
      return claim ? [{ claim, model: option.model }] : [];
    });
    const { claim, model } = claims.find((one) => one.claim.holds) ?? claims[0] ?? {};
    if (!claim || !model || model.claims.some(({ says }) => says === claim.says)) continue;
    const isOpen = !claim.holds && claims.length > 1 && namedBy(point.passage, paper.models) !== model;
    model.claims.push(
      isOpen
        ? { ...claim, rival: say`The paper prints several systems, and an equilibrium does not name its own.` }
        : claim,
    );
  }
}
