import { indices } from '../math/collections.ts';

const LARGEST_UNROLLED = 24;

/**
 * Writes code on vectors of one size. A short loop over arrays costs several times its arithmetic, so for a small
 * system each loop is written out, and each component of a working vector is a variable of its own.
 */
export class VectorCode {
  private readonly size: number;
  private readonly working: string[];
  private readonly unrolled: boolean;

  constructor(size: number, working: string[]) {
    this.size = size;
    this.working = working;
    this.unrolled = size <= LARGEST_UNROLLED;
  }

  /** Some statements about the component `i`, for every component. */
  each(statements: string): string {
    if (!this.unrolled) return `for (let i = 0; i < ${this.size}; i++) { ${statements} }`;
    const component = new RegExp(String.raw`\b(${this.working.join('|')})\[i\]`, 'g');
    return indices(this.size)
      .map((i) => `{ ${statements.replace(component, `$1_${i}`).replace(/\bi\b/g, String(i))} }`)
      .join('\n');
  }

  /** Sets a working vector to the rates at a time, and at a state given by its component `i`. */
  rates(target: string, time: string, state: string): string {
    const start = this.each(`input[i] = ${state};`);
    if (!this.unrolled) return `${start} rates(${time}, input, ${target});`;
    return `${start} rates(${time}, input, output); ${this.each(`${target}[i] = output[i];`)}`;
  }

  /** The function with this body. Its arrays are its own, so it must not be called from within `rates`. */
  compile<Compiled>(parameters: string, body: string): Compiled {
    const arrays = ['input', 'output', ...(this.unrolled ? [] : this.working)];
    const variables = this.unrolled
      ? indices(this.size).flatMap((i) => this.working.map((name) => `${name}_${i}`))
      : [];
    return new Function(`
      ${arrays.map((name) => `const ${name} = new Float64Array(${this.size});`).join('')}
      return (${parameters}) => { ${variables.map((name) => `let ${name} = 0.5;`).join('')} ${body} };`)();
  }
}

/** The sum of some vectors' components `i`, each with its weight. */
export const combination = (weights: number[], vectors: string[]): string =>
  `(${weights.flatMap((weight, k) => (weight === 0 ? [] : `${weight} * ${vectors[k]}[i]`)).join(' + ')})`;
