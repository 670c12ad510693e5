import { diseaseFreePoint } from '../analysis/disease-free.ts';
import { checkSearchComplete } from '../analysis/endemic.ts';
import { reproductionNumber } from '../analysis/next-generation.ts';
import { say, separator } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import { symbolsOf } from '../math/expression.ts';
import { R0 } from '../model/case.ts';
import { formatLike, formatNumber } from '../model/numbers.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import { type Comparison, isEquality, nearest, type Sides, sidesOf } from './comparison.ts';
import { type Convention, conventionsFor, heldStatesFor, splitsFor } from './conventions.ts';
import { fitOf, holds, isJustOff, isRoundedOff, printedInterval, satisfies } from './digits.ts';
import { calls, measure, type Reading } from './measure.ts';
import { notReproduced, weCompute } from './openings.ts';
import type { Judgement, Note } from './results.ts';
import { roundingRange } from './rounding.ts';

/** Whether a claim is about states that are fractions of a population. */
export function inProportions({ left }: Comparison, { setting }: Reading): boolean {
  const aboutStates = left.some((expr) => calls(expr, 'dfe', 'endemic', 'limit', 'at', 'peak', 'trough'));
  return aboutStates && largest(unlessDoubted(() => diseaseFreePoint(setting)) ?? setting.initial) <= 1.001;
}

export function computedOf({ turned }: Comparison, { left, right }: Sides): number | number[] {
  const side = turned ? right : left;
  return side.length === 1 ? side[0] : side;
}

export function shown({ printed }: Comparison, values: number[]): string {
  const texts = values.map((value, i) => formatLike(value, printed[i]));
  return texts.length === 1 ? texts[0] : `(${texts.join(separator())})`;
}

/** Whether each component that does not fit as it stands could, given how the numbers were rounded or worded. */
function leniency(
  comparison: Comparison,
  reading: Reading,
  sides: Sides,
  proportions: boolean,
): { notes: Note[]; words: string } | undefined {
  const { relation, printed } = comparison;
  const reasons = new Map<Note, string>();
  for (const [i, value] of sides.left.entries()) {
    const target = sides.right[i];
    if (isEquality(comparison) ? fitOf(value, target, printed[i], proportions) : satisfies(value, relation, target))
      continue;
    if (relation === '≈' && isClose(value, target, 0.05)) {
      reasons.set('within-5-percent', say`The claim is approximate, and is within 5%.`);
      continue;
    }
    const gap = (at: Reading): number =>
      measure(comparison.left[i], at) - (printed[i] ? target : measure(comparison.right[i], at));
    const [low, high] = roundingRange({ ...reading, states: comparison.states }, gap, [
      comparison.left[i],
      ...(printed[i] ? [] : [comparison.right[i]]),
    ]).map((end) => end + target);
    const [least, most] = printedInterval(target, printed[i], proportions);
    if (
      isEquality(comparison)
        ? low <= most && high >= least
        : [low, high].some((end) => satisfies(end, relation, target) || isClose(end, target, 1e-6))
    ) {
      const range =
        sides.left.length === 1
          ? say`, which lets it run from ${shown(comparison, [low])} to ${shown(comparison, [high])}`
          : '';
      reasons.set('rounded-inputs', say`The difference is within the rounding of the printed inputs${range}.`);
    } else if (isEquality(comparison) && isRoundedOff(value, printed[i]))
      reasons.set('round-number', say`The printed number is that, rounded off.`);
    else if (isEquality(comparison) && calls(comparison.left[i], 'sensitivity') && isJustOff(value, printed[i]))
      reasons.set('finite-difference', say`The index is exact, and finite differences leave it just off, as printed.`);
    else return undefined;
  }
  return { notes: [...reasons.keys()], words: [...reasons.values()].join(' ') };
}

/** A claim about an equilibrium that does not exist, unless rounding could bring it about. */
export function judgeAbsent(reading: Reading): Judgement {
  checkSearchComplete(reading.setting);
  const range = unlessDoubted(() => roundingRange(reading, ({ setting }) => reproductionNumber(setting)));
  if (range && range[1] >= 1) {
    const reason =
      range[0] <= 1
        ? say`R0 is 1 to within the rounding of the inputs`
        : say`R0 is above 1, so the paper may mean the end of an outbreak, or a state that our search misses`;
    return {
      verdict: 'undetermined',
      computed: null,
      notes: [],
      message: say`We find no endemic equilibrium, but ${reason}.`,
    };
  }
  const where = range ? say`, where R0 is ${formatNumber(reproductionNumber(reading.setting))}` : '';
  return {
    verdict: 'contradicted',
    impact: 'conclusion',
    computed: null,
    notes: [],
    message: say`We find no endemic equilibrium at these values${where}.`,
  };
}

/** Whether the printed R0 puts the disease on the other side of its threshold. */
export function crossesOne(comparison: Comparison, { left: [computed], right: [stated] }: Sides): boolean {
  if (!comparison.aboutR0) return false;
  if (isEquality(comparison)) return (computed - 1) * (stated - 1) < 0;
  return comparison.relation.includes('<') ? stated <= 1 && computed > 1 : stated >= 1 && computed < 1;
}

/** What else a claim could mean by R0. */
function otherMeanings({ left, right }: Comparison, { setting }: Reading): Convention[] {
  const exprs = [...left, ...right];
  if (!symbolsOf(...exprs).has(R0)) return [];
  const varied = symbolsOf(...exprs.filter((expr) => calls(expr, 'sensitivity', 'change')));
  const conventions = conventionsFor(setting);
  return [...conventions, ...heldStatesFor(setting, varied, conventions), ...splitsFor(setting)];
}

/** The verdict on a number, a point or a bound, in a setting with no input missing. */
export function judgeValue(comparison: Comparison, reading: Reading): Judgement {
  const alternatives = sidesOf(comparison, reading);
  if (alternatives.length === 0) return judgeAbsent(reading);
  const proportions = inProportions(comparison, reading);
  const own = { notes: [] as Note[], words: '', r0: reading.r0 };
  const readings = [own, ...otherMeanings(comparison, reading)].flatMap(({ notes, words, r0 }) =>
    (unlessDoubted(() => sidesOf(comparison, { ...reading, r0 })) ?? []).map((sides, branch) => {
      const aside = words && ` ${say`With ${words}, it is ${shown(comparison, sides.left)}.`}`;
      return {
        notes,
        sides,
        reading: { ...reading, r0, branch },
        plain: alternatives[branch],
        opening: weCompute(shown(comparison, alternatives[branch].left)) + aside,
      };
    }),
  );

  for (const { notes, sides, plain, opening } of readings) {
    const fit = holds(comparison, sides, proportions);
    if (!fit) continue;
    const cut = fit === 'truncates';
    return {
      verdict: notes.includes('same-threshold') ? 'approximate' : 'reproduced',
      computed: computedOf(comparison, plain),
      notes: cut ? [...notes, 'truncated'] : notes,
      message: cut ? `${opening} ${say`The printed digits are cut off, not rounded.`}` : opening,
    };
  }
  for (const { notes, sides, plain, opening, reading: at } of readings) {
    const lenient = leniency(comparison, at, sides, proportions);
    if (lenient)
      return {
        verdict: 'approximate',
        computed: computedOf(comparison, plain),
        notes: [...notes, ...lenient.notes],
        message: `${opening} ${lenient.words}`,
      };
  }
  const sides = nearest(alternatives);
  const crosses = crossesOne(comparison, sides);
  return {
    verdict: 'contradicted',
    impact: crosses ? 'conclusion' : 'value',
    computed: computedOf(comparison, sides),
    notes: [],
    message: notReproduced(
      say`we compute ${shown(comparison, sides.left)}${crosses ? say`, on the other side of 1` : ''}.`,
    ),
  };
}
