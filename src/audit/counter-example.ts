// Random trials decide whether a formula holds. What is shown of a failure is a setting that a reader could believe in.
import type { Setting } from '../analysis/setting.ts';
import { separator } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import { formatNumber, marked } from '../model/numbers.ts';
import { Effort, unlessDoubted } from '../solver/doubt.ts';
import type { Sides } from './comparison.ts';
import type { Reading } from './measure.ts';
import { aboveThreshold, modestly, movableIn, nearChanges, rounded } from './round-values.ts';

export interface CounterExample {
  setting: Setting;
  sides: Sides;
  /** Each value that is not the paper's, as "`beta` = 0.2". Empty at the paper's own. */
  values: string;
}

/** The search has an allowance of its own, so that it takes nothing from any verdict. */
const EFFORT = 20_000_000;
/** Relative gaps between two sides: one that is plain to see, and one that six digits still show. */
export const [CLEAR, VISIBLE] = [0.01, 1e-4];
const MOST_PAIRED = 12;
const MOST_PROBED = 60;

function areApart({ left, right, noise = 0 }: Sides, gap: number): boolean {
  const floor = noise + 1e-12 * Math.max(1, ...left.map(Math.abs)) * +(left.length > 1 || left[0] * right[0] === 0);
  return left.some((value, i) => !isClose(value, right[i], gap, floor));
}

/** Settings at round values, the nearest first: one input changed, then two. */
function* around(centre: Setting, held: string[] | undefined): Generator<Setting> {
  const inputs = movableIn(centre, held);
  for (const change of nearChanges(centre, inputs, [0.5, 2])) yield centre.with([change]);
  const halved = nearChanges(centre, inputs, [0.5]).slice(0, MOST_PAIRED);
  for (const [i, change] of halved.entries())
    for (const other of halved.slice(i + 1)) yield centre.with([change, other]);
}

/** The values that were changed, and those that the paper does not give and that either side depends on. */
function valuesIn(setting: Setting, paper: Setting, sidesAt: (setting: Setting) => Sides | undefined): string {
  const numbersAt = (at: Setting): number[] =>
    [sidesAt(at)].flatMap((sides) => (sides ? [...sides.left, ...sides.right] : []));
  const own = numbersAt(setting);
  const matters = (name: string, i: number): boolean => {
    if (i >= MOST_PROBED) return true;
    const moved = numbersAt(setting.with([[name, 0.9 * setting.values.printed(name) || 0.1]]));
    return own.some((value, k) => !isClose(value, moved[k], 1e-7));
  };
  const changed = [...setting.changes.keys()].filter(
    (name) => setting.values.printed(name) !== paper.values.printed(name),
  );
  const isMissing = (name: string): boolean => paper.missing.some((input) => input.name === name);
  return changed
    .filter((name, i) => !isMissing(name) || matters(name, i))
    .map((name) => `${marked(name)} = ${formatNumber(setting.values.printed(name))}`)
    .join(separator());
}

/**
 * A plausible setting at which two sides differ. `trials` are those that showed them to, and are rounded and used only
 * if nothing nearer to the paper will do. The sides are always computed at the values that are named.
 */
export function counterExample(
  { setting: paper, states, held }: Reading,
  compute: (setting: Setting) => Sides | undefined,
  trials: Setting[],
): CounterExample | undefined {
  const sidesAt = (setting: Setting): Sides | undefined => unlessDoubted(() => compute(setting));
  const firstOf = (settings: Iterable<Setting>, gap: number): CounterExample | undefined => {
    for (const setting of settings) {
      const sides = sidesAt(setting);
      if (sides && areApart(sides, gap)) return { setting, sides, values: valuesIn(setting, paper, sidesAt) };
    }
    return undefined;
  };
  const fresh = (): Setting => modestly(paper.with([], new Effort(EFFORT)));
  const nearest = (): CounterExample | undefined => {
    const start = fresh();
    const centre = states === 'endemic' && !sidesAt(start) ? aboveThreshold(start, held) : start;
    const near = [...around(centre, held)];
    return firstOf([centre], VISIBLE) ?? firstOf(near, CLEAR) ?? firstOf(near, VISIBLE);
  };
  const roundedTrials = (digits: number): Setting[] => {
    const start = fresh();
    return trials.map((trial) =>
      start.with(
        [...trial.changes.keys()]
          .filter((name) => trial.values.printed(name) !== paper.values.printed(name))
          .map((name) => [name, rounded(trial.values.printed(name), digits)]),
      ),
    );
  };
  return unlessDoubted(nearest) ?? firstOf(roundedTrials(3), VISIBLE) ?? firstOf(roundedTrials(6), 1e-6);
}
