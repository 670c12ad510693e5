/** A number could not be computed reliably. It is a reason to give, and neither bad input nor a bug. */
export class Doubt extends Error {
  override name = 'Doubt';
}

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

  constructor(allowance: number) {
    this.left = allowance;
  }

  spend(work: number): void {
    this.left -= work;
    if (this.left < 0) throw new Doubt('the computation reached its effort limit');
  }
}
