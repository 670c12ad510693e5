import { say, separator } from '../../language/say.ts';
import { coefficientsOf } from '../../math/coefficients.ts';
import { asNumeral, type Expr, isNumber } from '../../math/expression.ts';
import { IMAGINARY, type MatrixAssertion } from '../../model/case.ts';
import type { Reading } from '../measure.ts';
import { type Cell, fits, type Step, type Way, withZeroRead } from './cells.ts';
import { complexValue, distance } from './complex.ts';
import type { Source } from './sources.ts';
import { type Root, rootsOf, spectralSources } from './spectrum.ts';
import { bothSides, formatComplex } from './wording.ts';

type Claim = MatrixAssertion & { kind: 'eigenvalues' };

const MOST_LISTED = 12;

/** What is printed for the real and the imaginary part. A real number is real to its last digit. */
function partsOf(value: Expr, written: Expr[]): [Expr, Expr] {
  const [re, im, ...higher] = coefficientsOf(value, IMAGINARY) ?? [];
  if (!re || higher.length > 0) return [value, value];
  const own = withZeroRead(re, im ? [im] : written);
  const numeral = asNumeral(own);
  if (im) return numeral || isNumber(re, 0) === !!asNumeral(im) ? [own, im] : [value, value];
  return [own, numeral ? { ...numeral, value: 0 } : own];
}

/** Pairs each printed value with one of ours: as many as can be with one that they fit, and the rest with the nearest. */
function paired(pairs: { cells: Cell[]; gap: number }[][]): number[] {
  const owners = new Map<number, number>();
  const place = (item: number, seen: Set<number>): boolean =>
    pairs[item].some(({ cells }, root) => {
      if (seen.has(root) || !cells.every(fits)) return false;
      const owner = owners.get(root);
      seen.add(root);
      return (owner === undefined || place(owner, seen)) && !!owners.set(root, item);
    });
  const left = new Set([...pairs.keys()].filter((item) => !place(item, new Set())));
  const nearest = [...left].flatMap((item) => pairs[item].map(({ gap }, root) => ({ item, root, gap })));
  for (const { item, root } of nearest.sort((a, b) => a.gap - b.gap))
    if (!owners.has(root) && left.delete(item)) owners.set(root, item);
  return [...owners].sort(([, a], [, b]) => a - b).map(([root]) => root);
}

function wayOf({ of, values }: Claim, source: Source): Way {
  const parts = values.map((value) => partsOf(value, values));
  const roots = (reading: Reading): Root[] => rootsOf(of, source, reading, values.length);
  const cells = (reading: Reading): Cell[] => {
    const ours = roots(reading);
    const pairs = values.map((value, item) => {
      const stated = complexValue(value, reading);
      return ours.map((root) => ({
        gap: distance(stated, root),
        cells: (['re', 'im'] as const).map(
          (part, k): Cell => ({
            item,
            printed: parts[item][k],
            stated: stated[part],
            computed: root[part],
            noise: root.noise,
          }),
        ),
      }));
    });
    return paired(pairs).flatMap((root, item) => pairs[item][root].cells);
  };
  const describe = ({ item, printed }: Cell, reading: Reading): string => {
    const [re, im] = cells(reading).slice(2 * item);
    const [stated, computed] = (['stated', 'computed'] as const).map((side) =>
      formatComplex({ re: re[side], im: im[side] }),
    );
    return say`Eigenvalue ${item + 1} differs: ${bothSides(printed, stated, computed, reading)}.`;
  };
  const summary = (reading: Reading): string =>
    say`Ours are ${roots(reading).slice(0, MOST_LISTED).map(formatComplex).join(separator())}` +
    (roots(reading).length > MOST_LISTED ? `${separator()}…` : '.');
  return { notes: source.notes, words: source.words, cells, describe, summary, candidates: roots };
}

/** Printed eigenvalues as a step. They may be in any order, and need not be all. */
export const eigenvalueStep = (claim: Claim): Step => ({
  at: claim.of.at,
  relation: claim.relation,
  written: claim.values,
  whole: say`Every eigenvalue`,
  ways: ([{ setting }]) =>
    spectralSources(claim.of, setting, claim.values.length).map((source) => wayOf(claim, source)),
});
