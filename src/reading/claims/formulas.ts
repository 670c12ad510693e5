import { imbalancesOf } from '../../analysis/imbalances.ts';
import { say } from '../../language/say.ts';
import { call, type Expr, isNumber, num, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { listed } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { CUES } from '../languages/cues.ts';
import { BASIC, type StatedFormula, shownName } from '../mentions/reproduction.ts';
import { isNumeric } from '../notation/amounts.ts';
import { spell } from '../notation/atom.ts';
import { expressionIn } from '../notation/expression.ts';
import { isBackground, type Passage, wordsOf } from '../passages.ts';
import { groupAlone, parametersIn, specialCase } from '../proof/other-meanings.ts';
import { agreesAt, holds, samplesOf, verdictOn } from '../proof/trials.ts';
import { restated } from '../tying/formulas.ts';
import { withoutImports } from '../tying/imports.ts';
import { doubtOnMeaning, doubtOnOffer, type Option } from './formula-doubts.ts';
import {
  byNearness,
  type DraftClaim,
  differ,
  doubtAbout,
  leaveOut,
  modelsFor,
  namedBy,
  type PaperReading,
} from './model-reading.ts';
import { holdsNoise, isStochasticThreshold } from './noise.ts';
import { statedNoughts } from './stated-case.ts';

type Standing = Pick<DraftClaim, 'holds' | 'doubt' | 'rival' | 'scenario'>;

const MOST_FORMULAS = 40;
/** In passages: matrices this near before a formula are its derivation. */
const DERIVATION = 25;

const saysOf = (expr: Expr): string => `R0 = ${toText(expr)}`;

function tie({ name, passage, phrase }: StatedFormula, { model, expr, guesses }: Option, more: Standing): void {
  const label = guesses.reduce(
    (words, guess) => say`${words}, where ${guess}`,
    say`The formula for ${shownName(name)}`,
  );
  const claim = { kind: 'r0-formula', says: saysOf(expr), label, passage, offset: phrase.start, ...more };
  const same = model.claims.find(({ says }) => says === claim.says);
  const weight = (one: DraftClaim): number =>
    (one.holds ? 8 : (one.doubt ? 0 : 4) + (one.rival ? 0 : 2)) + +(one.passage.kind === 'display');
  // A formula that is printed twice is judged where the text offers it most plainly.
  if (same && weight(claim) > weight(same))
    Object.assign(same, { doubt: undefined, rival: undefined, scenario: undefined }, claim);
  if (same) return;
  model.claims.push(claim);
  model.formulas.push({ name, expr, claim });
}

const setOf = (values: Map<string, number>): Map<string, Expr> =>
  new Map([...values].map(([name, value]) => [name, num(value)]));

function isOwnAssumption(passage: Passage, offset: number): boolean {
  const words = passage.plain.slice(0, offset);
  const isInArgument = passage.sections.some((title) => CUES.theorem.test(title)) || /\b(if|when)\b/i.test(words);
  return CUES.ownAssumption.test(words) && !isInArgument && !isBackground(passage);
}

/** The scenario that a formula's own sentence sets, as in "with no vaccination, v = 0". */
function statedCase(
  { passage }: StatedFormula,
  { model: { version, formulas }, expr }: Option,
  { mentions }: PaperReading,
): DraftClaim['scenario'] {
  const closed = withoutImports(version.setting);
  const special = closed ?? specialCase(expr, version);
  const isSet = ([name, value]: [string, number]): boolean =>
    mentions.givens.some(
      (given) =>
        given.name === name &&
        given.value?.kind === 'num' &&
        given.value.value === value &&
        given.passage.order - passage.order < 2 &&
        passage.order - given.passage.order < 4,
    );
  // "We assume d = 0" holds all through a paper that gives d no other value.
  const isAssumed = ([name, value]: [string, number]): boolean => {
    const givens = version.inputs.sources.all.flatMap(({ givens }) => givens).filter((given) => given.name === name);
    return (
      givens.every((given) => given.value && isNumber(given.value, value)) &&
      givens.some(({ passage, offset }) => isOwnAssumption(passage, offset))
    );
  };
  const isAbsence =
    CUES.specialCase.test(wordsOf(passage)) && special && [...special.values()].every((value) => value === 0);
  // Beside a fuller formula that agrees, a shorter one is that formula with the measures taken away.
  const isBesideFuller = formulas.some(({ claim }) => claim.holds);
  if (!special || !(closed || isAbsence || isBesideFuller || [...special].every((one) => isSet(one) || isAssumed(one))))
    return undefined;
  return { set: setOf(special), label: say`with ${listed([...special].map(([name, value]) => `${name} = ${value}`))}` };
}

/** The scenario of a number that is named for one group, as `R_1` is: that group on its own. */
function caseOfGroup({ name }: StatedFormula, { model: { version }, expr }: Option): DraftClaim['scenario'] {
  const index = /([1-9a-z])\}?$/.exec(name)?.[1];
  const alone = index && groupAlone(expr, version, index);
  return alone ? { set: setOf(alone), label: say`with group ${index} on its own` } : undefined;
}

/** How a formula that is not plainly R0 stands. Undefined where it is no claim about this model. */
function standingOf(formula: StatedFormula, options: Option[], paper: PaperReading): Standing | undefined {
  const { passage } = formula;
  const [option] = options;
  const { model, expr, guesses } = option;
  const verdict = verdictOn(saysOf(expr), model.version);
  if (!verdict) return leaveOut(paper, passage, say`a formula for a reproduction number could not be restated.`);
  if (holds(verdict)) return { holds: true };
  const scenario =
    caseOfGroup(formula, option) ??
    statedCase(formula, option, paper) ??
    statedNoughts(passage, model.version, paper.mentions);
  if (scenario && holds(verdictOn(saysOf(expr), model.version, scenario.set))) return { holds: true, scenario };
  // The largest of the groups' numbers is R0 itself, though one of them may agree on its own.
  const isLargest = formula.name === BASIC && expr.kind === 'call' && expr.name === 'max';
  const isOtherQuantity =
    !isLargest &&
    model.formulas.some(({ name, claim }) => claim.holds && name !== formula.name) &&
    !model.formulas.some(({ name }) => name === formula.name);
  if (isBackground(passage) || passage.order < model.version.choices.system.first.order) return undefined;
  if (isOtherQuantity)
    return leaveOut(
      paper,
      passage,
      say`the formula for ${shownName(formula.name)} is not the system's threshold, and was left out as another quantity.`,
    );
  const isDerived = model.matrices.some(({ order }) => Math.abs(passage.order - order) <= DERIVATION);
  const isNamed = namedBy(passage, paper.models) === model;
  const nearest = byNearness(passage, paper.models)[0];
  const isUnbalanced = (unlessDoubted(() => imbalancesOf(model.version.setting)) ?? []).length > 0;
  const rival = isNamed
    ? undefined
    : options.some((other) => differ(other.model, model)) || differ(nearest, model)
      ? say`The paper prints several systems, and a formula does not name its own.`
      : isUnbalanced
        ? say`A flow does not balance, so an equation may be misprinted or misread.`
        : undefined;
  const doubt = guesses[0]
    ? say`To restate it, ${guesses[0]}.`
    : ((isDerived && model.version.dynamics.troubles.length === 0
        ? undefined
        : doubtAbout(model, passage, paper, true)) ??
      (nearest !== model && !isDerived ? say`Another system is printed nearer to it.` : undefined) ??
      doubtOnOffer(formula, option, paper, isDerived) ??
      (verdict.verdict === 'contradicted' ? doubtOnMeaning(option, paper, isDerived) : undefined));
  return { holds: false, doubt, rival };
}

/** Ties each formula for a reproduction number to the model that bears it out, or else to the one that it stands by. */
export function tieFormulas(paper: PaperReading): void {
  const { mentions, models } = paper;
  const open: [StatedFormula, Option[]][] = [];
  const unresolved: StatedFormula[] = [];
  const resolved = new Set<unknown>();
  for (const formula of mentions.formulas
    .filter(({ atoms }) => !/V\S* ?\^-1/.test(spell(atoms)))
    .slice(0, MOST_FORMULAS)) {
    const options = modelsFor(formula.passage, models).flatMap((model): Option[] => {
      const found = restated(formula.atoms, formula.passage, model.version, mentions, [formula.name]);
      const isFormula = found && !isNumeric(found.expr) && parametersIn(found.expr, model.version).length > 0;
      return isFormula ? [{ ...found, expr: formula.squared ? call('sqrt', found.expr) : found.expr, model }] : [];
    });
    const agreeing = options.find(({ model, expr }) => agreesAt(expr, samplesOf(model.version)));
    if (agreeing && holds(verdictOn(saysOf(agreeing.expr), agreeing.model.version)))
      tie(formula, agreeing, { holds: true });
    else if (holdsNoise(formula, mentions) || isStochasticThreshold(formula.name, paper)) {
      const { at, place } = formula.passage;
      paper.notes.push({
        message: say`${at}: ${shownName(formula.name)} is a stochastic threshold, which is not R0.`,
        place,
      });
    } else if (options.length > 0) open.push([formula, options]);
    else unresolved.push(formula);
    if (options.length > 0) resolved.add(formula.phrase);
  }
  for (const [formula, options] of open) {
    const standing = standingOf(formula, options, paper);
    if (standing) tie(formula, options[0], standing);
  }
  for (const { phrase, passage, atoms, name } of unresolved) {
    const expr = expressionIn(atoms, mentions);
    const isDefinition =
      expr &&
      (expr.kind === 'sym' ||
        symbolsOf(expr).size === 0 ||
        ([...symbolsOf(expr)].some((symbol) => /^(rho|F|V|K)$/.test(symbol)) && symbolsOf(expr).size <= 3));
    if (resolved.has(phrase) || isBackground(passage) || isDefinition) continue;
    resolved.add(phrase);
    leaveOut(
      paper,
      passage,
      expr
        ? say`a formula for ${shownName(name)} was not read, since it holds symbols that the system does not.`
        : say`a formula for ${shownName(name)} was not read, since it is not plain arithmetic.`,
    );
  }
}
