import { flowsOf } from '../../analysis/flows.ts';
import { infectedOf } from '../../analysis/infected.ts';
import { entrywise } from '../../analysis/steps/jacobian.ts';
import type { System } from '../../analysis/system.ts';
import { say } from '../../language/say.ts';
import { indices, reachable, unique } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import type { Expr } from '../../math/expression.ts';
import type { MatrixAssertion } from '../../model/case.ts';
import { Doubt } from '../../solver/doubt.ts';
import { largest } from '../../solver/equilibrium.ts';
import type { Rows } from '../../solver/matrices.ts';
import { measure, type Reading } from '../measure.ts';
import { type Arrangement, bestArrangement, statesAt } from './arrangement.ts';
import { type Cell, fits, isFormula, withZeroRead } from './cells.ts';
import { matrixOf, type Source } from './sources.ts';

export type PrintedMatrix = MatrixAssertion & { kind: 'matrix' };

export const valuesOf = (rows: Expr[][], reading: Reading): Rows =>
  rows.map((row) => row.map((entry) => measure(entry, reading)));

/** The states that the rows should stand for, in order. */
export function expectedStates({ of }: PrintedMatrix, system: System): number[] {
  if (of.states) return of.states.map((name) => system.indexOf(name));
  return of.name === 'jacobian' ? indices(system.states.length) : infectedOf(system);
}

function poolOf(claim: PrintedMatrix, system: System): number[] {
  const [expected, all] = [expectedStates(claim, system), indices(system.states.length)];
  if (claim.rows.length > all.length) throw new Doubt(say`the matrix has more rows than the model has states`);
  if (claim.rows.length <= expected.length) return expected;
  if (claim.of.name === 'jacobian') return all;
  // A row of zeros fits any state. In F or V it is likelier to be the next that the infected pass through.
  const { transfers } = flowsOf(system);
  const after = reachable(expected, (state) => transfers.filter(({ from }) => from === state).map(({ to }) => to));
  return claim.rows.length === all.length ? all : unique([...after, ...all]);
}

/** A printed matrix, laid over one of ours in the way that fits best. */
export class Layout {
  readonly arrangement: Arrangement;
  private readonly rows: Expr[][];
  private readonly source: Source;

  constructor(claim: PrintedMatrix, source: Source, samples: Reading[]) {
    const written = claim.rows.flat();
    this.rows = claim.rows.map((row) => row.map((entry) => withZeroRead(entry, written)));
    this.source = source;
    const formulas = this.rows.map((row) => row.map(isFormula));
    const sides = samples.map((sample) => this.sidesAt(sample));
    // Diekmann's school writes J = F + V.
    const signs = claim.of.name === 'V' || claim.of.name === 'inverse' ? [1, -1] : [1];
    this.arrangement = bestArrangement(
      this.rows.length,
      poolOf(claim, samples[0].setting.system),
      signs,
      (i, j, states, sign) => {
        const cells = sides.slice(0, formulas[i][j] ? undefined : 1).map((cellOf) => cellOf(i, j, states, sign));
        return cells.every(fits) ? 0 : !formulas[i][j] && isClose(cells[0].stated, cells[0].computed, 0.05) ? 0.01 : 1;
      },
    );
  }

  cells(reading: Reading): Cell[] {
    const [cellOf, { arrangement }] = [this.sidesAt(reading), this];
    return this.rows.flatMap((row, i) =>
      row.map((_, j) => cellOf(i, j, statesAt(arrangement, i, j), arrangement.sign)),
    );
  }

  /** Our matrix with the printed entries in their places, and with our sign. */
  overlaid(reading: Reading): Rows {
    const result = entrywise(this.source.matrix(reading), (value) => value);
    for (const [i, row] of valuesOf(this.rows, reading).entries()) {
      for (const [j, value] of row.entries()) {
        const [a, b] = statesAt(this.arrangement, i, j);
        result[a][b] = this.arrangement.sign * value;
      }
    }
    return result;
  }

  private sidesAt(reading: Reading) {
    const [stated, ours] = [valuesOf(this.rows, reading), this.source.matrix(reading)];
    // An entry may be the small difference of terms as large as any in its row, as βS − γ is at an endemic point.
    const noises = ours.map((row) => (reading.states === 'endemic' ? 1e-9 : 1e-13) * largest(row));
    return (i: number, j: number, [a, b]: [number, number], sign: number): Cell => ({
      item: i * stated.length + j,
      printed: this.rows[i][j],
      stated: stated[i][j],
      computed: sign * ours[a][b],
      noise: noises[a],
    });
  }
}

/** A printed matrix over our own. */
export const plainLayout = (claim: PrintedMatrix, samples: Reading[]): Layout =>
  new Layout(claim, { notes: [], words: '', matrix: (reading) => matrixOf(claim.of, reading) }, samples);
