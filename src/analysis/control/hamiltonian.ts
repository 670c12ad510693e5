import { say } from '../../language/say.ts';
import { memoized } from '../../math/collections.ts';
import { differentiate } from '../../math/differentiate.ts';
import {
  add,
  div,
  type Expr,
  isNumber,
  mul,
  neg,
  nodesOf,
  rewrite,
  substitute,
  sym,
  symbolsOf,
  ZERO,
} from '../../math/expression.ts';
import { costatesOf } from '../../model/costates.ts';
import { hasDelays } from '../../model/kind.ts';
import { inline, type Model, stateNames } from '../../model/model.ts';
import { Doubt } from '../../solver/doubt.ts';

/** Pontryagin's conditions, with definitions written out. A costate is a symbol. */
export interface Optimality {
  /** The name of each state's costate. */
  costates: Map<string, string>;
  /** H = cost + Σ λ·f. */
  hamiltonian: Expr;
  /** For each state, the right side of dλ/dt = −∂H/∂x. */
  adjoints: Map<string, Expr>;
  /** For each control, ∂H/∂u. */
  slopes: Map<string, Expr>;
  /** For each control whose slope is linear in it, and not constant: the solution of ∂H/∂u = 0, before the bounds. */
  characterisations: Map<string, Expr>;
}

/** A derivative that can be printed, and differentiated again. */
export function partial(expr: Expr, name: string): Expr {
  const plain = (root: Expr): Expr =>
    rewrite(root, (node) => (node.kind === 'call' && node.name === 'chain' ? mul(node.args.map(plain)) : undefined));
  return plain(differentiate(expr, name));
}

/** Whether a control stands inside a function, such as `min`, whose derivative would hide it. */
const isWrapped = (expr: Expr, control: string): boolean =>
  nodesOf(expr).some((node) => node.kind === 'call' && symbolsOf(node).has(control));

/** Whether H is linear in a control, which then stays at a bound, or is singular. */
export const isBangBang = (slope: Expr, control: string): boolean => !symbolsOf(slope).has(control);

function characterisation(slope: Expr, control: string): Expr | undefined {
  const curvature = partial(slope, control);
  if (isWrapped(slope, control) || isNumber(curvature, 0) || symbolsOf(curvature).has(control)) return undefined;
  return div(neg(substitute(slope, new Map([[control, ZERO]]))), curvature);
}

export const optimalityOf = memoized((model: Model): Optimality => {
  const controls = [...(model.controls?.keys() ?? [])];
  if (!model.cost || controls.length === 0) throw new Doubt(say`the model has no "controls" and "cost"`);
  if (hasDelays(model))
    throw new Doubt(say`with delays the adjoint equations have terms in future time, which we do not derive`);
  const costates = costatesOf(model);
  const hamiltonian = inline(
    model,
    add([model.cost, ...model.states.map(({ name, rate }) => mul([sym(costates.get(name) as string), rate]))]),
  );
  const slopes = new Map(controls.map((control) => [control, partial(hamiltonian, control)]));
  return {
    costates,
    hamiltonian,
    adjoints: new Map(stateNames(model).map((state) => [state, neg(partial(hamiltonian, state))])),
    slopes,
    characterisations: new Map(
      [...slopes].flatMap(([control, slope]): [string, Expr][] => {
        const solved = characterisation(slope, control);
        return solved ? [[control, solved]] : [];
      }),
    ),
  };
});
