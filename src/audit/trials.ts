import { completions } from '../analysis/missing.ts';
import { freeParameters } from '../analysis/sampling.ts';
import type { Setting } from '../analysis/setting.ts';
import { scaled } from '../analysis/vary.ts';
import { isClose } from '../math/evaluate.ts';
import { asNumeral } from '../math/expression.ts';
import type { Case, Claim } from '../model/case.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import type { Candidate, Cause, Change, Mismatch } from './causes/cause.ts';
import { scaling } from './causes/change.ts';
import { CAUSES } from './causes/index.ts';
import { type Comparison, nearest, readingAt, type Sides, sidesOf } from './comparison.ts';
import { holds } from './digits.ts';
import { readingFor } from './judge.ts';
import { sidesAgree, testSettings } from './judge-formula.ts';
import { measure, type Reading } from './measure.ts';

/** A candidate that gives the printed value. */
export interface Match {
  cause: Cause;
  candidate: Candidate;
  /** The chance that one candidate of this cause would have matched by luck. */
  chance: number;
  /** How many candidates the cause had. */
  tried: number;
}

const MOST_INPUTS = 30;

/** A claim's left side under a change, at the equilibrium that comes closest. Its right side stays as printed. */
export function sidesUnder(comparison: Comparison, reading: Reading, change: Change): Sides | undefined {
  const { setting } = reading;
  const changed = setting.remember(change.key, () => change.apply(setting));
  const all = unlessDoubted(() => sidesOf(comparison, readingAt(reading, changed)));
  return all?.length ? nearest(all) : undefined;
}

function mismatchOf(study: Case, claim: Claim, comparison: Comparison, failed: Claim[], setting: Setting): Mismatch {
  const reading = readingAt(readingFor(study, claim.scenario), setting);
  const recompute = (at: Reading): number[] => {
    const all = sidesOf(comparison, at);
    return all.length > 0 ? nearest(all).left : [];
  };
  const computed = recompute(reading);
  const given = [...freeParameters(setting), ...setting.model.states.map(({ initial }) => initial)].filter(
    ({ name, value }) => value && setting.values.printed(name) !== 0 && (asNumeral(value) || !name.endsWith('(0)')),
  );
  const moves = (name: string, factor: number): boolean =>
    (sidesUnder(comparison, reading, scaling(name, factor))?.left ?? []).some(
      (value, i) => !isClose(value, computed[i], 1e-9),
    );
  const isSmallStepFelt = (name: string): boolean =>
    (unlessDoubted(() => recompute(readingAt(reading, scaled(setting, name, 0.9)))) ?? []).some(
      (value, i) => !isClose(value, computed[i], 1e-9),
    );
  // The inputs of a strain that loses count only once they are far off.
  const matters = ({ name }: { name: string }): boolean =>
    computed.length === 0
      ? !name.endsWith('(0)')
      : isSmallStepFelt(name) || (comparison.aboutR0 && (moves(name, 100) || moves(name, 0.01)));
  return {
    study,
    claim,
    comparison,
    reading,
    computed,
    failed,
    recompute,
    inputs: given
      .slice(0, 2 * MOST_INPUTS)
      .filter(matters)
      .slice(0, MOST_INPUTS),
  };
}

/** The share of nearby numbers that would print as each numeral of a claim. */
export function widthsOf({ printed }: Comparison): number[] {
  return printed.map((numeral) =>
    Math.min(1, Math.max(2e-6, numeral?.printed ? (1.5 * numeral.printed.step) / Math.abs(numeral.value) : 0)),
  );
}

/** How likely it is that one of some predictions prints as the claim does, from how thickly they lie around it. */
function chanceAmong(predictions: number[][], mismatch: Mismatch, target: number[]): number {
  const apart = (value: number, i: number): number =>
    Math.abs(Math.log(value / target[i])) || (value === target[i] ? 0 : 9);
  const windows = target.map((_, i) =>
    Math.min(
      1,
      Math.max(
        ...target.map((_value, j) => (mismatch.computed.length > 0 ? apart(mismatch.computed[j], j) : 1)),
        1e-6 * i,
      ),
    ),
  );
  const near = predictions.filter((values) =>
    values.every((value, i) => apart(value, i) <= windows[i] || target[i] === 0),
  );
  const distinct = new Set(near.map((values) => values.map((value) => value.toPrecision(9)).join())).size;
  const widths = widthsOf(mismatch.comparison);
  // Very different changes can crowd towards one limit. Near misses show that a match there is no evidence.
  const isNearMiss = (values: number[]): boolean =>
    values.every((value, i) => apart(value, i) < 10 * widths[i]) &&
    values.some((value, i) => apart(value, i) > widths[i] && apart(value, i) > 1e-4);
  const crowded =
    target.length === 1 && predictions.some(isNearMiss) && apart(mismatch.computed[0], 0) > 30 * widths[0];
  return Math.max(
    crowded ? 0.05 : 0,
    widths.reduce((chance, width, i) => chance * Math.min(1, width / (2 * windows[i])), Math.max(1, distinct)),
  );
}

/** Tries every cause on a contradicted claim. */
export function matchesFor(study: Case, claim: Claim, comparison: Comparison, failed: Claim[]): Match[] {
  const base = readingFor(study, claim.scenario);
  const settings = comparison.identity
    ? testSettings(comparison, base).slice(0, 4)
    : completions(base.setting).slice(0, 2);
  const mismatch = mismatchOf(study, claim, comparison, failed, settings[0]);
  const predicted = (candidate: Candidate, setting: Setting): Sides | undefined =>
    unlessDoubted(() => {
      const reading = readingAt(base, setting);
      const left =
        'change' in candidate
          ? sidesUnder(comparison, reading, candidate.change)?.left
          : 'predict' in candidate
            ? candidate.predict(reading)
            : undefined;
      const right = comparison.right.map((side) => measure(side, { ...reading, states: comparison.states }));
      return left?.length === right.length ? { left, right } : undefined;
    });
  const fits = (sides: Sides | undefined): boolean =>
    !!sides && (comparison.identity ? sidesAgree(sides) : !!holds(comparison, sides, false));

  return CAUSES.flatMap((cause) => {
    const trials = (unlessDoubted(() => [...cause.candidates(mismatch)]) ?? []).map((candidate) => ({
      candidate,
      sides: predicted(candidate, settings[0]),
    }));
    const predictions = trials.flatMap(({ sides }) => (sides ? [sides.left] : []));
    return trials.flatMap(({ candidate, sides }): Match[] => {
      if ('chance' in candidate) return [{ cause, candidate, chance: candidate.chance, tried: 1 }];
      // Any number of changes can make a quantity vanish.
      if (sides?.left.some((value, i) => value === 0 && mismatch.computed[i] !== 0) && 'change' in candidate) return [];
      if (!sides || !fits(sides) || !settings.slice(1).every((setting) => fits(predicted(candidate, setting))))
        return [];
      return [
        {
          cause,
          candidate,
          chance: comparison.identity ? 0 : chanceAmong(predictions, mismatch, sides.right),
          tried: trials.length,
        },
      ];
    });
  });
}
