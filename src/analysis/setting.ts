import { evaluateWith } from '../math/evaluate.ts';
import type { Expr } from '../math/expression.ts';
import { type Input, inputsOf, type Model } from '../model/model.ts';
import { type Changes, Values } from '../model/values.ts';
import { attempt, Doubt, Effort } from '../solver/doubt.ts';
import type { Ode } from '../solver/ode.ts';
import type { Observable } from '../solver/solution.ts';
import { type System, systemOf } from './system.ts';

/** Work allowed for one claim, rule or search for causes, in about the cost of one state for one solver step. */
export const EFFORT_PER_CASE = 200_000_000;

/** A model with a number for each input. Whatever is computed for it is kept. */
export class Setting {
  readonly model: Model;
  readonly system: System;
  readonly changes: Changes;
  readonly values: Values;
  readonly effort: Effort;
  /** The setting that this one was varied from. */
  readonly origin: Setting | undefined;
  readonly results = new Map<unknown, unknown>();
  private bound: Ode | undefined;

  constructor(model: Model, changes: Changes = new Map(), effort = new Effort(EFFORT_PER_CASE), origin?: Setting) {
    this.model = model;
    this.system = systemOf(model);
    this.changes = changes;
    this.values = new Values(model, changes);
    this.effort = effort;
    this.origin = origin;
  }

  with(changes: Iterable<[string, number]>, effort = this.effort): Setting {
    return new Setting(this.model, new Map([...this.changes, ...changes]), effort, this);
  }

  get ode(): Ode {
    this.bound ??= this.system.bind(this.values.converted);
    return this.bound;
  }

  get initial(): Float64Array {
    return this.values.converted.slice(this.model.parameters.length);
  }

  /** The inputs that have no value of their own. */
  get missing(): Input[] {
    return inputsOf(this.model).filter(({ name, value }) => !value && !this.changes.has(name));
  }

  /** An expression in parameters, with states at their initial values. */
  constant(expr: Expr): number {
    return evaluateWith(expr, (name) => this.values.of(name));
  }

  observe(expr: Expr): Observable {
    const index = expr.kind === 'sym' ? this.system.indexOf(expr.name) : -1;
    if (index >= 0) return (_t, y) => y[index];
    const [field, out] = [this.system.compiledOne(expr)(this.values.converted), new Float64Array(1)];
    return (t, y) => {
      field(t, y, out);
      return out[0];
    };
  }

  /** Computes once for each key, and throws the same Doubt again if there was one. */
  remember<Result>(key: unknown, compute: () => Result): Result {
    if (!this.results.has(key)) this.results.set(key, attempt(compute));
    const result = this.results.get(key);
    if (result instanceof Doubt) throw result;
    return result as Result;
  }
}

export function perSetting<Result>(compute: (setting: Setting) => Result): (setting: Setting) => Result {
  return (setting) => setting.remember(compute, () => compute(setting));
}
