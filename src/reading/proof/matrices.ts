import { diseaseFreePoint } from '../../analysis/disease-free.ts';
import { infectedOf } from '../../analysis/infected.ts';
import type { Setting } from '../../analysis/setting.ts';
import { indices } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import type { StatedMatrix } from '../mentions/matrices.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Passage } from '../passages.ts';
import { restated } from '../tying/formulas.ts';
import type { Version } from '../tying/version.ts';
import { samplesOf, valueAt } from './trials.ts';

const MOST_MATRICES = 16;

/** Whether some states, the infected among them, can be put in an order that makes a matrix their Jacobian. */
function isJacobian(matrix: number[][], setting: Setting): boolean {
  const point = diseaseFreePoint(setting);
  const size = point.length;
  const flat = new Float64Array(size ** 2);
  setting.ode.jacobian(0, point, flat);
  const fits = (order: number[], i: number, j: number): boolean =>
    isClose(matrix[i][j], flat[order[i] * size + order[j]], 1e-7, 1e-300);
  let steps = 0;
  const extend = (order: number[]): boolean =>
    order.length === matrix.length
      ? infectedOf(setting.system).every((state) => order.includes(state))
      : steps++ < 2000 &&
        indices(size).some((state) => {
          const [next, i] = [[...order, state], order.length];
          return !order.includes(state) && next.every((_, j) => fits(next, i, j) && fits(next, j, i)) && extend(next);
        });
  return extend([]);
}

/** Where the paper prints matrices that are this system's: its F and V, or its Jacobian at the disease-free point. */
export function agreeingMatrices(version: Version, mentions: Mentions): Passage[] {
  const [setting] = samplesOf(version);
  if (!setting) return [];
  const valued = mentions.matrices
    .filter(({ title }) => !title.includes('-'))
    .slice(0, MOST_MATRICES)
    .flatMap((matrix): (StatedMatrix & { values: number[][] })[] => {
      const values = matrix.cells.map((row) =>
        row.map((cell) => {
          const expr = restated(cell, matrix.passage, version, mentions)?.expr;
          return expr ? valueAt(expr, setting) : Number.NaN;
        }),
      );
      return values.flat().every(Number.isFinite) ? [{ ...matrix, values }] : [];
    });
  return valued.flatMap((one, i) => {
    const partners = valued.slice(i + 1, i + 4).filter(({ values }) => values.length === one.values.length);
    const sums = partners.flatMap(({ values }) =>
      [
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([a, b]) => one.values.map((row, y) => row.map((value, x) => a * value + b * values[y][x]))),
    );
    return [one.values, ...sums].some((matrix) => isJacobian(matrix, setting)) ? [one.passage] : [];
  });
}
