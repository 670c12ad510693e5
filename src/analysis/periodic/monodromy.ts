import { say } from '../../language/say.ts';
import { Doubt, type Effort } from '../../solver/doubt.ts';
import { largest } from '../../solver/equilibrium.ts';
import { spectralRadius, submatrix } from '../../solver/matrices.ts';

const TAYLOR_TERMS = 10;
const SMALL_NORM = 0.25;

/** A square matrix times e to a power, so that a year of fast growth or decay neither overflows nor vanishes. */
class Scaled {
  entries: Float64Array;
  power = 0;
  private spare: Float64Array;
  private readonly size: number;

  constructor(size: number) {
    this.size = size;
    [this.entries, this.spare] = [new Float64Array(size * size), new Float64Array(size * size)];
    this.reset();
  }

  reset(): void {
    this.entries.fill(0);
    this.power = 0;
    this.addIdentity();
  }

  addIdentity(): void {
    for (let i = 0; i < this.entries.length; i += this.size + 1) this.entries[i] += 1;
  }

  /** Multiplies from the left by a matrix and a number. */
  multiply(left: Float64Array, factor: number): void {
    const { size, entries, spare } = this;
    for (let i = 0; i < spare.length; i++) spare[i] = 0;
    for (let row = 0; row < spare.length; row += size) {
      for (let k = 0; k < size; k++) {
        const weight = factor * left[row + k];
        if (weight !== 0) for (let j = 0; j < size; j++) spare[row + j] += weight * entries[k * size + j];
      }
    }
    this.entries = spare;
    this.spare = entries;
  }

  follow(later: Scaled): void {
    const height = largest(later.entries) * largest(this.entries);
    this.power += later.power + Math.log(height);
    this.multiply(later.entries, 1 / height);
  }
}

/** The logarithm of the spectral radius of exp(Aₙ)⋯exp(A₁). `fill` writes each A, row by row. */
export function logRadiusOfProduct(
  size: number,
  count: number,
  fill: (index: number, out: Float64Array) => void,
  effort: Effort,
): number {
  const [whole, step, matrix] = [new Scaled(size), new Scaled(size), new Float64Array(size * size)];
  effort.spend(count * (4 + size ** 3 / 4));
  for (let index = 0; index < count; index++) {
    fill(index, matrix);
    const norm = size * largest(matrix);
    if (!(norm < 1e12)) throw new Doubt(say`a rate is too large, or has no finite derivative, without infection`);
    const halvings = Math.max(0, Math.ceil(Math.log2(norm / SMALL_NORM)));
    const share = 2 ** -halvings;
    step.reset();
    for (let term = TAYLOR_TERMS; term > 0; term--) {
      step.multiply(matrix, share / term);
      step.addIdentity();
    }
    for (let i = 0; i < halvings; i++) step.follow(step);
    whole.follow(step);
  }
  const all = Array.from({ length: size }, (_, i) => i);
  return whole.power + Math.log(spectralRadius(submatrix(whole.entries, size, all)));
}
