import { boxAround } from '../../../transcript.ts';
import { type Glyph, UNKNOWN } from '../../page.ts';
import { heightOf, transformed } from '../geometry.ts';
import { delimiterOf } from '../shapes/delimiters.ts';
import type { Placed } from './place-glyph.ts';

const PIECE = /^[\u239B-\u23AE⎷⎾⏐⌠⌡|‖]$/;
/** A piece may have no label, or that of the whole. */
const MAY_BE_PIECE = /^[\u239B-\u23AE⎷⎾⏐⌠⌡|‖()[\]{}⌈⌉⌊⌋√\uFFFD]$/;

/** What a stack is, by its pieces from the top down, without those that only make it longer. */
const WHOLES: Record<string, string> = {
  '⎛⎝': '(',
  '⎞⎠': ')',
  '⎡⎣': '[',
  '⎤⎦': ']',
  '⎧⎨⎩': '{',
  '⎫⎬⎭': '}',
  '⎧⎩': '(',
  '⎫⎭': ')',
  '⎡': '⌈',
  '⎤': '⌉',
  '⎣': '⌊',
  '⎦': '⌋',
  '⎾⎷': '√',
  '⎷': '√',
  '⌠⌡': '∫',
  '': '|',
};

function wholeByLabels(stack: Placed[]): string {
  const texts = stack.map(({ glyph }) => glyph.text).join('');
  if (/^‖+$/.test(texts)) return '‖';
  return WHOLES[texts.replace(/[⎜⎟⎢⎥⎪⎮⏐|]/g, '').replace(/(.)\1+/g, '$1')] ?? UNKNOWN;
}

function wholeOf(stack: Placed[]): string | undefined {
  const outlines = stack.map(({ impression, matrix }) => transformed(impression.sort.outline ?? [], matrix));
  const byShape = stack.length > 1 && outlines.every((outline) => outline.length > 0) && delimiterOf(outlines.flat());
  return byShape || (stack.every(({ glyph }) => PIECE.test(glyph.text)) ? wholeByLabels(stack) : undefined);
}

function continues(stack: Placed[], { glyph }: Placed): boolean {
  const last = (stack.at(-1) as Placed).glyph;
  if (/[⎝⎠⎣⎦⎩⎭⎷⌡]/.test(last.text) || /[⎛⎞⎡⎤⎧⎫⎾⌠]/.test(glyph.text)) return false;
  const isPlain = /[^\u239B-\u23BE⏐⌠⌡]/.test(last.text + glyph.text);
  return (
    Math.abs(glyph.x - last.x) < 0.1 * last.size &&
    glyph.left < last.right &&
    last.left < glyph.right &&
    glyph.top < last.bottom + (isPlain ? 0.02 : 0.15) * last.size
  );
}

/** Makes one glyph of each tall bracket, bar or root sign that is built from pieces. */
export function joinStacks(placed: Placed[]): Glyph[] {
  const pieces = placed.filter(({ glyph }) => MAY_BE_PIECE.test(glyph.text)).sort((a, b) => a.glyph.top - b.glyph.top);
  const stacks: Placed[][] = [];
  let open: Placed[][] = [];
  for (const piece of pieces) {
    open = open
      .filter((stack) => (stack.at(-1) as Placed).glyph.bottom > piece.glyph.top - piece.glyph.size)
      .slice(-200);
    const stack = open.find((candidate) => continues(candidate, piece));
    if (stack) stack.push(piece);
    else {
      stacks.push([piece]);
      open.push(stacks[stacks.length - 1]);
    }
  }
  const joined = new Set<Placed>();
  for (const stack of stacks) {
    const [{ glyph }, ...rest] = stack;
    if (rest.length === 0 && !PIECE.test(glyph.text)) continue;
    const whole = wholeOf(stack);
    if (!whole) {
      for (const piece of stack)
        if (/[^|‖]/.test(piece.glyph.text) && PIECE.test(piece.glyph.text)) piece.glyph.text = UNKNOWN;
      continue;
    }
    glyph.text = whole;
    if (rest.length === 0) continue;
    Object.assign(glyph, boxAround(stack.map((piece) => piece.glyph)));
    // The baseline of the formula around it, whose axis lies a quarter of an em higher.
    glyph.y = glyph.top + heightOf(glyph) / 2 + glyph.size / 4;
    for (const piece of rest) joined.add(piece);
  }
  return placed.filter((piece) => !joined.has(piece)).map(({ glyph }) => glyph);
}
