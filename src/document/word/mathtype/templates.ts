import { UNKNOWN } from '../symbol-fonts.ts';
import { fencedTex, isEmpty, rootTex, scriptsTex } from '../tex.ts';
import type { Version } from './records.ts';

/** A template as it was filled in: the LaTeX of its slots, and the brackets or the large sign that it draws. */
interface Filled {
  slots: string[];
  signs: string[];
  selector: number;
  variation: number;
  version: Version;
}

type Writer = (filled: Filled) => string;

const FENCES = ['⟨⟩', '()', '{}', '[]', '||', '‖‖', '⌊⌋', '⌈⌉'];

const fence: Writer = ({ slots: [body = '', ...more], selector, variation }) => {
  if (!more.every(isEmpty)) return UNKNOWN;
  const [open, close] = FENCES[selector];
  return fencedTex(variation === 2 ? '' : open, body, variation === 1 ? '' : close);
};
const interval: Writer = ({ slots: [body = ''], signs }) =>
  signs.length === 2 ? fencedTex(signs[0], body, signs[1]) : UNKNOWN;
const root: Writer = ({ slots: [body = '', degree] }) => rootTex(body, degree);
const fraction: Writer = ({ slots }) => (slots.length === 2 ? `\\frac{${slots[0]}}{${slots[1]}}` : UNKNOWN);
const scripts: Writer = ({ slots }) => (slots.length === 2 ? scriptsTex(slots[0], slots[1]) : UNKNOWN);
const leadingScripts: Writer = (filled) => `{}${scripts(filled)}`;
const eitherScripts: Writer = (filled) => (filled.variation & 1 ? leadingScripts : scripts)(filled);
const limit: Writer = ({ slots: [body = '', lower = '', upper = ''] }) => body + scriptsTex(lower, upper);
const arrow: Writer = ({ slots: [upper = '', lower = ''] }) => `→${scriptsTex(lower, upper)}`;
const around =
  (command: string): Writer =>
  ({ slots: [body = ''] }) =>
    `\\${command}{${body}}`;
const operator =
  (usual?: string): Writer =>
  ({ slots: [body = '', lower = '', upper = '', own = ''], signs }) =>
    (usual ?? (isEmpty(own) ? (signs[0] ?? UNKNOWN) : own)) + scriptsTex(lower, upper) + body;

/** Each writer with the selectors that it serves in version 3, and in version 5. */
const WRITERS: [Writer, number[], number[]][] = [
  [fence, [0, 1, 2, 3, 4, 5, 6, 7], [0, 1, 2, 3, 4, 5, 6, 7]],
  [interval, [8, 9, 10, 11, 12], [8, 9]],
  [root, [13], [10]],
  [fraction, [14, 41], [11]],
  [scripts, [15], []],
  [leadingScripts, [44], []],
  [eitherScripts, [], [27, 28, 29]],
  [around('underline'), [16], [12]],
  [around('bar'), [17], [13]],
  [arrow, [18, 19, 20], [14]],
  [operator('∫'), [21, 22, 23, 24, 25, 26], [15]],
  [operator('∑'), [29, 30], [16]],
  [operator('∏'), [31, 32], [17]],
  [operator('∐'), [33, 34], [18]],
  [operator('⋃'), [35, 36], [19]],
  [operator('⋂'), [37, 38], [20]],
  [operator(), [42, 43], [21, 22]],
  [limit, [39], [23]],
  [around('underbrace'), [27, 28], [24, 25]],
  [around('vec'), [46, 47], [31]],
  [around('tilde'), [], [32]],
  [around('hat'), [], [33, 34]],
  [around('boxed'), [], [37]],
];

export const templateTex: Writer = (filled) =>
  WRITERS.find(([, old, current]) => (filled.version === 3 ? old : current).includes(filled.selector))?.[0](filled) ??
  UNKNOWN;
