import type { Box } from '../../transcript.ts';

/** How far ink reaches over and under the baseline, in ems. */
const REACHES: [RegExp, number, number][] = [
  [/[acemnorsuvwxzαεϵικνπστυω:∞]/, 0.48, 0],
  [/[gpqyγημρφχς;]/, 0.48, 0.21],
  [/[jQβζξϕψ()[\]{}|]/, 0.7, 0.2],
  [/[-−–—]/, 0.3, -0.23],
  [/[·]/, 0.31, -0.2],
  [/[=≈∼]/, 0.39, -0.13],
  [/[+×<>±≤≥≠→←]/, 0.53, 0],
  [/\./, 0.11, 0],
  [/,/, 0.11, 0.14],
  [/[′″'"‘’“”*°]/, 0.7, -0.42],
  [/[\u0300-\u030C]|\u20D7/, 0.67, -0.53],
  [/[\u239B-\u23AE⏐]/, 0.93, 0.29],
];

/** An estimate for a font that is not in the file, such as Times, Helvetica or Symbol. */
export function usualInk(text: string, advance: number): Box {
  const [, over, under] = REACHES.find(([pattern]) => pattern.test(text)) ?? [undefined, 0.69, 0];
  return { left: 0.06 * advance, top: -over, right: 0.94 * advance, bottom: under };
}
