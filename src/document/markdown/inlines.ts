import { characterEntities } from 'character-entities';
import type { Inline } from '../document.ts';
import { mathOf, textOf, tidy } from '../running-text.ts';

/** A price is not maths: in "$5 or $6" the second dollar follows a space and leads a digit. */
export const INLINE_MATH = String.raw`\$(?<dollars>(?:[^$\\\n]|\\[^]|\n(?![ \t]*\n)){1,2000})(?:(?<!\s)\$|\$(?!\d))|\\\((?<parentheses>(?:(?!\\\()[^]){1,2000}?)\\\)`;

const PART = new RegExp(
  [
    String.raw`\$\$(?<display>[^$]{1,2000})\$\$`,
    INLINE_MATH,
    String.raw`\\(?<escaped>[!-/:-@[-\x60{-~\n ])`,
    String.raw`\x60(?<code>[^\x60]{1,500})\x60`,
    String.raw`<(?<side>su[bp])>(?<script>(?:(?!<\/?su[bp]>)[^]){0,300})<\/\k<side>>`,
    String.raw`<(?<tag>\/?(?:i|em|b|strong|u|span|p|div|br|a|img|small|center|font|figure|figcaption))(?:\s+[\w-]+=[^<>]{0,500})?\s*\/?>`,
    String.raw`(?<=\S)~(?<lowered>[^\s~]{1,20})~`,
    // The second caret of x^2+y^2 leads an exponent, and closes nothing.
    String.raw`\^(?<raised>[-−–+]?[\p{L}\d.,*†\\]{1,20})\^(?![\p{L}\d({-])`,
    String.raw`\[\^(?<mark>[^\][\s]{1,30})\]:?`,
    String.raw`(?<citation>\[-?@[^\][]{1,300}\])`,
    String.raw`!?\[(?<link>[^\][]{0,500})\]\((?:https?:|mailto:|#|[\w./-]{1,200}\.[a-z]{2,4}\b)[^)]{0,500}\)`,
    String.raw`&(?<entity>#\d{1,7}|#x[\da-fA-F]{1,6}|\w{2,30});`,
    String.raw`(?<stress>\*+|_+)`,
  ].join('|'),
  'gu',
);

/** A mark of emphasis, which is text until it finds its partner. */
interface Stress {
  kind: 'stress';
  text: string;
  /** Set once it has a partner: how it changes the depth of italics. */
  slant?: number;
}

function characterOf(entity: string): string | undefined {
  if (entity[0] !== '#') return Object.hasOwn(characterEntities, entity) ? characterEntities[entity] : undefined;
  const code = Number(`0${entity.slice(1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

function partOf(all: string, groups: Record<string, string | undefined>): (Inline | Stress)[] {
  const { display, dollars, parentheses, side, script, lowered, raised, tag, mark, citation, link, entity } = groups;
  const tex = display ?? dollars ?? parentheses;
  if (tex !== undefined) return tex.trim() ? [mathOf(tex.replace(/\s+/g, ' '))] : [];
  const scripted = script ?? lowered ?? raised;
  if (scripted !== undefined)
    return [{ kind: 'script', side: side === 'sub' || lowered ? 'sub' : 'sup', content: inlinesOf(scripted) }];
  if (tag === 'br' || tag === '/p') return [{ kind: 'break' }];
  if (tag) return /^\/?(i|em)$/.test(tag) ? [{ kind: 'stress', text: '', slant: tag[0] === '/' ? -1 : 1 }] : [];
  if (mark) return [{ kind: 'mark', text: mark }];
  if (citation) return [{ kind: 'citation', text: citation }];
  if (link !== undefined) return inlinesOf(link);
  return [textOf((entity ? characterOf(entity) : (groups.escaped ?? groups.code)) ?? all)];
}

/** Emphasis opens before a word and closes after one, so the signs in `beta*S*I` and `mu_h` stay. */
function partsOf(source: string): (Inline | Stress)[] {
  const parts: (Inline | Stress)[] = [];
  const open: Record<string, Stress[]> = { '*': [], _: [] };
  let from = 0;
  for (const { 0: all, index, groups = {} } of source.matchAll(PART)) {
    parts.push(textOf(source.slice(from, index)));
    from = index + all.length;
    if (!groups.stress || all.length > 3) {
      parts.push(...partOf(all, groups));
      continue;
    }
    const [before, after, waiting] = [source[index - 1] ?? ' ', source[from] ?? ' ', open[all[0]]];
    const closes = waiting.length > 0 && /[^\s^]/.test(before) && !/[\p{L}\d({]/u.test(after);
    const opens = /[\s([{"“‘'/>–—-]/.test(before) && /[^\s{]/.test(after);
    const marks = all.length === 3 ? [all.slice(1), all[0]] : [all];
    if (closes && waiting.at(-1)?.text !== marks[0]) marks.reverse();
    for (const text of marks) {
      const stress: Stress = { kind: 'stress', text };
      const partner = closes && waiting.at(-1)?.text === text ? waiting.pop() : undefined;
      if (partner) [partner.slant, stress.slant] = text.length === 1 ? [1, -1] : [0, 0];
      else if (opens) waiting.push(stress);
      parts.push(stress);
    }
  }
  return [...parts, textOf(source.slice(from))];
}

export function inlinesOf(source: string): Inline[] {
  let depth = 0;
  return tidy(
    partsOf(source).flatMap((part): Inline[] => {
      if (part.kind !== 'stress' && part.kind !== 'text') return [part];
      if (part.kind === 'text' || part.slant === undefined) return [textOf(part.text, depth > 0)];
      depth = Math.max(0, depth + part.slant);
      return [];
    }),
  );
}
