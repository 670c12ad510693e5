// What can be said of a claim while a slider moves. It never says "contradicted": only a whole audit may.
import { determined } from '../../analysis/missing.ts';
import type { Setting } from '../../analysis/setting.ts';
import { type Comparison, nearest, readingAt, sidesOf } from '../../audit/comparison.ts';
import { holds } from '../../audit/digits.ts';
import { comparisonIn, questionFor, readingFor } from '../../audit/judge.ts';
import { computedOf, inProportions } from '../../audit/judge-value.ts';
import type { Reading } from '../../audit/measure.ts';
import type { Judgement } from '../../audit/results.ts';
import { decimalsIn } from '../../audit/steps/cells.ts';
import { isAboutControl } from '../../audit/steps/judge-control.ts';
import { type Expr, isNumber, symbolsOf } from '../../math/expression.ts';
import { type Case, type Claim, IMAGINARY } from '../../model/case.ts';
import { unlessDoubted } from '../../solver/doubt.ts';

/** Whether a claim is a formula, which holds or fails whatever the values. */
export function isGeneral(claim: Claim): boolean {
  const { assertion } = claim;
  const hasSymbols = (expr: Expr, but = IMAGINARY): boolean => [...symbolsOf(expr)].some((name) => name !== but);
  if (assertion.kind === 'polynomial')
    return hasSymbols(assertion.polynomial, assertion.variable) && decimalsIn(assertion.polynomial).length === 0;
  if (!('of' in assertion)) return isAboutControl(assertion) || !!comparisonIn(claim)?.identity;
  const entries = assertion.kind === 'matrix' ? assertion.rows.flat() : assertion.values;
  const isConstant = (entry: Expr): boolean => [0, 1, -1].some((value) => isNumber(entry, value));
  return entries.some((entry) => hasSymbols(entry)) && entries.every((entry) => hasSymbols(entry) || isConstant(entry));
}

export interface Glance {
  /** Whether it holds as it stands. If not, a convention or the rounding of the inputs may yet clear it. */
  holds: boolean;
  computed: Judgement['computed'];
  /** The numbers that decide it. While they stay, so does its verdict. */
  numbers: number[];
}

function glanceAtSides(comparison: Comparison, reading: Reading): Glance {
  const [all, proportions] = [sidesOf(comparison, reading), inProportions(comparison, reading)];
  return {
    holds: all.some((sides) => holds(comparison, sides, proportions)),
    computed: all.length > 0 ? computedOf(comparison, nearest(all)) : null,
    numbers: all.flatMap(({ left, right }) => [...left, ...right]),
  };
}

/** Undefined where nothing quick can be said, as of a matrix of numbers, or of a claim that needs a missing input. */
export function glanceAt(study: Case, claim: Claim): Glance | undefined {
  if ('of' in claim.assertion || isGeneral(claim)) return undefined;
  const [reading, comparison] = [readingFor(study, claim.scenario), comparisonIn(claim)];
  const at = (setting: Setting): Glance => {
    if (comparison) return glanceAtSides(comparison, readingAt(reading, setting));
    const question = questionFor(claim, reading);
    const computed = question.at(setting).holds;
    return { holds: computed, computed, numbers: question.numbers(setting) };
  };
  return unlessDoubted(() => determined(reading.setting, at, ({ numbers }) => numbers));
}
