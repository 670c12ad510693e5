import type { Case } from '../../model/case.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { asIfAlone } from '../allowance.ts';
import type { Finding } from '../results.ts';
import { flowImbalance } from './flow-imbalance.ts';
import { implausibleRate } from './implausible-rate.ts';
import { missingInput } from './missing-input.ts';
import { negativeState } from './negative-state.ts';
import type { Rule } from './rule.ts';
import { unitMismatch } from './unit-mismatch.ts';
import { unusedParameter } from './unused-parameter.ts';
import { variantsDisagree } from './variants-disagree.ts';

/** The most serious first. */
export const RULES: Rule[] = [
  implausibleRate,
  flowImbalance,
  variantsDisagree,
  negativeState,
  unitMismatch,
  missingInput,
  unusedParameter,
];

const MOST_PER_RULE = 25;

/** What the rules find. A rule that cannot be computed finds nothing. */
export function findingsOf(study: Case): Finding[] {
  return RULES.flatMap((rule) =>
    (asIfAlone(study, () => unlessDoubted(() => [...rule.check(study)])) ?? [])
      .slice(0, MOST_PER_RULE)
      .map((found) => ({ rule: rule.id, ...found })),
  );
}
