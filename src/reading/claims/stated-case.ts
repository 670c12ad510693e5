import { say } from '../../language/say.ts';
import { isNumber, ZERO } from '../../math/expression.ts';
import { listed } from '../../model/numbers.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Passage } from '../passages.ts';
import type { Version } from '../tying/version.ts';
import type { DraftClaim } from './model-reading.ts';

/** In passages: how far before a result its condition may stand. */
const LEAD_IN = 2;

/** The parameters that a result's own sentence, or those just before it, set to nought. */
export function statedNoughts({ order }: Passage, { dynamics }: Version, { givens }: Mentions): DraftClaim['scenario'] {
  const names = givens
    .filter(({ passage }) => passage.order <= order && passage.order >= order - LEAD_IN)
    .filter(({ name, value }) => value && isNumber(value, 0) && dynamics.parameters.includes(name))
    .map(({ name }) => name);
  const set = new Map(names.map((name) => [name, ZERO]));
  return set.size > 0 ? { set, label: say`with ${listed([...set.keys()].map((name) => `${name} = 0`))}` } : undefined;
}
