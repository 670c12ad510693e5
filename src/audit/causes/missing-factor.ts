import { derivationOf } from '../../analysis/derivation.ts';
import type { Setting } from '../../analysis/setting.ts';
import { valueAtDfe } from '../../analysis/symbolic-dfe.ts';
import { phrase, say } from '../../language/say.ts';
import { Algebra, AlgebraFailed, type Rational } from '../../math/algebra.ts';
import { div, type Expr, isNumber, nodesOf, num, ONE, substitute, sym, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { Shortener } from '../../math/shorten.ts';
import { inline } from '../../model/model.ts';
import { marked } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { exampleCase } from '../explanation.ts';
import { measure } from '../measure.ts';
import type { Candidate, Cause, Mismatch } from './cause.ts';

const MOST_FACTORS = 3;

function square(algebra: Algebra, expr: Expr): Rational {
  if (expr.kind === 'call' && expr.name === 'sqrt') return algebra.from(expr.args[0]);
  if (expr.kind === 'mul') return algebra.multiply(...expr.args.map((arg) => square(algebra, arg)));
  return expr.kind === 'div'
    ? algebra.divide(square(algebra, expr.args[0]), square(algebra, expr.args[1]))
    : algebra.power(algebra.from(expr), 2);
}

/** The derived R0 over the printed formula, or their squares, when that is a short product. */
function ratioOf(setting: Setting, printed: Expr): { factor: Expr; ofSquare: boolean } | undefined {
  const derivation = unlessDoubted(() => derivationOf(setting));
  if (!derivation?.r0) return undefined;
  const written = substitute(inline(setting.model, printed), (derivation.closed && derivation.dfe) || new Map());
  // The algebra sees no further into a maximum, so any two such formulas would differ by their own quotient.
  if (nodesOf(derivation.r0, written).some((node) => node.kind === 'call' && node.name === 'max')) return undefined;
  const algebra = new Algebra();
  try {
    const ofSquare = nodesOf(derivation.r0, written).some((node) => node.kind === 'call' && node.name === 'sqrt');
    const [own, theirs] = [derivation.r0, written].map((formula) =>
      ofSquare ? square(algebra, formula) : algebra.from(formula),
    );
    const ratio = algebra.divide(own, theirs);
    const isSimple = (key: string): boolean => algebra.polynomial(key).size === 1 || own.factors.has(key);
    if (ratio.factors.size > MOST_FACTORS || ![...ratio.factors.keys()].every(isSimple)) return undefined;
    return { factor: new Shortener(algebra, (expr) => valueAtDfe(setting, expr) < 0).write(ratio), ofSquare };
  } catch (error) {
    if (error instanceof AlgebraFailed) return undefined;
    throw error;
  }
}

/** The printed value as ours divided by a power of a factor. */
function lacking({ recompute }: Mismatch, factor: Expr, power: number): Candidate {
  const isWhole = Math.abs(power) === 1;
  const isExtra = factor.kind === 'div' && isNumber(factor.args[0], 1);
  const named = marked(toText(isExtra ? factor.args[1] : factor));
  return {
    symbols: [...symbolsOf(factor)],
    message: isExtra
      ? isWhole
        ? say`It has a factor ${named} too many.`
        : say`Its square has a factor ${named} too many.`
      : isWhole
        ? say`It lacks the factor ${named}.`
        : say`Its square lacks the factor ${named}.`,
    predict: (reading) =>
      recompute(reading).map((value) => value / measure(factor, { ...reading, states: 'dfe' }) ** power),
  };
}

export const missingFactor: Cause = {
  id: 'missing-factor',
  summary: phrase('The printed value or formula has a factor left out, or counted twice.'),
  falseAlarms: phrase(
    'The paper may have scaled its states, or absorbed the factor into a parameter, without saying so.',
  ),
  example: exampleCase({ says: ['R0 = beta N/(gamma + mu)'] }),
  *candidates(mismatch) {
    const { comparison, reading, inputs } = mismatch;
    if (comparison.left.length > 1) return;
    const ratio = comparison.aboutR0 && comparison.identity ? ratioOf(reading.setting, comparison.right[0]) : undefined;
    if (ratio) return yield lacking(mismatch, ratio.factor, ratio.ofSquare ? 0.5 : 1);
    const formula = comparison.aboutR0 ? unlessDoubted(() => derivationOf(reading.setting))?.r0 : undefined;
    const parts = formula ? nodesOf(formula) : [];
    const names = comparison.aboutR0
      ? reading.setting.model.parameters.filter(({ value }) => value).slice(0, 40)
      : inputs;
    const factors = [
      ...names.map(({ name }) => sym(name)),
      ...parts.filter((node) => node.kind === 'add' && node !== formula),
      num(2),
    ];
    for (const power of parts.some((node) => node.kind === 'call' && node.name === 'sqrt') ? [1, 0.5] : [1]) {
      for (const factor of factors)
        yield* [lacking(mismatch, factor, power), lacking(mismatch, div(ONE, factor), power)];
    }
  },
};
