import { phrase, say, translated } from '../language/say.ts';
import { groupBy, total } from '../math/collections.ts';
import type { LinearDelayed } from '../solver/characteristic.ts';
import type { DelaySystem } from '../solver/delay.ts';
import { Doubt } from '../solver/doubt.ts';
import { type Conserved, largest, type Stability, stabilityFrom, withoutSums } from '../solver/equilibrium.ts';
import { type Eigenvalue, eigenvalues, submatrix } from '../solver/matrices.ts';
import { rightmostRoot } from '../solver/rightmost-root.ts';
import { dynamicPart } from './disease-free.ts';
import { delaySystemOf } from './lagged.ts';
import { orderOf } from './memory.ts';
import type { Setting } from './setting.ts';

/** Some states, with the sums of them that the equations keep. The others are held still. */
export interface Block {
  states: number[];
  sums: Conserved[];
}

const IN_TRANSIT = phrase(
  'a total is kept only together with those in transit during a delay, so the equilibrium depends on the history',
);

/** The Jacobian at an equilibrium, cut into a matrix for each delay. That of the present has the delay nought. */
function slopesByLag({ size, lagged, jacobian }: DelaySystem, point: Float64Array): Map<number, Float64Array> {
  const columns = [...[...point.keys()].map((state) => ({ state, lag: 0 })), ...lagged];
  const wide = new Float64Array(size * columns.length);
  jacobian(
    0,
    Float64Array.from(columns, ({ state }) => point[state]),
    wide,
  );
  return new Map(
    [...groupBy([...columns.keys()], (column) => columns[column].lag)].map(([lag, own]) => {
      const flat = new Float64Array(size * size);
      for (const column of own)
        for (let i = 0; i < size; i++) flat[i * size + columns[column].state] += wide[i * columns.length + column];
      return [lag, flat];
    }),
  );
}

function linearised(system: DelaySystem, point: Float64Array, { states, sums }: Block): LinearDelayed {
  const [present, ...past] = [...slopesByLag(system, point)].map(([lag, flat]) => {
    const rows = submatrix(flat, system.size, states);
    const isKept = ({ weights }: Conserved): boolean =>
      states.every((_, j) => {
        const parts = weights.map((weight, i) => weight * rows[i][j]);
        return !(Math.abs(total(parts)) > 1e-7 * largest(parts));
      });
    if (!sums.every(isKept)) throw new Doubt(translated(IN_TRANSIT));
    return { lag, slopes: withoutSums((i, j) => rows[i][j], states.length, sums) };
  });
  return { present: present.slopes, past };
}

/** Throws a Doubt if a sum that fixes an equilibrium is not kept by the delay equations themselves. */
export function checkKept(setting: Setting, point: Float64Array): void {
  const system = delaySystemOf(setting);
  if (system && dynamicPart(setting).sums.length > 0) linearised(system, point, dynamicPart(setting));
}

/** How far an eigenvalue lies inside the wedge |arg λ| < απ/2, in which modes grow (Matignon, 1996). */
const growthAtOrder =
  (order: number) =>
  ({ re, im }: Eigenvalue): number =>
    order === 1 || re <= 0 || im === 0
      ? re
      : Math.hypot(re, im) * Math.sin((order * Math.PI) / 2 - Math.atan2(Math.abs(im), re));

/** Linear stability of an equilibrium of any kind of model. With delays, `frequency` is that of the leading mode. */
export function stabilityOf(
  setting: Setting,
  point: Float64Array,
  block: Block = dynamicPart(setting),
): Stability & { frequency?: number } {
  const [order, delayed] = [orderOf(setting), delaySystemOf(setting)];
  const { states, sums } = block;
  if (states.length === sums.length) return { stable: true, growth: Number.NEGATIVE_INFINITY };
  if (!delayed) {
    const flat = new Float64Array(point.length ** 2);
    setting.ode.jacobian(0, point, flat);
    const rows = withoutSums((i, j) => flat[states[i] * point.length + states[j]], states.length, sums);
    return stabilityFrom(eigenvalues(rows), growthAtOrder(order));
  }
  if (order < 1) throw new Doubt(say`stability is not computed for a model with both a delay and a fractional order`);
  const { re, im, noise } = rightmostRoot(linearised(delayed, point, block), setting.effort);
  return { stable: Math.abs(re) <= noise ? null : re < 0, growth: re, frequency: Math.abs(im) };
}
