import { type Glyph, isNamePart, isSign, readGlyphs } from './glyphs.ts';
import { greekName } from './greek.ts';
import { InputError, snippetOf } from './input-error.ts';
import { ACCENTS } from './latex-commands.ts';
import { LIMITS } from './limits.ts';

/** One piece of a run of names. An `underscore` opens a subscript of unknown length; a `subscript` is whole. */
export interface Cell {
  kind: 'letter' | 'greek' | 'digit' | 'underscore' | 'subscript' | 'label' | 'prime' | 'accent';
  text: string;
  /** The index of the glyph after it. */
  next: number;
}

export interface NameParts {
  accent: string;
  base: string;
  subscript: string;
  label: string;
  primes: string;
}

function braced(glyphs: Glyph[], open: number): { text: string; next: number } | undefined {
  let text = '';
  let depth = 0;
  for (let at = open; at < glyphs.length && text.length < LIMITS.nameLength; at++) {
    if (isSign(glyphs[at], '{')) depth++;
    else if (!isSign(glyphs[at], '}')) text += glyphs[at].text;
    else if (--depth === 0) return { text, next: at + 1 };
  }
  return undefined;
}

function superscript(glyphs: Glyph[], at: number): Cell | undefined {
  const first = glyphs[at];
  if (!first) return undefined;
  const group = isSign(first, '{') ? braced(glyphs, at) : { text: first.text, next: at + 1 };
  if (!group) return undefined;
  if (/^'+$/.test(group.text)) return { kind: 'prime', ...group };
  return /^(\*+|[-+]|\(?[\p{L}\d,]+\)?)$/u.test(group.text) ? { kind: 'label', ...group } : undefined;
}

/** Writes `x^{*2}` as `x^{*}^{2}`, a label and then a power, and takes the braces off `\hat{x}`. */
export function separateMarks(glyphs: Glyph[]): Glyph[] {
  const result: Glyph[] = [];
  const skipped = new Set<number>();
  for (const [at, glyph] of glyphs.entries()) {
    if (glyph.kind === 'sign' && ACCENTS.has(glyph.text.slice(1)) && isSign(glyphs[at + 1], '{')) {
      const group = braced(glyphs, at + 1);
      if (group) skipped.add(at + 1).add(group.next - 1);
    }
    if (
      glyph.kind === 'number' &&
      isSign(glyphs[at - 1], '*') &&
      isSign(glyphs[at - 2], '{') &&
      isSign(glyphs[at - 3], '^')
    ) {
      result.push(...['}', '^', '{'].map((text): Glyph => ({ ...glyph, kind: 'sign', text })));
    }
    if (!skipped.has(at)) result.push(glyph);
  }
  return result;
}

export const startsName = (glyph: Glyph | undefined): boolean =>
  glyph?.kind === 'letter' ||
  glyph?.kind === 'greek' ||
  isSign(glyph, '_') ||
  (glyph?.kind === 'sign' && ACCENTS.has(glyph.text.slice(1)));

/** The run of letters and marks that starts at a glyph. It may hold several names, as `b_hSW` does. */
export function readRun(glyphs: Glyph[], start: number): Cell[] {
  const cells: Cell[] = [];
  for (let at = start; at < glyphs.length && cells.length <= LIMITS.nameLength; ) {
    const glyph = glyphs[at];
    const open = at === start || /underscore|accent/.test(cells.at(-1)?.kind ?? '');
    const accent = glyph.kind === 'sign' ? ACCENTS.get(glyph.text.slice(1)) : undefined;
    let cell: Cell | undefined;
    if (isNamePart(glyph) && (open || !glyph.apart))
      cell = { kind: glyph.kind as 'letter', text: glyph.text, next: at + 1 };
    else if (accent && at === start) cell = { kind: 'accent', text: accent, next: at + 1 };
    else if (isSign(glyph, "'")) cell = { kind: 'prime', text: "'", next: at + 1 };
    else if (isSign(glyph, '^')) cell = superscript(glyphs, at + 1);
    else if (isSign(glyph, '_')) {
      const group = isSign(glyphs[at + 1], '{') ? braced(glyphs, at + 1) : undefined;
      cell = group ? { kind: 'subscript', ...group } : { kind: 'underscore', text: '_', next: at + 1 };
    }
    if (!cell) break;
    cells.push(cell);
    at = cell.next;
  }
  return cells;
}

/** The parts of the one name that these cells spell, if they spell one. */
export function partsOf(cells: Cell[]): NameParts | undefined {
  const parts: NameParts = { accent: '', base: '', subscript: '', label: '', primes: '' };
  let open: 'base' | 'subscript' | 'label' | undefined = 'base';
  for (const [i, { kind, text }] of cells.entries()) {
    if (kind === 'accent') parts.accent = text;
    else if (kind === 'underscore' && (!parts.base || open === 'subscript')) parts[open ?? 'base'] += '_';
    else if (kind === 'underscore') open = 'subscript';
    else if (kind === 'subscript') [parts.subscript, open] = [parts.subscript + text, undefined];
    else if (kind === 'prime') [parts.primes, open] = [parts.primes + text, undefined];
    else if (kind === 'label') {
      if (parts.label) return undefined;
      // An unbraced label runs on, as in `I^sym`.
      const unbraced = cells[i].next - (cells[i - 1]?.next ?? 0) === 2 && /\p{L}/u.test(text);
      [parts.label, open] = [text, unbraced ? 'label' : undefined];
    } else if (open) parts[open] += text;
    else return undefined;
  }
  if (open === 'subscript' && !parts.subscript) parts.base += '_';
  return /^[\p{L}_]/u.test(parts.base) ? parts : undefined;
}

/** One spelling for all the ways of writing a name. */
export function keyOf({ accent, base, subscript, label, primes }: NameParts): string {
  return `${accent && `\\${accent} `}${base}${subscript && `_${subscript}`}${label && `^${label}`}${primes}`;
}

/** A subscript of several whole numbers, as in `c_1_2`. */
export const INDICES = /^\d+(_\d+)+$/;

const PLAIN = /^([A-Za-z][A-Za-z\d]*)(?:_([A-Za-z\d]+))?$/;

export function nameParts(spelling: string): NameParts | undefined {
  const plain = PLAIN.exec(spelling);
  if (plain && !/var|up/.test(spelling)) {
    return { accent: '', base: greekName(plain[1]) ?? plain[1], subscript: plain[2] ?? '', label: '', primes: '' };
  }
  if (spelling.length > LIMITS.nameLength) return undefined;
  try {
    const glyphs = separateMarks(readGlyphs(snippetOf(spelling.replace(/(?<=[^^{*])\*$/, '^*'))));
    const cells = readRun(glyphs, 0);
    return cells.at(-1)?.next === glyphs.length ? partsOf(cells) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function nameKey(spelling: string): string | undefined {
  const parts = nameParts(spelling.trim());
  return parts && keyOf(parts);
}
