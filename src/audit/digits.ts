import { isClose } from '../math/evaluate.ts';
import type { Numeral } from '../math/expression.ts';
import type { Relation } from '../model/case.ts';
import type { Comparison, Sides } from './comparison.ts';

export type Fit = 'rounds' | 'truncates';

/** The worth of the last printed digit. Among proportions a bare 0 means nought, and not "below one half". */
function stepOf({ value, printed }: Numeral, proportions: boolean): number {
  return value === 0 && printed?.whole && proportions ? 0.01 : (printed?.step ?? 0);
}

export function fitOf(
  value: number,
  target: number,
  numeral: Numeral | undefined,
  proportions = false,
): Fit | undefined {
  const step = numeral ? stepOf(numeral, proportions) : 0;
  if (isClose(value, target, 1e-6) || Math.abs(value - target) <= 0.5 * step * (1 + 1e-9)) return 'rounds';
  const cut = target === 0 ? Math.abs(value) : (value - target) * Math.sign(target);
  return cut > 0 && cut < step * (1 - 1e-6) ? 'truncates' : undefined;
}

/** The values that would print as a numeral. */
export function printedInterval(target: number, numeral: Numeral | undefined, proportions = false): [number, number] {
  const step = Math.max(numeral ? stepOf(numeral, proportions) : 0, 1e-6 * Math.abs(target));
  // Cutting digits off reaches up to the next step, but not to it.
  const cut = 1 - 1e-5;
  return [target - (target > 0 ? 0.5 : cut) * step, target + (target < 0 ? 0.5 : cut) * step];
}

export function satisfies(left: number, relation: Relation, right: number): boolean {
  const equal = isClose(left, right, 1e-9);
  return relation.includes('<') ? (equal ? relation === '<=' : left < right) : equal ? relation === '>=' : left > right;
}

/** How a comparison holds as it stands, if it does. */
export function holds(
  { relation, printed }: Comparison,
  { left, right }: Sides,
  proportions: boolean,
): Fit | undefined {
  if (relation !== '=' && relation !== '≈')
    return left.every((value, i) => satisfies(value, relation, right[i])) ? 'rounds' : undefined;
  const fits = left.map((value, i) => fitOf(value, right[i], printed[i], proportions));
  return fits.includes(undefined) ? undefined : fits.includes('truncates') ? 'truncates' : 'rounds';
}

/** Whether a whole number that ends in zeros, such as 12000, is the value rounded to its other digits. */
export function isRoundedOff(value: number, numeral: Numeral | undefined): boolean {
  const zeros = numeral?.printed?.whole ? (/[1-9](0+)$/.exec(String(Math.abs(numeral.value)))?.[1].length ?? 0) : 0;
  return (
    !!numeral && zeros > 0 && Math.abs(value - numeral.value) <= Math.min(0.5 * 10 ** zeros, 0.05 * Math.abs(value))
  );
}

/** Whether a number misses an exact multiple of a half by 1%, or stops one small step short of it, as 0.49 does. */
export function isJustOff(value: number, numeral: Numeral | undefined): boolean {
  const step = numeral?.printed?.step ?? 1;
  if (!numeral || step > 0.011 || value === 0 || !isClose(2 * value, Math.round(2 * value), 1e-7)) return false;
  const short = (value - numeral.value) * Math.sign(value);
  return Math.abs(short) <= 0.0102 * Math.abs(value) || isClose(short, step, 1e-4);
}
