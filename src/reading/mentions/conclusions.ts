import { CUES, cue } from '../languages/cues.ts';
import { isBackground, type Passage } from '../passages.ts';

/** A conclusion in words, such as "the disease dies out". */
export interface StatedConclusion {
  says: 'stable(dfe)' | 'not stable(dfe)' | 'stable(endemic)';
  /** Whether it speaks of the disease and names no equilibrium. An epidemic with no births ends whatever R0 is. */
  loose: boolean;
  passage: Passage;
  offset: number;
}

const near = (first: string, second: string): RegExp =>
  new RegExp(String.raw`\b${first}\b[^,;]{0,60}?\b${second}\b`, 'i');
const eitherOrder = (point: string): RegExp[] => [near(point, cue('stable')), near(cue('stable'), point)];

const FORMS: [StatedConclusion['says'], RegExp[], boolean][] = [
  ['not stable(dfe)', [near(cue('diseaseFree'), cue('unstable'))], false],
  ['stable(dfe)', eitherOrder(cue('diseaseFree')), false],
  ['stable(endemic)', eitherOrder(cue('endemic')), false],
  ['stable(dfe)', [CUES.diesOut], true],
];

function conclusionIn(passage: Passage): StatedConclusion[] {
  const { plain, sections, phrases } = passage;
  if (
    passage.kind === 'display' ||
    isBackground(passage) ||
    sections.some((title) => CUES.theorem.test(title)) ||
    CUES.theorem.test(plain)
  )
    return [];
  const settings = phrases.filter(({ relations }) => relations[0] === '=').length;
  if (
    passage.kind !== 'caption' &&
    settings < 3 &&
    sections.length > 0 &&
    !sections.some((title) => CUES.results.test(title))
  )
    return [];
  const [form, rival] = FORMS.flatMap(([says, patterns, loose]) => {
    const match = patterns
      .map((pattern) => pattern.exec(plain.replace(/\([^()]*\)/g, (aside) => '_'.repeat(aside.length))))
      .find(Boolean);
    return match ? [{ says, loose, match }] : [];
  }).filter(({ says }, i, all) => all.findIndex((other) => other.says === says) === i);
  if (!form || rival || (CUES.diseaseFree.test(plain) && CUES.endemic.test(plain))) return [];
  // "If R0 < 1 it is stable" is a theorem, and says nothing of the paper's values.
  const isBound =
    phrases.some(({ relations }) => /^[<>]/.test(relations[0] ?? '')) || /\b(than|below|above|dari)\b/.test(plain);

  const clause =
    plain
      .slice(0, form.match.index + form.match[0].length)
      .split(/[,;]/)
      .at(-1) ?? '';
  if (isBound || CUES.hedge.test(clause) || CUES.citation.test(plain) || (CUES.condition.test(plain) && settings === 0))
    return [];
  return [{ says: form.says, loose: form.loose, passage, offset: form.match.index }];
}

export const statedConclusions = (passages: Passage[]): StatedConclusion[] => passages.flatMap(conclusionIn);
