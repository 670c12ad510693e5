import { say } from '../../language/say.ts';
import { coefficientsOf } from '../../math/coefficients.ts';
import { indices, total } from '../../math/collections.ts';
import { asNumeral, type Expr } from '../../math/expression.ts';
import type { MatrixAssertion } from '../../model/case.ts';
import { formatNumber, marked } from '../../model/numbers.ts';
import { Doubt } from '../../solver/doubt.ts';
import type { Eigenvalue } from '../../solver/matrices.ts';
import { measure, type Reading } from '../measure.ts';
import { type Cell, type Step, type Way, withZeroRead } from './cells.ts';
import { modulus, plus, real, times } from './complex.ts';
import type { Source } from './sources.ts';
import { type Root, rootsOf, spectralSources } from './spectrum.ts';
import { bothSides } from './wording.ts';

type Claim = MatrixAssertion & { kind: 'polynomial' };

const MOST_FACTORS = 1000;

/** The coefficients of the product of (x − root), the constant first. */
function fromRoots(roots: Eigenvalue[]): Eigenvalue[] {
  let product = [real(1)];
  for (const root of roots)
    product = [real(0), ...product].map((lower, k) => plus(lower, times(times(real(-1), root), product[k] ?? real(0))));
  return product;
}

/** Each way to choose some of the roots. */
function choices(roots: Root[], count: number): Root[][] {
  const ways = indices(count).reduce((product, k) => (product * (roots.length - k)) / (k + 1), 1);
  if (ways > MOST_FACTORS) throw new Doubt(say`the polynomial could be any of too many factors of ours`);
  if (count === 0 || count === roots.length) return [roots.slice(0, count)];
  const [first, ...rest] = roots;
  return [...choices(rest, count - 1).map((chosen) => [first, ...chosen]), ...choices(rest, count)];
}

function wayOf({ of, variable }: Claim, coefficients: Expr[], source: Source): Way {
  const degree = coefficients.length - 1;
  const printed = coefficients.map((coefficient) => withZeroRead(coefficient, coefficients));
  const cells = (reading: Reading): Cell[] => {
    const stated = coefficients.map((coefficient) => measure(coefficient, reading));
    // The sign, and any other constant factor, is the paper's to choose.
    const leading = stated[degree];
    if (leading === 0) throw new Doubt(say`the leading coefficient is zero`);
    const candidates = choices(rootsOf(of, source, reading, degree), degree).map((roots) => {
      const ours = fromRoots(roots);
      const [sizes, bounds] = [0, 1].map((share) =>
        fromRoots(roots.map((root) => real(-modulus(root) - share * root.noise))),
      );
      const own = indices(degree).map((k) => ({
        item: k,
        printed: printed[k],
        stated: stated[k],
        computed: leading * ours[k].re,
        noise: Math.abs(leading) * (bounds[k].re - sizes[k].re),
      }));
      const gaps = own.map((cell, k) => {
        const gap = Math.hypot(cell.stated - cell.computed, leading * ours[k].im);
        return Math.sqrt(gap / (Math.abs(cell.stated) + Math.abs(leading) * bounds[k].re) || 0);
      });
      return { own, gap: total(gaps) };
    });
    return candidates.reduce((best, next) => (next.gap < best.gap ? next : best)).own;
  };
  const describe = ({ item, printed: written, stated, computed }: Cell, reading: Reading): string => {
    const term =
      item === 0
        ? say`The constant term`
        : say`The coefficient of ${marked(item === 1 ? variable : `${variable}^${item}`)}`;
    return say`${term} differs: ${bothSides(written, formatNumber(stated), formatNumber(computed), reading)}.`;
  };
  return {
    notes: source.notes,
    words: source.words,
    cells,
    describe,
    candidates: (reading) => rootsOf(of, source, reading, degree),
  };
}

/** A printed characteristic polynomial as a step. One of lower degree must be a factor of ours. */
export function polynomialStep(claim: Claim): Step {
  const coefficients = coefficientsOf(claim.polynomial, claim.variable) as Expr[];
  const isScaled = Math.abs(asNumeral(coefficients[coefficients.length - 1])?.value ?? 1) % 1 !== 0;
  return {
    at: claim.of.at,
    relation: claim.relation,
    written: coefficients,
    whole: say`Every coefficient`,
    ways: ([{ setting }]) =>
      spectralSources(claim.of, setting, coefficients.length - 1).map((source) => wayOf(claim, coefficients, source)),
    unsure: isScaled ? say`The polynomial is scaled by a rounded number.` : undefined,
  };
}
