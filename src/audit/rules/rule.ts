import type { Case } from '../../model/case.ts';
import type { Explanation } from '../explanation.ts';
import type { Finding } from '../results.ts';

export interface Rule extends Explanation {
  check(study: Case): Iterable<Omit<Finding, 'rule'>>;
}
