import { derivativeAlong } from './differentiate.ts';
import { argsOf, type Expr, isNumber, sym, ZERO } from './expression.ts';
import { FUNCTIONS } from './functions.ts';
import { sparseGradients } from './gradient.ts';

/** Fills `out` with values at time `t` and state `y`. */
export type Field = (t: number, y: Float64Array, out: Float64Array) => void;

/** Machine code that still waits for the values of its constants. */
export type Compiled = (constants: Float64Array) => Field;

export interface Slots {
  variables: ReadonlyMap<string, number>;
  constants: ReadonlyMap<string, number>;
}

const FUNCTION_SLOTS = [...FUNCTIONS.keys()];
const FUNCTION_BODIES = [...FUNCTIONS.values()].map(({ apply }) => apply);
/** Past this many variables, a Jacobian is worth writing out entry by entry, if it has few. */
const FEW_VARIABLES = 40;
const MOST_DERIVATIVES = 100_000;
const DIRECTION = '\0';

/**
 * Writes straight-line code, each distinct operation once, and those on constants alone ahead of the rest.
 * Only slot numbers and numerals reach the code: never a name or any other text of a user.
 */
class Program {
  /** Lines by when they run: on binding the constants, on each call, and on each column of a Jacobian. */
  readonly stages: [string[], string[], string[]] = [[], [], []];
  private readonly byNode = new Map<Expr, [string, number]>();
  private readonly byCode = new Map<string, string>();
  private readonly slots: Slots;
  private constantCount = 0;

  constructor(slots: Slots) {
    this.slots = slots;
  }

  /** The register that holds an expression, and the stage at which it is known. */
  emit(expr: Expr): [string, number] {
    const found = this.byNode.get(expr) ?? this.translate(expr);
    this.byNode.set(expr, found);
    return found;
  }

  finish(body: string): Compiled {
    const source = `const c = new Float64Array(${this.constantCount}); ${this.stages[0].join('')}
      return (t, y, out) => { ${this.stages[1].join('')} ${body} };`;
    const bind = new Function('p', 'f', source) as (p: Float64Array, f: unknown) => Field;
    return (constants) => bind(constants, FUNCTION_BODIES);
  }

  private translate(expr: Expr): [string, number] {
    if (expr.kind === 'num') return [`(${Number(expr.value)})`, 0];
    if (expr.kind === 'time') return ['t', 1];
    if (expr.kind === 'sym') return this.load(expr.name);
    const args = argsOf(expr).map((arg) => this.emit(arg));
    const names = args.map(([name]) => name);
    const stage = args.reduce((latest, [, known]) => Math.max(latest, known), 0);
    if (expr.kind === 'call') return this.store(`f[${FUNCTION_SLOTS.indexOf(expr.name)}](${names.join()})`, stage);
    if (expr.kind === 'neg') return this.store(`-${names[0]}`, stage);
    if (expr.kind === 'pow' && isNumber(expr.args[1], 2)) return this.store(`${names[0]}*${names[0]}`, stage);
    return this.store(names.join({ add: '+', mul: '*', div: '/', pow: '**' }[expr.kind]), stage);
  }

  private load(name: string): [string, number] {
    if (name.startsWith(DIRECTION)) return this.store(`j === ${Number(name.slice(1))} ? 1 : 0`, 2);
    const variable = this.slots.variables.get(name);
    if (variable !== undefined) return this.store(`y[${variable}]`, 1);
    const constant = this.slots.constants.get(name);
    if (constant === undefined) throw new Error(`No slot for ${name}`);
    return [`p[${constant}]`, 0];
  }

  private store(code: string, stage: number): [string, number] {
    let register = this.byCode.get(code);
    if (!register) {
      register = stage === 0 ? `c[${this.constantCount++}]` : `r${this.byCode.size}`;
      this.byCode.set(code, register);
      this.stages[stage].push(`${stage === 0 ? '' : 'const '}${register} = ${code};`);
    }
    return [register, stage];
  }
}

export function compile(exprs: Expr[], slots: Slots): Compiled {
  const program = new Program(slots);
  return program.finish(exprs.map((expr, i) => `out[${i}] = ${program.emit(expr)[0]};`).join(''));
}

/** The exact Jacobian, row by row. One directional derivative in a loop keeps the code linear in the model's size. */
export function compileJacobian(exprs: Expr[], slots: Slots): Compiled {
  const width = slots.variables.size;
  const program = new Program(slots);
  const gradients = width > FEW_VARIABLES && sparseGradients(exprs, slots.variables, MOST_DERIVATIVES);
  if (gradients) {
    const entries = gradients.flatMap((gradient, i) =>
      [...gradient].map(
        ([name, entry]) => `out[${i * width + (slots.variables.get(name) as number)}] = ${program.emit(entry)[0]};`,
      ),
    );
    return program.finish(`out.fill(0, 0, ${exprs.length * width}); ${entries.join('')}`);
  }
  const slope = derivativeAlong((leaf) => {
    const slot = leaf.kind === 'sym' ? slots.variables.get(leaf.name) : undefined;
    return slot === undefined ? ZERO : sym(DIRECTION + slot);
  });
  const column = exprs.map((expr, i) => `out[${i * width} + j] = ${program.emit(slope(expr))[0]};`).join('');
  return program.finish(`for (let j = 0; j < ${width}; j++) { ${program.stages[2].join('')} ${column} }`);
}
