import type { Inline } from '../../document.ts';
import type { Line } from '../layout/lines.ts';
import { commonest } from '../layout/sheet.ts';
import { proseIn, textOf } from '../layout/words.ts';

/** How one paper is set and worded. */
export interface Habits {
  /** The size of its running text, and the distance between its lines. */
  em: number;
  leading: number;
  /** Its words in lower case, which tell a hyphen of its own from one that divides a word. */
  words: Set<string>;
  /** Whether it cites as "(3, 7)". */
  citesInParentheses: boolean;
}

const NUMBERED = /(?<=(\p{L}+)[.,]? [[(]?)\(\d{1,3}(?:(?:, ?|[–-])\d{1,3})*\)/gu;
const NAMES_EQUATION =
  /^(eqs?|eqns?|equations?|systems?|models?|formulas?|and|to|in|of|from|by|into|with|using|is|interval)$/i;

export function habitsOf(lines: Line[], em: number): Habits {
  const prose = lines.filter((line) => proseIn(line) > 3);
  const text = prose.map(textOf).join('\n');
  const steps = lines
    .slice(1)
    .flatMap((line, i) =>
      proseIn(line) > 3 && proseIn(lines[i]) > 3 && Math.abs(line.size - em) < 0.3 && line.y > lines[i].y
        ? [line.y - lines[i].y]
        : [],
    );
  const lists = [...text.matchAll(NUMBERED)].filter(([all, word]) => /[,–-]/.test(all) && !NAMES_EQUATION.test(word));
  return {
    em,
    leading: commonest(steps, 0.3) ?? 1.2 * em,
    words: new Set(
      text
        .toLowerCase()
        .replace(/\p{L}+-\n\p{L}+/gu, '')
        .match(/\p{L}+(?:-\p{L}+)?/gu),
    ),
    citesInParentheses: lists.length > 2 && 3 * lists.length > (text.match(/\p{L} \[\d+[\],–]/gu)?.length ?? 0),
  };
}

export function withCitations(content: Inline[], { citesInParentheses }: Habits): Inline[] {
  if (!citesInParentheses) return content;
  return content.flatMap((inline): Inline[] => {
    if (inline.kind !== 'text') return [inline];
    const parts: Inline[] = [];
    let from = 0;
    for (const { 0: text, 1: word, index } of inline.text.matchAll(NUMBERED)) {
      if (word.length < 2 || NAMES_EQUATION.test(word)) continue;
      parts.push({ ...inline, text: inline.text.slice(from, index) }, { kind: 'citation', text });
      from = index + text.length;
    }
    return [...parts, { ...inline, text: inline.text.slice(from) }];
  });
}
