// Finds a mark's words again in the paper's text. The reading spells them its own way, so the match is approximate.
import { greekLetter, greekName } from '../../math/greek.ts';
import type { Mark } from '../../reading/draft/marks.ts';

export interface Stretch {
  start: number;
  end: number;
}

interface Match extends Stretch {
  /** The letters that had to be added, dropped or changed. */
  cost: number;
}

const PIECE = /\\(?:begin|end)\{[^}]*\}(?:\{[lcr|]+\})?|\[cite\]|\\([A-Za-z]+)|([\p{L}\p{N}=])/gu;
const MOST_CHANGED = 0.45;

/** The letters, digits and equals signs of prose or LaTeX, each with the stretch that it came from. */
function skeletonOf(text: string): { letters: string; from: Stretch[] } {
  const from: Stretch[] = [];
  let letters = '';
  for (const { 0: piece, 1: command, 2: character, index } of text.matchAll(PIECE)) {
    const spelled = command ? greekName(command) : character && (greekLetter(character) ?? character.normalize('NFKC'));
    letters += spelled ?? '';
    while (from.length < letters.length) from.push({ start: index, end: index + piece.length });
  }
  return { letters, from };
}

/** Sellers' algorithm. Of equally good matches, the one that starts nearest to `expected`. */
function bestMatch(text: string, wanted: string, expected: number): Match {
  if (text.indexOf(wanted) >= 0 && text.indexOf(wanted) === text.lastIndexOf(wanted))
    return { start: text.indexOf(wanted), end: text.indexOf(wanted) + wanted.length, cost: 0 };
  const costs = Int32Array.from({ length: wanted.length + 1 }, (_, i) => i);
  const starts = new Int32Array(wanted.length + 1);
  let best: Match = { start: 0, end: text.length, cost: wanted.length };
  for (let end = 1; end <= text.length; end++) {
    let [diagonalCost, diagonalStart] = [0, end - 1];
    starts[0] = end;
    for (let i = 1; i <= wanted.length; i++) {
      const changed = diagonalCost + (wanted[i - 1] === text[end - 1] ? 0 : 1);
      const skipped = costs[i] < costs[i - 1] ? i : i - 1;
      const cost = Math.min(changed, costs[skipped] + 1);
      const start = cost === changed ? diagonalStart : starts[skipped];
      diagonalCost = costs[i];
      diagonalStart = starts[i];
      costs[i] = cost;
      starts[i] = start;
    }
    const [cost, start] = [costs[wanted.length], starts[wanted.length]];
    if (cost < best.cost || (cost === best.cost && Math.abs(start - expected) < Math.abs(best.start - expected)))
      best = { start, end, cost };
  }
  return best;
}

/** The stretch of a text that a mark means: all of it, where its words are not found. */
export function stretchIn(text: string, { words }: Pick<Mark, 'words'>): Match {
  const whole = { start: 0, end: text.length, cost: Number.POSITIVE_INFINITY };
  if (!words) return whole;
  const { passage, start, end } = words;
  const { letters, from } = skeletonOf(text);
  const [all, lead, own] = [passage, passage.slice(0, start), passage.slice(start, end)].map(
    (part) => skeletonOf(part).letters,
  );
  if (own === '') return whole;
  const outer = bestMatch(letters, all, 0);
  if (outer.cost > MOST_CHANGED * all.length) return whole;
  const inner = bestMatch(letters.slice(outer.start, outer.end), own, lead.length);
  const [first, last] =
    inner.cost > MOST_CHANGED * own.length
      ? [outer.start, outer.end]
      : [outer.start + inner.start, outer.start + inner.end];
  return { start: from[first].start, end: from[last - 1].end, cost: outer.cost };
}
