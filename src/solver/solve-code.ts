import { indices } from '../math/collections.ts';

/** The entries of LU factors in the order of their pattern, and the inverse of the diagonal. */
export interface Entries {
  re: Float64Array;
  im: Float64Array;
  inverseRe: Float64Array;
  inverseIm: Float64Array;
}

/** Overwrites `x`, or `x + iy`, with the solution. */
export type Solve = (entries: Entries, x: Float64Array, y?: Float64Array) => void;

/** New code starts out slow, so it pays only for a short pattern that keeps coming back. */
const USES_BEFORE_WRITING = 100;
const LONGEST_WRITTEN = 400;
const MOST_REMEMBERED = 200;

interface Known {
  pattern: Int32Array;
  uses: number;
  solve?: Solve;
}

const known = new Map<string, Known>();

/** The substitutions of `SparseFactors` in their order, so that the two agree to the last bit. */
function writeSolve(size: number, pattern: Int32Array, complex: boolean): Solve {
  const [ends, columns] = [pattern.subarray(size), pattern.subarray(3 * size)];
  const order = indices(size);
  for (let i = 0; i < size; i++) [order[i], order[pattern[i]]] = [order[pattern[i]], order[i]];
  const lines = order.map((from, i) => `let x${i} = x[${from}], y${i} = ${complex ? `y[${from}]` : 0};`);
  for (let row = 0, k = 0; row < 2 * size; row++) {
    const i = row < size ? row : 2 * size - 1 - row;
    for (; k < ends[row]; k++) {
      const j = columns[k];
      lines.push(
        complex
          ? `x${i} -= re[${k}] * x${j} - im[${k}] * y${j}; y${i} -= re[${k}] * y${j} + im[${k}] * x${j};`
          : `x${i} -= re[${k}] * x${j};`,
      );
    }
    if (row < size) continue;
    lines.push(
      complex
        ? `const sum${i} = x${i};
          x[${i}] = x${i} = sum${i} * inverseRe[${i}] - y${i} * inverseIm[${i}];
          y[${i}] = y${i} = sum${i} * inverseIm[${i}] + y${i} * inverseRe[${i}];`
        : `x[${i}] = x${i} *= inverseRe[${i}];`,
    );
  }
  return new Function('{ re, im, inverseRe, inverseIm }, x, y', lines.join('\n')) as Solve;
}

function startsWith(pattern: Int32Array, start: Int32Array): boolean {
  for (let i = 0; i < start.length; i++) if (pattern[i] !== start[i]) return false;
  return true;
}

/** Finds straight-line code, several times as fast as a loop, for the factors of one matrix as it changes. */
export class SolveCode {
  private last: Known | undefined;

  /** A pattern is the pivots, then the ends of the rows, then the columns. */
  find(size: number, pattern: Int32Array, complex: boolean): Solve | undefined {
    const length = 3 * size + pattern[3 * size - 1];
    if (length > LONGEST_WRITTEN) return undefined;
    if (!this.last || !startsWith(pattern, this.last.pattern)) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      const used = pattern.slice(0, length);
      const key = `${complex} ${size} ${used.join()}`;
      this.last = known.get(key) ?? { pattern: used, uses: 0 };
      known.set(key, this.last);
    }
    if (++this.last.uses === USES_BEFORE_WRITING) this.last.solve = writeSolve(size, pattern, complex);
    return this.last.solve;
  }
}
