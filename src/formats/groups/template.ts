import { InputError, type Snippet } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import type { Groups } from './indices.ts';

// Text with indices, parsed only as far as writing it out needs: brackets, terms, subscripts and sums.

export interface Span {
  start: number;
  end: number;
}

/** One part of a subscript: fixed text, or an index with a shift, as in `i-1`. */
export type Part = string | { letter: string; shift: number };

export type Item = Span &
  (
    | { kind: 'text' | 'sign' | 'break' }
    | { kind: 'subscript'; parts: Part[] }
    | { kind: 'bracket'; items: Item[] }
    | { kind: 'sum'; letter: string; except?: string; items: Item[] }
  );

const TOKEN = new RegExp(
  [
    /(?<sum>(?<![A-Za-z_])\\?sum(?![A-Za-z\d])(?:\s*\(\s*(?<letter>\w+)\s*(?:(?:!=|≠)\s*(?<except>\w+)\s*)?[,;])?)/,
    /(?<subscript>(?:_(?:\{[^{}]*\}|[A-Za-z\d]+))+)/,
    /(?<open>[([{])|(?<close>[)\]}])/,
    // A sign after an operator, or in a power of ten, does not start a term.
    /[*/^]\s*[-+−]|\d+(?:[.,]\d+)*(?:[eE][-+]\d+)?/,
    /(?<sign>[-+−])|(?<break>[<>!=]?=|[,;<>\n]|\\\\)/,
    /\\[,;]|[\s\S]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

function partsOf(subscript: string, groups: Groups): Part[] {
  return subscript
    .replace(/[{}\s]/g, '')
    .split(/[_,]/)
    .filter(Boolean)
    .flatMap((part): Part[] => {
      const [, letter = '', shift] = /^([a-z])([-+]\d+)$/.exec(part) ?? [];
      if (groups.has(letter)) return [{ letter, shift: Number(shift) }];
      return [...part].every((one) => groups.has(one)) ? [...part].map((one) => ({ letter: one, shift: 0 })) : [part];
    });
}

export function parseTemplate(source: Snippet, groups: Groups): Item[] {
  const top: Item[] = [];
  const open: (Item & { items: Item[] })[] = [];
  for (const { 0: text, index: start, groups: found = {} } of source.text.matchAll(TOKEN)) {
    const [span, items] = [{ start, end: start + text.length }, open.at(-1)?.items ?? top];
    const refuse = (problem: string, remedy: string): never => {
      throw new InputError(problem, remedy, source.place(span.start, span.end));
    };
    const enter = (item: Item & { items: Item[] }): void => {
      items.push(item);
      if (open.push(item) > LIMITS.nesting) refuse('This is nested too deep', 'Use definitions for its parts.');
    };
    const parts = found.subscript ? partsOf(text, groups) : [];
    if (found.sum) {
      const { letter, except } = found;
      if (!letter) refuse('This sum cannot be read', 'Write sum(j, c_ij I_j), or sum(j != i, m_ij S_j).');
      for (const index of except ? [letter, except] : [letter])
        if (!groups.has(index)) refuse(`"${index}" is not an index`, 'Declare it under groups, as in "i, j: 16".');
      enter({ kind: 'sum', ...span, letter, except, items: [] });
    } else if (found.open) enter({ kind: 'bracket', ...span, items: [] });
    else if (found.close && open.length > 0) Object.assign(open.pop() ?? {}, { end: span.end });
    else if (parts.some((part) => typeof part !== 'string')) items.push({ kind: 'subscript', ...span, parts });
    else if (found.sign || found.break) items.push({ kind: found.sign ? 'sign' : 'break', ...span });
    else if (items.at(-1)?.kind === 'text') items[items.length - 1].end = span.end;
    else items.push({ kind: 'text', ...span });
  }
  if (open.length > 0)
    throw new InputError('This bracket is never closed', 'Close it.', source.place(open[0].start, open[0].end));
  return top;
}

/** The index letters outside any sum, each once, as they come. */
export function freeLetters(items: Item[]): string[] {
  const letters = items.flatMap((item) =>
    item.kind === 'subscript'
      ? item.parts.flatMap((part) => (typeof part === 'string' ? [] : [part.letter]))
      : item.kind === 'bracket'
        ? freeLetters(item.items)
        : [],
  );
  return [...new Set(letters)];
}

/** Equations one by one, each with its left side. A line with no `=` goes on from the one before. */
export function statementsIn(items: Item[], { text }: Snippet): { left: Item[]; whole: Item[] }[] {
  const statements = [{ left: [] as Item[], whole: [] as Item[] }];
  let line: Item[] = [];
  for (const item of items) {
    const mark = item.kind === 'break' ? text.slice(item.start, item.end) : '';
    if (mark === '=' && line.some(({ start, end }) => /[^\s&]/.test(text.slice(start, end))))
      statements.push({ left: line, whole: [] });
    line.push(item);
    if (!/^([=,;\n]|\\\\)$/.test(mark)) continue;
    statements[statements.length - 1].whole.push(...line);
    line = [];
  }
  statements[statements.length - 1].whole.push(...line);
  return statements.filter(({ whole }) => whole.length > 0);
}
