import { phrase } from '../../language/say.ts';
import { CUES } from '../languages/cues.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Passage } from '../passages.ts';
import { missingAt } from '../proof/numbers.ts';
import { assertionOf, holds, needsOf, verdictOn } from '../proof/trials.ts';
import { candidatesFor, type Spot } from '../tying/settings.ts';
import type { Version } from '../tying/version.ts';
import type { DraftClaim, ModelReading } from './model-reading.ts';

// What the steps of a derivation share.

export type Point = 'dfe' | 'endemic';

export const ONLY_A_STEP = phrase('Papers abbreviate and simplify such a step in ways that we may have missed.');

/** In passages: how far back the words that name an equilibrium may stand. */
const LEAD_IN = 6;
const MOST_SETTINGS = 3;

function pointNamedIn(words: string): Point | 'both' | undefined {
  const [isFree, isEndemic] = [CUES.diseaseFree.test(words), CUES.endemic.test(words)];
  return isFree && isEndemic ? 'both' : isFree ? 'dfe' : isEndemic ? 'endemic' : undefined;
}

/** The equilibrium that a passage is about: the one that was last named before it, or else in its heading. */
export function pointAt(passage: Passage, { text }: Mentions): Point | undefined {
  const heading = passage.sections.findLast((title) => !CUES.theorem.test(title)) ?? '';
  const earlier = text.passages.filter(
    ({ order, sections }) =>
      order <= passage.order && order >= passage.order - LEAD_IN && (sections.includes(heading) || heading === ''),
  );
  const named = [heading, ...earlier.map(({ plain }) => plain)].map(pointNamedIn).findLast(Boolean);
  return named === 'both' ? undefined : named;
}

/**
 * Whether a step holds, and where. One in numbers is tried at the settings that the text allows for its `spot`.
 * Undefined if it cannot be decided.
 */
export function tryStep(
  says: string,
  version: Version,
  spot?: Spot,
): Pick<DraftClaim, 'holds' | 'scenario'> | undefined {
  const scenarios = spot
    ? candidatesFor(spot, version, needsOf(version)).filter((one) => missingAt(version, one).length === 0)
    : [undefined];
  let failing: Pick<DraftClaim, 'holds' | 'scenario'> | undefined;
  for (const scenario of scenarios.slice(0, MOST_SETTINGS)) {
    const verdict = verdictOn(says, version, scenario?.set);
    if (holds(verdict)) return { holds: true, scenario };
    if (verdict?.verdict === 'contradicted') failing ??= { holds: false, scenario };
  }
  return failing;
}

/** Adds the first restatement that is borne out, or else the first of all, unless its model has it already. */
export function addStep(options: { model: ModelReading; claim: DraftClaim }[]): void {
  const { model, claim } = options.find((option) => option.claim.holds) ?? options[0] ?? {};
  const isNew = model && !model.claims.some(({ says }) => says === claim.says);
  if (isNew && assertionOf(claim.says, model.version.model)) model.claims.push(claim);
}
