import { say } from '../language/say.ts';
import { Doubt, formatTime } from './doubt.ts';
import { factorize } from './lu.ts';
import { type Ode, vectors } from './ode.ts';
import { SparseFactors } from './sparse-factors.ts';
import { dot, Gaps, grossDot, type Switched } from './switches.ts';

/** Where the gap of a switch is zero, with every other switch that changes there too. */
export interface Surface {
  index: number;
  /** Each of those switches, and whether it holds above the surface. */
  members: Map<number, number>;
  /** 1 above, 0 below, or `along` while both sides push towards it. */
  side: 0 | 1 | 'along';
  /** If the switch acts only on the gap's acceleration: the rate at which the gap is brought to rest. Otherwise 0. */
  damping: number;
}

export function withSide(sides: Uint8Array, { members }: Surface, side: number): Uint8Array {
  const changed = sides.slice();
  for (const [index, above] of members) changed[index] = side ? above : 1 - above;
  return changed;
}

/** A field `f` keeps to a surface when `normal · f + offset` is zero, and rises from it when that is positive. */
class Constraint {
  readonly normal: Float64Array;
  offset = 0;
  private readonly surface: Surface;
  private readonly ode: Ode;
  private readonly rates: Float64Array;
  private matrix: Float64Array | undefined;

  constructor(surface: Surface, ode: Ode) {
    this.surface = surface;
    this.ode = ode;
    [this.normal, this.rates] = vectors(2, ode.size);
  }

  at(t: number, y: Float64Array, gaps: Gaps): this {
    const { index, damping } = this.surface;
    const { normal, rates, ode } = this;
    const gradient = gaps.normals[index];
    normal.set(gradient);
    this.offset = gaps.drifts[index];
    if (damping === 0) return this;
    // Critical damping of the gap: g'' + 2 d g' + d² g = 0.
    this.matrix ??= new Float64Array(ode.size ** 2);
    ode.rates(t, y, rates);
    ode.jacobian(t, y, this.matrix);
    normal.fill(0);
    for (let i = 0; i < y.length; i++)
      if (gradient[i] !== 0)
        for (let j = 0; j < y.length; j++) normal[j] += gradient[i] * this.matrix[i * y.length + j];
    this.offset = damping * (2 * (dot(gradient, rates) + this.offset) + damping * gaps.values[index]);
    return this;
  }
}

/** Motion along some surfaces: the mixture of their sides' rates that stays on them all (Filippov, 1988). */
export class Slide implements Ode {
  readonly size: number;
  /** The share of each surface's upper side, as last computed. Outside 0 to 1, the surface lets go. */
  readonly shares: Float64Array;
  private readonly below: Ode;
  private readonly above: Ode[];
  private readonly allAbove: Ode;
  private readonly constraints: Constraint[];
  private readonly gaps: Gaps;
  private readonly jumps: Float64Array[];
  private readonly matrix: Float64Array;
  private readonly factors: SparseFactors;

  constructor(system: Switched, sides: Uint8Array, surfaces: Surface[]) {
    const allOn = (side: number): Uint8Array => surfaces.reduce((so, surface) => withSide(so, surface, side), sides);
    this.size = system.size;
    this.below = system.frozen(allOn(0));
    this.allAbove = system.frozen(allOn(1));
    this.above = surfaces.map((surface) => system.frozen(withSide(allOn(0), surface, 1)));
    this.constraints = surfaces.map((surface) => new Constraint(surface, this.below));
    this.gaps = new Gaps(system);
    this.jumps = vectors(surfaces.length, system.size);
    this.shares = new Float64Array(surfaces.length);
    this.matrix = new Float64Array(surfaces.length ** 2);
    this.factors = new SparseFactors(surfaces.length);
  }

  /** Finds the shares, and leaves the rates of the lower sides in `out`. */
  private balance(t: number, y: Float64Array, out: Float64Array): void {
    const { jumps, shares, matrix, factors } = this;
    const count = jumps.length;
    this.below.rates(t, y, out);
    this.gaps.at(t, y);
    for (let k = 0; k < count; k++) {
      this.above[k].rates(t, y, jumps[k]);
      for (let i = 0; i < y.length; i++) jumps[k][i] -= out[i];
    }
    for (let k = 0; k < count; k++) {
      const { normal, offset } = this.constraints[k].at(t, y, this.gaps);
      shares[k] = -dot(normal, out) - offset;
      for (let j = 0; j < count; j++) matrix[k * count + j] = dot(normal, jumps[j]);
    }
    if (count === 1) shares[0] /= matrix[0];
    else if (factorize(matrix, count, factors.pivots)) {
      factors.gather(matrix);
      factors.solve(shares);
    } else shares.fill(Number.NaN);
  }

  readonly rates = (t: number, y: Float64Array, out: Float64Array): void => {
    this.balance(t, y, out);
    for (const [k, jump] of this.jumps.entries()) for (let i = 0; i < y.length; i++) out[i] += this.shares[k] * jump[i];
    // What rounding leaves would move a state that is held at zero.
    for (const { normal, offset } of this.constraints) {
      const excess = (dot(normal, out) + offset) / dot(normal, normal);
      for (let i = 0; i < y.length; i++) out[i] -= excess * normal[i];
    }
  };

  /** By differences, which is enough for the iteration of the stiff method. */
  readonly jacobian = (t: number, y: Float64Array, out: Float64Array): void => {
    const [moved, here, there] = vectors(3, y.length);
    const scale = y.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
    this.rates(t, y, here);
    for (let j = 0; j < y.length; j++) {
      moved.set(y);
      moved[j] += 1e-7 * (Math.abs(y[j]) + 1e-4 * scale);
      this.rates(t, moved, there);
      for (let i = 0; i < y.length; i++) out[i * y.length + j] = (there[i] - here[i]) / (moved[j] - y[j]);
    }
  };

  /** The rates with each surface pushing no harder than its sides can. */
  feasibleRates(t: number, y: Float64Array): Float64Array {
    const out = new Float64Array(y.length);
    this.balance(t, y, out);
    for (const [k, jump] of this.jumps.entries())
      for (let i = 0; i < y.length; i++) out[i] += Math.min(1, Math.max(0, this.shares[k] || 0)) * jump[i];
    return out;
  }

  /** On several surfaces the mixture is unique only if their effects add up. */
  requireUnique(t: number, y: Float64Array): void {
    if (this.jumps.length < 2) return;
    const [low, high] = vectors(2, y.length);
    this.balance(t, y, low);
    this.allAbove.rates(t, y, high);
    const addsUp = (i: number): boolean => {
      const terms = [low[i], -high[i], ...this.jumps.map((jump) => jump[i])];
      return Math.abs(terms.reduce((a, b) => a + b)) <= 1e-9 * terms.reduce((a, b) => a + Math.abs(b), 0);
    };
    if (![...y.keys()].every(addsUp))
      throw new Doubt(say`two conditions that act on each other stay on their thresholds at time ${formatTime(t)}`);
  }
}

/** The surface of a switch at a point on it. `margin` is a gap that is surely not zero. */
export function surfaceAt(system: Switched, index: number, t: number, y: Float64Array, margin: number): Surface {
  const gaps = new Gaps(system).at(t, y);
  const points = [-margin, margin].map((gap) => gaps.move(index, y.slice(), gap));
  const [truthsBelow, truthsAbove, gapsBelow, gapsAbove] = vectors(4, system.switches.length);
  system.truths(t, points[0], truthsBelow);
  system.truths(t, points[1], truthsAbove);
  system.gaps(t, points[0], gapsBelow);
  system.gaps(t, points[1], gapsAbove);
  const own = gaps.normals[index];
  const across = points[1].map((value, i) => value - points[0][i]);
  const members = new Map([[index, 1]]);
  for (const [k, normal] of gaps.normals.entries()) {
    if (k === index || truthsBelow[k] === truthsAbove[k]) continue;
    const isParallel = dot(normal, own) ** 2 >= (1 - 1e-9) * dot(normal, normal) * dot(own, own);
    const isNested = Math.abs(gapsAbove[k] - gapsBelow[k]) > 10 * grossDot(normal, across);
    if (isParallel || isNested) members.set(k, truthsAbove[k]);
  }
  return { index, members, side: 0, damping: 0 };
}

/** Decides for each surface that a point lies on whether the solution leaves it, and to which side. Returns the new sides. */
export function chooseSides(
  system: Switched,
  start: Uint8Array,
  surfaces: Surface[],
  t: number,
  y: Float64Array,
): Uint8Array {
  const gaps = new Gaps(system).at(t, y);
  let sides = surfaces.reduce(
    (so, surface) => (surface.side === 'along' ? so : withSide(so, surface, surface.side)),
    start,
  );

  function rise(surface: Surface, side: number): number {
    const others = surfaces.filter((other) => other !== surface && other.side === 'along');
    const tried = withSide(sides, surface, side);
    const { normal, offset } = new Constraint(surface, system.frozen(tried)).at(t, y, gaps);
    if (others.length > 0) return dot(normal, new Slide(system, tried, others).feasibleRates(t, y)) + offset;
    const rates = new Float64Array(y.length);
    system.frozen(tried).rates(t, y, rates);
    return dot(normal, rates) + offset;
  }

  function sideOf(surface: Surface): Surface['side'] {
    const [fromBelow, fromAbove] = [rise(surface, 0) > 0, rise(surface, 1) < 0];
    if (fromBelow !== fromAbove) return fromBelow ? 1 : 0;
    if (fromBelow && [...surface.members.keys()].some((k) => !system.switches[k].continuous)) return 'along';
    // Neither side pushes the solution across, so it stays where it was heading.
    return surface.side === 'along' ? (sides[surface.index] as 0 | 1) : surface.side;
  }

  for (let round = 0; round < 10; round++) {
    let changed = false;
    for (const surface of surfaces) {
      const side = sideOf(surface);
      changed ||= side !== surface.side;
      surface.side = side;
      if (side !== 'along') sides = withSide(sides, surface, side);
    }
    if (!changed || surfaces.length === 1) return sides;
  }
  throw new Doubt(say`the conditions leave no single way to go on at time ${formatTime(t)}`);
}

/** The gap's speed as a share of the flows that it is the balance of. */
export function relativeSpeed(ode: Ode, gaps: Gaps, index: number, t: number, y: Float64Array): number {
  const [rates, matrix] = [new Float64Array(y.length), new Float64Array(y.length ** 2)];
  const normal = gaps.normals[index];
  ode.rates(t, y, rates);
  ode.jacobian(t, y, matrix);
  const flows = rates.map((_, i) => grossDot(matrix.subarray(i * y.length, (i + 1) * y.length), y));
  return Math.abs(dot(normal, rates) + gaps.drifts[index]) / grossDot(normal, flows);
}
