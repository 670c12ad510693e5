import { Algebra, AlgebraFailed } from '../../math/algebra.ts';
import { groupBy } from '../../math/collections.ts';
import { evaluate } from '../../math/evaluate.ts';
import { add, type Expr, isNumber, mul, neg, sym } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { Shortener, shortest } from '../../math/shorten.ts';
import { inline } from '../../model/model.ts';
import { arbitraryValues } from '../probe.ts';
import type { System } from '../system.ts';
import { type Term, termsOf } from '../terms.ts';
import { optimalityOf, partial } from './hamiltonian.ts';

/** An expression factored, where exact algebra can do so. A difference of costates is turned to spare a minus sign. */
function tidy(system: System, expr: Expr): Expr {
  const costates = [...optimalityOf(system.model).costates.values()];
  const forms = [1, -1].map((direction) => {
    const valueOfLeaf = (leaf: Expr): number =>
      leaf.kind === 'sym' ? (arbitraryValues(system).get(leaf.name) ?? direction * costates.indexOf(leaf.name)) : 1;
    const algebra = new Algebra(50_000);
    try {
      return new Shortener(algebra, (part) => evaluate(part, valueOfLeaf) < 0).write(algebra.from(expr));
    } catch (error) {
      if (error instanceof AlgebraFailed) return expr;
      throw error;
    }
  });
  return shortest(forms);
}

const flowKey = ({ coefficient, factors }: Term): string =>
  [coefficient, ...factors.map(({ key, power }) => `${key}^${power}`).sort()].join(' ');

/** Σ λ·f by flows: the rate of each, with the costates that it leaves and those that it enters. */
function weightedFlows(system: System): { rate: Expr; leaves: Expr[]; enters: Expr[] }[] {
  const costates = [...optimalityOf(system.model).costates.values()];
  const flows = [...groupBy(termsOf(system), flowKey).values()].map((terms) => {
    const [leaves, enters] = [false, true].map((side) =>
      terms.filter(({ gain }) => gain === side).map(({ state }) => sym(costates[state])),
    );
    // Each pair of states is named one way round, so that β S I and −u β S I fall together.
    const isTurned = terms[0].gain;
    return {
      rate: isTurned ? neg(terms[0].rate) : terms[0].rate,
      ends: isTurned ? [enters, leaves] : [leaves, enters],
    };
  });
  return [...groupBy(flows, ({ ends }) => ends.map((side) => side.map(toText)).join(';')).values()].map((same) => ({
    rate: add(same.map(({ rate }) => rate)),
    leaves: same[0].ends[0],
    enters: same[0].ends[1],
  }));
}

/** The adjoint equations and characterisations as papers print them, with a term such as (λ_S − λ_E) β I for each flow. */
export function optimalityAsPrinted(system: System): Record<'adjoints' | 'characterisations', Map<string, Expr>> {
  const { model } = system;
  const [{ characterisations }, flows] = [optimalityOf(model), weightedFlows(system)];
  const adjoint = (state: string): Expr =>
    add([
      neg(tidy(system, partial(inline(model, model.cost as Expr), state))),
      ...flows.map(({ rate, leaves, enters }) => {
        const raw = partial(rate, state);
        const slope = isNumber(raw, 0) ? raw : tidy(system, raw);
        return slope.kind === 'neg' && enters.length > 0
          ? mul([neg(slope), add([...enters, ...leaves.map(neg)])])
          : mul([slope, add([...leaves, ...enters.map(neg)])]);
      }),
    ]);
  return {
    adjoints: new Map(system.states.map((state) => [state, adjoint(state)])),
    characterisations: new Map([...characterisations].map(([control, solved]) => [control, tidy(system, solved)])),
  };
}
