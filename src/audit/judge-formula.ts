import { leadingParameter } from '../analysis/bifurcation.ts';
import { endemicEquilibria } from '../analysis/endemic.ts';
import { infectedOf } from '../analysis/infected.ts';
import { completions, determined } from '../analysis/missing.ts';
import { coincidentSettings, constrainedSettings, freeParameters, tiedSettings } from '../analysis/sampling.ts';
import { thresholds } from '../analysis/sensitivity.ts';
import type { Setting } from '../analysis/setting.ts';
import { structuralTies } from '../analysis/ties.ts';
import { scaled, vary } from '../analysis/vary.ts';
import { say } from '../language/say.ts';
import { unique } from '../math/collections.ts';
import { isClose } from '../math/evaluate.ts';
import { nodesOf, symbolsOf } from '../math/expression.ts';
import { R0 } from '../model/case.ts';
import { inline } from '../model/model.ts';
import { formatPoint, markedList } from '../model/numbers.ts';
import { attempt, Doubt, unlessDoubted } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import { type Comparison, nearest, readingAt, type Sides, sidesOf } from './comparison.ts';
import { conventionsFor, splitsFor } from './conventions.ts';
import { counterExample, VISIBLE } from './counter-example.ts';
import { computedOf, crossesOne } from './judge-value.ts';
import type { Reading } from './measure.ts';
import { notDerived } from './openings.ts';
import type { Judgement } from './results.ts';
import { ENOUGH_SAMPLES, settingsWhere } from './test-settings.ts';

export const sidesAgree = ({ left, right, noise = 0 }: Sides, relative = 1e-6): boolean =>
  left.every((value, i) =>
    isClose(
      value,
      right[i],
      relative,
      noise + (left.length > 1 ? 1e-12 * largest(left) : 1e-12 * +(right[i] === 0 || value === 0)),
    ),
  );

/** Whether a formula could be of another endemic equilibrium than one that we find, as where a strain is absent. */
function hasRivals({ states }: Comparison, setting: Setting): boolean {
  if (states !== 'endemic') return false;
  const found = endemicEquilibria(setting);
  return found.length > 1 || found.some(({ point }) => infectedOf(setting.system).some((state) => point[state] === 0));
}

/** Both sides at each equilibrium, or none where the one that the formula gives is negative, and so does not exist. */
function testableSides(comparison: Comparison, reading: Reading): Sides[] {
  const all = sidesOf(comparison, reading);
  const isAbsent = all.every(({ left, right }) => right.some((value, i) => value < 0 && left[i] >= 0));
  return isAbsent && hasRivals(comparison, reading.setting) ? [] : all;
}

/** The settings at which a formula is tested: the paper's, and random ones around it at which both sides have a value. */
export function testSettings(comparison: Comparison, reading: Reading, draw = tiedSettings): Setting[] {
  const usable = (setting: Setting): boolean =>
    (unlessDoubted(() => testableSides(comparison, readingAt(reading, setting)))?.length ?? 0) > 0;
  return settingsWhere(usable, { ...reading, states: comparison.states }, draw);
}

function holdsThroughout(comparison: Comparison, reading: Reading, settings: Setting[]): boolean {
  const outcomes = settings.flatMap(
    (setting) =>
      unlessDoubted(() => sidesOf(comparison, readingAt(reading, setting)).some((sides) => sidesAgree(sides))) ?? [],
  );
  return outcomes.length >= ENOUGH_SAMPLES && !outcomes.includes(false);
}

/** Agreement on R0 shows nothing where R0 is nought, or where the stand-in for a missing input hides a term that differs. */
function requireTelling(comparison: Comparison, reading: Reading, settings: Setting[]): void {
  const sides = settings.map((setting) => nearest(sidesOf(comparison, readingAt(reading, setting))));
  if (sides.every(({ left }) => left[0] === 0)) throw new Doubt(say`both sides are 0 at every setting tried`);
  const inexact = sides.filter((one) => !sidesAgree(one, 1e-9));
  if (reading.setting.missing.length > 0 && inexact.length > sides.length / 2)
    throw new Doubt(
      say`the formula differs slightly from the model, by a term whose size depends on inputs that are not given`,
    );
}

/** Whether a formula is 1 exactly where R0 is, and on the same side of 1 elsewhere. */
function sharesThreshold(comparison: Comparison, reading: Reading, settings: Setting[]): boolean {
  const at = (setting: Setting): Sides => sidesOf(comparison, readingAt(reading, setting))[0];
  const sameSide = (setting: Setting): boolean => (at(setting).left[0] - 1) * (at(setting).right[0] - 1) > 0;
  if (!settings.every(sameSide)) return false;
  const name = leadingParameter(settings[0]);
  const crossings = settings.slice(-4).flatMap((setting) =>
    thresholds(setting, name)
      .slice(0, 1)
      .map((value) => vary(setting, [[name, value]])),
  );
  return (
    crossings.length >= 2 &&
    crossings.every(
      (crossing) =>
        isClose(at(crossing).right[0], 1, 1e-6) &&
        [0.99, 1.01].every((factor) => sameSide(scaled(crossing, name, factor))),
    )
  );
}

/** Which parameters move one side and not the other. */
function differencesInParameters(comparison: Comparison, reading: Reading): string {
  if (hasRivals(comparison, reading.setting)) return '';
  const before = nearest(sidesOf(comparison, reading));
  const [lacks, adds]: string[][] = [[], []];
  // A name can be there and move nothing, as in the smaller branch of a maximum.
  const written = symbolsOf(...comparison.right.map((side) => inline(reading.setting.model, side)));
  for (const { name } of freeParameters(reading.setting).slice(0, 60)) {
    const after = unlessDoubted(() => sidesOf(comparison, readingAt(reading, scaled(reading.setting, name, 0.99))));
    if (!after?.length) continue;
    const [leftMoves, rightMoves] = (['left', 'right'] as const).map((side) =>
      nearest(after)[side].some((value, i) => !isClose(value, before[side][i], 1e-11)),
    );
    if (leftMoves !== rightMoves && rightMoves === written.has(name)) (leftMoves ? lacks : adds).push(name);
  }
  return [
    lacks.length > 0 ? ` ${say`The formula lacks ${markedList(lacks)}, on which the model's value depends.`}` : '',
    adds.length > 0 ? ` ${say`It holds ${markedList(adds)}, on which the model's value does not depend.`}` : '',
  ].join('');
}

/** A setting at which the two sides differ, in words: the paper's own if they differ there. */
function witness(comparison: Comparison, reading: Reading, settings: Setting[], own: Sides | undefined): string {
  const both = ({ left, right }: Sides): string =>
    say`the formula gives ${formatPoint(right)} and the model ${formatPoint(left)}`;
  const atPaper = (sides: Sides): string => say`At the paper's values ${both(sides)}.`;
  if (own && !sidesAgree(own, VISIBLE)) return atPaper(own);
  const sidesAt = (setting: Setting): Sides | undefined => {
    const all = testableSides(comparison, readingAt(reading, setting));
    return all.length > 0 ? nearest(all) : undefined;
  };
  const found = counterExample({ ...reading, states: comparison.states }, sidesAt, settings);
  if (!found) return '';
  if (!found.values) return atPaper(found.sides);
  const isAbsent =
    !own && comparison.states === 'endemic' && reading.setting.missing.every(({ name }) => name.endsWith('(0)'));
  const why = isAbsent ? `${say`There is no endemic equilibrium at the paper's values, so we tried others.`} ` : '';
  return why + say`With ${found.values}, ${both(found.sides)}.`;
}

function tiesKept(setting: Setting): string {
  const { sums, counts } = structuralTies(setting);
  const kept = [
    ...sums.map(({ parts, whole }) => `${parts.join(' + ')} = ${whole ?? 1}`),
    ...counts.map((name) => `${name} = ${setting.values.printed(name)}`),
  ];
  return kept.length > 0 ? say`, with ${markedList(unique(kept))} kept` : '';
}

/** Says that a formula holds, under the convention that some words name, if any. */
function agreement(words: string, aboutR0: boolean, settings: Setting[]): string {
  const [count, ties] = [settings.length, tiesKept(settings[0])];
  if (!words) return say`The formula agrees with the model at all ${count} settings tried${ties}.`;
  return aboutR0
    ? say`The formula is ${words}, at all ${count} settings tried${ties}.`
    : say`The formula holds with ${words}, at all ${count} settings tried${ties}.`;
}

/** The verdict on a formula, which must hold at any values of the parameters. */
export function judgeFormula(comparison: Comparison, reading: Reading): Judgement {
  const settings = testSettings(comparison, reading);
  const atPaper = attempt(() =>
    determined(
      reading.setting,
      (setting) => testableSides(comparison, readingAt(reading, setting)),
      (all) => all.flatMap(({ left, right }) => [...left, ...right]),
    ),
  );
  const own = atPaper instanceof Doubt || atPaper.length === 0 ? undefined : nearest(atPaper);
  const computed = own ? computedOf(comparison, own) : null;
  const usesR0 = symbolsOf(...comparison.left, ...comparison.right).has(R0) && settings.length > 0;
  const conventions = [
    { notes: [], words: '', r0: reading.r0 },
    ...(usesR0 ? conventionsFor(settings[0]) : []),
    // A formula for R0 itself has the wider test of its threshold, below.
    ...(usesR0 && !comparison.aboutR0 ? splitsFor(settings[0]) : []),
  ];
  const passing = (tested: Setting[]) =>
    conventions.find(({ r0 }) => holdsThroughout(comparison, { ...reading, r0 }, tested));

  const convention = passing(settings);
  if (convention && comparison.aboutR0) requireTelling(comparison, { ...reading, r0: convention.r0 }, settings);
  if (convention) {
    const beside =
      own && convention.notes.some((note) => note === 'time-averaged')
        ? say`, and the seasonal model ${formatPoint(own.left)}`
        : '';
    const value = own ? ` ${say`At the paper's values it gives ${formatPoint(own.right)}${beside}.`}` : '';
    return {
      verdict: convention.notes.some((note) => note === 'same-threshold') ? 'approximate' : 'reproduced',
      computed,
      notes: convention.notes,
      message: agreement(convention.words, comparison.aboutR0, settings) + value,
    };
  }
  const constrained = testSettings(comparison, reading, constrainedSettings);
  if (passing(constrained)) {
    // Where the model has no equilibrium but for equal parameters, their being equal is part of the model.
    if (settings.length < ENOUGH_SAMPLES)
      return {
        verdict: 'reproduced',
        computed,
        notes: [],
        message: say`The formula agrees with the model at all ${constrained.length} settings tried, in which equal parameters stayed equal and zeros stayed zero.`,
      };
    return {
      verdict: 'undetermined',
      computed,
      notes: [],
      message: say`The formula agrees with the model as long as parameters that are equal stay equal and those that are zero stay zero. The paper may assume so.`,
    };
  }
  // The paper's own shares may be rounded, and add up to 1 only nearly.
  const centres = completions(reading.setting);
  if (passing(testSettings(comparison, reading, coincidentSettings).filter((setting) => !centres.includes(setting))))
    return {
      verdict: 'undetermined',
      computed,
      notes: [],
      message: say`The formula agrees with the model as long as shares that add up to 1 go on doing so, and small whole numbers stay. The paper may assume so.`,
    };
  const tested = settings.length < ENOUGH_SAMPLES ? constrained : settings;
  if (tested.length < ENOUGH_SAMPLES)
    throw atPaper instanceof Doubt ? atPaper : new Doubt(say`the formula could not be evaluated at enough settings`);

  const differs = witness(comparison, reading, tested, own);
  if (comparison.aboutR0 && unlessDoubted(() => sharesThreshold(comparison, reading, tested))) {
    return {
      verdict: 'approximate',
      computed,
      notes: ['same-threshold'],
      message: `${say`The formula crosses 1 exactly where R0 does. Which terms count as new infections is a convention, and it follows another.`} ${differs}`,
    };
  }
  if (own && comparison.relation === '≈' && sidesAgree(own, 0.05))
    return {
      verdict: 'approximate',
      computed,
      notes: ['within-5-percent'],
      message: `${say`The formula is approximate, and is within 5%.`} ${differs}`,
    };
  const decimals = nodesOf(...comparison.right).flatMap((node) =>
    node.kind === 'num' && node.printed && node.printed.digits > 1 ? [node.printed.step / node.value] : [],
  );
  if (
    own &&
    decimals.length > 0 &&
    sidesAgree(
      own,
      Math.min(
        0.05,
        decimals.reduce((a, b) => a + b),
      ),
    )
  ) {
    return {
      verdict: 'undetermined',
      computed,
      notes: [],
      message: say`The formula holds numbers, and agrees at the paper's values alone. They may stand for parameters.`,
    };
  }
  const crosses = !!own && crossesOne(comparison, own);
  const parameters = differencesInParameters(comparison, readingAt(reading, tested[tested.length - 1]));
  return {
    verdict: 'contradicted',
    impact: crosses ? 'conclusion' : 'value',
    computed,
    notes: [],
    message: `${notDerived()} ${differs}${parameters}`,
  };
}
