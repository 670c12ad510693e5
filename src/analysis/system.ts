import { currentLanguage, type Language } from '../language/language.ts';
import { memoized } from '../math/collections.ts';
import { type Compiled, compile, compileJacobian, type Slots } from '../math/compile.ts';
import { type Expr, symbolsOf, usesTime } from '../math/expression.ts';
import { inline, inputsOf, type Model, stateNames } from '../model/model.ts';
import type { Ode } from '../solver/ode.ts';

/** A model's equations, written out and compiled. It holds no values, so all scenarios of a model share one. */
export class System {
  readonly model: Model;
  readonly states: string[];
  readonly rates: Expr[];
  readonly slots: Slots;
  readonly dependsOnTime: boolean;
  /** States that no rate reads, such as a count of cases or deaths. */
  readonly counters: Set<number>;
  readonly compiled: (exprs: Expr[]) => Compiled;
  readonly compiledJacobian: (exprs: Expr[]) => Compiled;
  readonly compiledOne: (expr: Expr) => Compiled;

  constructor(model: Model) {
    this.model = model;
    this.states = stateNames(model);
    this.rates = model.states.map(({ rate }) => inline(model, rate));
    this.slots = {
      variables: new Map(this.states.map((name, i) => [name, i])),
      constants: new Map(inputsOf(model).map(({ name }, i) => [name, i])),
    };
    this.dependsOnTime = usesTime(...this.rates);
    const read = symbolsOf(...this.rates);
    this.counters = new Set([...this.states.keys()].filter((i) => !read.has(this.states[i])));
    this.compiled = memoized((exprs: Expr[]) => compile(exprs, this.slots));
    this.compiledJacobian = memoized((exprs: Expr[]) => compileJacobian(exprs, this.slots));
    this.compiledOne = memoized((expr: Expr) => compile([inline(model, expr)], this.slots));
  }

  indexOf(state: string): number {
    return this.slots.variables.get(state) ?? -1;
  }

  statesIn(expr: Expr): number[] {
    return [...symbolsOf(expr)].map((name) => this.indexOf(name)).filter((index) => index >= 0);
  }

  /** Some rates, the model's own by default, with values for the inputs. */
  bind(constants: Float64Array, rates = this.rates): Ode {
    // Most runs are not stiff, and never ask for the Jacobian.
    let jacobian: Ode['jacobian'] | undefined;
    return {
      size: this.states.length,
      rates: this.compiled(rates)(constants),
      jacobian: (t, y, out) => {
        jacobian ??= this.compiledJacobian(rates)(constants);
        jacobian(t, y, out);
      },
    };
  }
}

// A scenario keeps the scope of its model, and a variant has its own.
// What is kept for a system may hold words, such as those of a doubt, so each language has its own.
const systemsIn = memoized((_language: Language) => new WeakMap<Model['scope'], System>());

export function systemOf(model: Model): System {
  const systems = systemsIn(currentLanguage());
  const system = systems.get(model.scope) ?? new System(model);
  systems.set(model.scope, system);
  return system;
}
