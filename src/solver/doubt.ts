import { say, withDecimalMark } from '../language/say.ts';

/** A number could not be computed reliably. It is a reason to give, and neither bad input nor a bug. */
export class Doubt extends Error {
  override name = 'Doubt';
}

/** A time in the reason for a doubt. */
export const formatTime = (time: number): string => withDecimalMark(String(Number(time.toPrecision(6))));

/** The result, or the doubt that stood in its way. */
export function attempt<Result>(compute: () => Result): Result | Doubt {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Doubt) return error;
    throw error;
  }
}

export function unlessDoubted<Result>(compute: () => Result): Result | undefined {
  const result = attempt(compute);
  return result instanceof Doubt ? undefined : result;
}

/** An allowance of work. It is counted and not timed, so that a result never depends on the machine. */
export class Effort {
  left: number;
  private readonly allowance: number;
  private readonly pool: Effort | undefined;
  private sidePool: Effort | undefined;

  constructor(allowance: number, pool?: Effort) {
    this.left = allowance;
    this.allowance = allowance;
    this.pool = pool;
  }

  spend(work: number): void {
    this.left -= work;
    if (this.left < 0) throw new Doubt(say`the computation reached its effort limit`);
    this.pool?.spend(work);
  }

  /** A small allowance for a side calculation. All of those share a second pool, so they never starve the main work. */
  aside(allowance: number): Effort {
    this.sidePool ??= new Effort(this.allowance);
    return new Effort(allowance, this.sidePool);
  }
}
