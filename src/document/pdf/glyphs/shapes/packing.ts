const DIGITS = Array.from({ length: 91 }, (_, index) => String.fromCharCode(35 + index))
  .join('')
  .replace(/['\\`]/g, '');
const ZERO = DIGITS.length >> 1;
const VALUES = new Int8Array(128);
for (const [index, digit] of [...DIGITS].entries()) VALUES[digit.charCodeAt(0)] = index - ZERO;

export const LARGEST_STEPS = ZERO - 1;

/** The steps in which the parts of a stance are kept. */
export const STANCE_STEPS = [0.025, 0.025, 0.05, 0.05];

/** One character for each number, which is a whole count of its step. */
export const pack = (values: number[], stepAt: (index: number) => number): string =>
  values
    .map((value, index) => Math.max(-LARGEST_STEPS, Math.min(LARGEST_STEPS, Math.round(value / stepAt(index)))))
    .map((steps) => DIGITS[ZERO + steps])
    .join('');

export function unpack(text: string, steps: number[]): Float32Array {
  const values = new Float32Array(text.length);
  for (let i = 0; i < text.length; i++) values[i] = VALUES[text.charCodeAt(i)] * steps[i % steps.length];
  return values;
}
