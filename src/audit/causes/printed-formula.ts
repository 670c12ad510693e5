import { phrase, say } from '../../language/say.ts';
import { symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { formatPoint } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import type { Comparison } from '../comparison.ts';
import { exampleCase } from '../explanation.ts';
import { comparisonIn } from '../judge.ts';
import { measure, type Reading } from '../measure.ts';
import type { Cause } from './cause.ts';

/** A claim's left side as the paper's own formula would have it, when the formula bears on it. */
export function byFormula(comparison: Comparison, formula: Comparison): ((reading: Reading) => number[]) | undefined {
  if (comparison.identity || !formula.identity) return undefined;
  const valueOfFormula = (reading: Reading): number[] =>
    formula.right.map((side) => measure(side, { ...reading, states: formula.states }));
  if (formula.left.map(toText).join() === comparison.left.map(toText).join()) return valueOfFormula;
  const usesIt =
    formula.aboutR0 && [...symbolsOf(...formula.left)].some((name) => symbolsOf(...comparison.left).has(name));
  return usesIt
    ? (reading) =>
        comparison.left.map((side) =>
          measure(side, { ...reading, r0: (setting) => valueOfFormula({ ...reading, setting })[0] }),
        )
    : undefined;
}

export const printedFormula: Cause = {
  id: 'printed-formula',
  summary: phrase("The printed value follows from the paper's own formula, which is itself a contradicted claim."),
  falseAlarms: phrase('If the formula is right and the equations are misprinted, the value is right too.'),
  example: exampleCase({ says: ['R0 = beta/(gamma + 3 beta mu)', 'R0 = 2.8694'] }),
  *candidates({ comparison, failed, reading }) {
    for (const formula of failed.flatMap((claim) => comparisonIn(claim) ?? [])) {
      const predict = byFormula(comparison, formula);
      const values = predict && unlessDoubted(() => predict(reading));
      if (predict && values)
        yield {
          symbols: [],
          predict,
          message: say`The paper's own formula gives ${formatPoint(values, 8)}, so the arithmetic is sound and the difference lies in the formula.`,
        };
    }
  },
};
