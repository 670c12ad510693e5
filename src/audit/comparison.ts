import type { Setting } from '../analysis/setting.ts';
import { componentsOf } from '../formats/read-claim.ts';
import { asNumeral, div, type Expr, mul, type Numeral, num, symbolsOf } from '../math/expression.ts';
import { type Assertion, R0, type Relation } from '../model/case.ts';
import { inputNamed, type Model } from '../model/model.ts';
import { branchesOf, calls, hasQuantity, isR0, measure, type Reading } from './measure.ts';

/** A claim about numbers, turned so that what we compute is on the left and what the paper prints is on the right. */
export interface Comparison {
  left: Expr[];
  relation: Relation;
  right: Expr[];
  /** For each component, the number as printed, when it is one. */
  printed: (Numeral | undefined)[];
  /** Whether it is a formula, which must hold at any values. */
  identity: boolean;
  /** Whether the sides were exchanged. */
  turned: boolean;
  aboutR0: boolean;
  states: Reading['states'];
}

/** The two sides of a comparison, at one equilibrium or threshold. */
export interface Sides {
  left: number[];
  right: number[];
  /** The error of a left side that comes from finite differences. */
  noise?: number;
}

const MIRRORED: Record<Relation, Relation> = { '=': '=', '≈': '≈', '<': '>', '>': '<', '<=': '>=', '>=': '<=' };

export const isEquality = ({ relation }: Comparison): boolean => relation === '=' || relation === '≈';

export function comparisonOf(assertion: Assertion & { kind: 'comparison' }, model: Model): Comparison {
  const tabled = (side: Expr): Numeral | undefined => {
    const input = side.kind === 'sym' ? model.parameters.find(({ name }) => name === side.name) : undefined;
    return input?.value && asNumeral(input.value);
  };
  // The side that is surest to be the paper's own number: a numeral, else a parameter from its table.
  const weight = (side: Expr): number =>
    componentsOf(side).every(asNumeral) ? 3 : hasQuantity(side) ? 0 : tabled(side) ? 2 : 1;
  const turned = weight(assertion.left) > weight(assertion.right);
  const [computed, stated] = turned ? [assertion.right, assertion.left] : [assertion.left, assertion.right];
  const relation = turned ? MIRRORED[assertion.relation] : assertion.relation;
  const isDerived =
    computed.kind === 'sym' &&
    !tabled(computed) &&
    !!(model.definitions.get(computed.name) ?? inputNamed(model, computed.name)?.value);
  const identity =
    (relation === '=' || relation === '≈') &&
    symbolsOf(stated).size > 0 &&
    (hasQuantity(computed) || (isDerived && !tabled(stated)));

  // A parameter beside a bare number is in its printed unit, while the engine holds it converted.
  const conversion = (side: Expr): number => (side.kind === 'sym' && inputNamed(model, side.name)?.conversion) || 1;
  const left = componentsOf(computed).map((side) =>
    symbolsOf(stated).size === 0 ? div(side, num(conversion(side))) : side,
  );
  const fromTable = !identity && !hasQuantity(computed) ? tabled(stated) : undefined;
  const unconverted = symbolsOf(computed).size === 0 ? 1 : conversion(stated);
  const right = fromTable ? [fromTable] : componentsOf(stated);
  return {
    left: fromTable ? [mul([left[0], num(1 / unconverted)])] : left,
    relation,
    right,
    printed: right.map(asNumeral),
    identity,
    turned,
    aboutR0: isR0(computed),
    states: calls(computed, 'endemic')
      ? 'endemic'
      : calls(computed, 'dfe') || symbolsOf(computed).has(R0)
        ? 'dfe'
        : undefined,
  };
}

/** Both sides, once for each equilibrium that the claim could mean. Empty when it needs one and there is none. */
export function sidesOf(comparison: Comparison, reading: Reading): Sides[] {
  const { left, right, states } = comparison;
  const noise = left.some((expr) => calls(expr, 'sensitivity')) ? 1e-8 : undefined;
  return branchesOf([...left, ...right], { ...reading, states }).map((branch) => ({
    left: left.map((expr) => measure(expr, branch)),
    right: right.map((expr) => measure(expr, branch)),
    noise,
  }));
}

export const readingAt = (reading: Reading, setting: Setting): Reading => ({ ...reading, setting });

/** The alternative whose two sides are closest. */
export function nearest(alternatives: Sides[]): Sides {
  const gap = ({ left, right }: Sides): number =>
    left.reduce((sum, value, i) => sum + Math.abs(value - right[i]) / (Math.abs(value) + Math.abs(right[i]) || 1), 0);
  return alternatives.reduce((best, sides) => (gap(sides) < gap(best) ? sides : best));
}
