import type { Setting } from '../../analysis/setting.ts';
import type { Case, Claim } from '../../model/case.ts';
import type { Input } from '../../model/model.ts';
import type { Comparison } from '../comparison.ts';
import type { Explanation } from '../explanation.ts';
import type { Reading } from '../measure.ts';

/** Another setting that the paper may have computed with. */
export interface Change {
  /** The same for the same change, whichever claim it is tried on. */
  key: string;
  apply(setting: Setting): Setting;
}

/** A slip, with what it would have produced: through a changed setting, or by a calculation of its own. */
export type Candidate = { symbols: string[]; message: string } & (
  | { change: Change }
  | { predict(reading: Reading): number[] }
  /** A match that the cause has already checked, with the chance that it is a coincidence. */
  | { chance: number }
);

/** A contradicted claim, and what a cause may ask about it. */
export interface Mismatch {
  study: Case;
  claim: Claim;
  comparison: Comparison;
  reading: Reading;
  /** The left side at the closest equilibrium. Empty when there is none. */
  computed: number[];
  /** The inputs on which the left side depends. */
  inputs: Input[];
  /** The other claims that are contradicted. */
  failed: Claim[];
  recompute(reading: Reading): number[];
}

export interface Cause extends Explanation {
  candidates(mismatch: Mismatch): Iterable<Candidate>;
}
