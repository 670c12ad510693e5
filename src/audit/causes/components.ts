import { say } from '../../language/say.ts';
import type { Candidate, Mismatch } from './cause.ts';

/** A slip in the result itself, made in all the components of a point or in any one. */
export function* byComponent(
  { computed, recompute }: Mismatch,
  slip: (value: number) => number,
  message: string,
): Generator<Candidate> {
  for (const only of computed.length > 1 ? [-1, ...computed.keys()] : [-1]) {
    yield {
      symbols: [],
      message: only < 0 ? message : say`In component ${only + 1}: ${message}`,
      predict: (reading) => recompute(reading).map((value, i) => (only < 0 || i === only ? slip(value) : value)),
    };
  }
}
