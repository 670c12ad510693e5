import { phrase, say, translated } from '../../language/say.ts';
import { indices, total } from '../../math/collections.ts';
import { Doubt } from '../../solver/doubt.ts';
import { equilibriumEquations, largest } from '../../solver/equilibrium.ts';
import { inverse, type Rows, submatrix } from '../../solver/matrices.ts';
import { Branch } from '../branch.ts';
import { diseaseFreePoint } from '../disease-free.ts';
import { searchedPart } from '../endemic.ts';
import { infectedOf } from '../infected.ts';
import { thresholds } from '../sensitivity.ts';
import type { Setting } from '../setting.ts';
import { vary } from '../vary.ts';
import { block, jacobianAt, transposed } from './jacobian.ts';

const DEGENERATE = phrase('the bifurcation is too close to the border between forward and backward');

/** The null vector of a matrix, scaled so that some of its components add up to 1. */
function nullVector(rows: Rows, summed: number[]): number[] {
  const border = rows.map((_, i) => +summed.includes(i));
  const solved = inverse([...rows.map((row, i) => [...row, border[i]]), [...border, 0]]);
  if (!solved) throw new Doubt(say`zero is not a simple eigenvalue where R0 is 1`);
  return rows.map((_, i) => solved[i][rows.length]);
}

/** The settings at which a parameter takes R0 through 1. */
function crossings(setting: Setting, parameter: string): Setting[] {
  const values = thresholds(setting, parameter);
  if (values.length === 0) throw new Doubt(say`no value of \`${parameter}\` was found at which R0 is 1`);
  return setting.remember(`crossings ${parameter}`, () => values.map((value) => vary(setting, [[parameter, value]])));
}

function atCrossing(setting: Setting) {
  const [point, part, infected] = [diseaseFreePoint(setting), searchedPart(setting), infectedOf(setting.system)];
  const start = Float64Array.from(part.states, (state) => point[state]);
  const members = infected.map((state) => part.states.indexOf(state)).filter((i) => i >= 0);
  return { point, part, start, members, scale: largest(start) || 1 };
}

/** The coefficient a of Castillo-Chavez and Song (2004), as a share of the sizes of its terms. */
function coefficient(setting: Setting): number {
  const { point, part, start, members, scale } = atCrossing(setting);
  const n = start.length;
  const flat = new Float64Array(n * n);
  equilibriumEquations(part.ode, part.sums)(start, start.slice(), flat);
  const right = nullVector(submatrix(flat, n, indices(n)), members);
  const here = block(jacobianAt(setting, point), part.states);
  const left = nullVector(transposed(block(here, members)), indices(members.length));
  const [coarse, fine] = [1e-7, 1e-8].map((share) => {
    const moved = point.slice();
    for (const [i, state] of part.states.entries()) moved[state] += (share * scale * right[i]) / largest(right);
    const there = block(jacobianAt(setting, moved), part.states);
    const terms = members.flatMap((i, k) => right.map((weight, j) => left[k] * (there[i][j] - here[i][j]) * weight));
    return total(terms) / total(terms.map(Math.abs));
  });
  if (!(Math.abs(fine) > 1e-5 + 10 * Math.abs(coarse - fine))) throw new Doubt(translated(DEGENERATE));
  return fine;
}

/** Positive where the bifurcation at R0 = 1 is backward, and negative where it is forward. */
export function backwardness(setting: Setting, parameter: string): number {
  const [first, ...others] = crossings(setting, parameter).map(coefficient);
  if (others.some((other) => other * first < 0))
    throw new Doubt(say`\`${parameter}\` takes R0 through 1 more than once, in both directions of bifurcation`);
  return first;
}

/** The second route: on a backward branch, a little infection is kept up by less transmission than it takes to invade. */
export function checkDirection(setting: Setting, parameter: string): void {
  const [crossing] = crossings(setting, parameter);
  const { part, start, members, scale } = atCrossing(crossing);
  const [least, ...larger] = new Branch(crossing, part, scale).opening(start, members);
  const change = larger.map((factor) => factor - least).find((gap) => Math.abs(gap) > 1e-8);
  if (!(change !== undefined && change * backwardness(setting, parameter) < 0))
    throw new Doubt(say`the endemic branch near R0 = 1 does not bear out the direction that the centre manifold gives`);
}
