import { CAUSES } from './causes/index.ts';
import type { Explanation } from './explanation.ts';
import { RULES } from './rules/index.ts';
import { NOTE_EXPLANATIONS, VERDICT_EXPLANATIONS } from './verdicts.ts';

export const EXPLANATIONS: Record<'verdict' | 'note' | 'cause' | 'rule', Explanation[]> = {
  verdict: VERDICT_EXPLANATIONS,
  note: NOTE_EXPLANATIONS,
  cause: CAUSES,
  rule: RULES,
};
