import type { Inline } from './document.ts';

export const textOf = (text: string, italic = false): Inline =>
  italic ? { kind: 'text', text, italic } : { kind: 'text', text };

/** Maths that is a script alone, as in `R$_0$` or `day$^{-1}$`, belongs to the text before it. */
export function mathOf(tex: string): Inline {
  const [, side, braced, bare] = /^(?:\{\})?([_^])(?:\{([^{}]*)\}|(\w|\*|\\[a-z]+))$/.exec(tex.trim()) ?? [];
  if (!side) return { kind: 'math', tex: tex.trim() };
  const script = braced ?? bare;
  const content: Inline = script.includes('\\') ? { kind: 'math', tex: script } : textOf(script);
  return { kind: 'script', side: side === '_' ? 'sub' : 'sup', content: [content] };
}

/** Joins neighbouring texts, with single spaces, and with no space or break at either end. */
export function tidy(content: Inline[]): Inline[] {
  const joined: Inline[] = [];
  for (const inline of content) {
    const last = joined.at(-1);
    if (inline.kind === 'text' && last?.kind === 'text' && !last.italic === !inline.italic) last.text += inline.text;
    else if (inline.kind !== 'text' || inline.text !== '') joined.push({ ...inline });
  }
  const isBlank = (inline: Inline): boolean =>
    inline.kind === 'break' || (inline.kind === 'text' && !inline.text.trim());
  const kept = joined.slice(
    Math.max(
      0,
      joined.findIndex((inline) => !isBlank(inline)),
    ),
    joined.findLastIndex((inline) => !isBlank(inline)) + 1,
  );
  for (const [i, inline] of kept.entries()) {
    if (inline.kind !== 'text') continue;
    inline.text = inline.text.replace(/[ \t\n]+/g, ' ').normalize();
    if (i === 0 || kept[i - 1].kind === 'break') inline.text = inline.text.trimStart();
    if (i === kept.length - 1 || kept[i + 1].kind === 'break') inline.text = inline.text.trimEnd();
  }
  return kept.filter((inline) => inline.kind !== 'text' || inline.text !== '');
}

/** Outside a cell, the end of a line is only a space. */
export const unbroken = (content: Inline[]): Inline[] =>
  tidy(content.map((inline) => (inline.kind === 'break' ? textOf(' ') : inline)));

/** For a title or a name. Raised text there points to a note or an address, and is left out. */
export function plainText(content: Inline[]): string {
  const parts = content.map((inline) => {
    if (inline.kind === 'text') return inline.text;
    if (inline.kind === 'math') return inline.tex.replace(/\\(?:math|text)[a-z]*|[\\{}]/g, '');
    if (inline.kind === 'script' && inline.side === 'sub') return plainText(inline.content);
    return inline.kind === 'break' ? ' ' : '';
  });
  return parts.join('').replace(/\s+/g, ' ').trim().normalize();
}

export const doiIn = (text: string): string | undefined =>
  /\b10\.\d{4,9}\/[^\s"<>}\])]+[^\s"<>}\]).,;]/.exec(text)?.[0];
