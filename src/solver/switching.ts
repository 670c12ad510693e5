import { say } from '../language/say.ts';
import { firstCrossing, firstPositive, type Step } from './crossing.ts';
import { Doubt, formatTime } from './doubt.ts';
import { COEFFICIENTS, interpolate, type Ode, type Progress, vectors } from './ode.ts';
import { chooseSides, relativeSpeed, Slide, type Surface, surfaceAt } from './sliding.ts';
import { Gaps, grossDot, type Switched } from './switches.ts';

/** Switches in a row with no time between them, before the run counts as stuck. */
const MOST_STALLS = 200;
/** Crossings of one surface that are watched to tell whether they close in on it. */
const CROSSINGS_WATCHED = 6;

/** Keeps a run on smooth rates: it holds each condition fixed, and cuts a step short where one should change. */
export class Switching implements Ode {
  readonly size: number;
  private readonly system: Switched;
  private readonly progress: Progress;
  /** Takes a time to the inside of the present stretch between stops. */
  private readonly inside: (t: number) => number;
  private readonly gaps: Gaps;
  private readonly state: Float64Array;
  private readonly scratch: Float64Array;
  private readonly crossingTimes: number[][];
  private sides: Uint8Array;
  private surfaces: Surface[] = [];
  private slide: Slide | undefined;
  private current: Ode;
  /** The switch that cut the last step short. */
  private crossed: number | undefined;
  private started = false;
  private stalls = 0;

  constructor(system: Switched, progress: Progress, inside: (t: number) => number) {
    this.size = system.size;
    this.system = system;
    this.progress = progress;
    this.inside = inside;
    this.gaps = new Gaps(system);
    [this.state, this.scratch] = vectors(2, system.size);
    this.crossingTimes = system.switches.map(() => []);
    this.sides = new Uint8Array(system.switches.length);
    this.current = system.frozen(this.sides);
  }

  readonly rates: Ode['rates'] = (t, y, out) => this.current.rates(t, y, out);
  readonly jacobian: Ode['jacobian'] = (t, y, out) => this.current.jacobian(t, y, out);

  get isSliding(): boolean {
    return this.slide !== undefined;
  }

  /** After a jump of the state, where it came from says nothing of its sides. */
  forget(): void {
    this.started = false;
  }

  /** Chooses the rates to go on with: at the start, after a stop, and after a cut. It may move the state onto a surface. */
  resume(): void {
    const { system, gaps, crossed } = this;
    const { y, absolute } = this.progress;
    const t = this.inside(this.progress.t);
    gaps.at(t, y);
    // A stop, or a jump in the gap itself, can leave the state far from the surface.
    const isOn = (k: number): boolean =>
      Math.abs(gaps.values[k]) <=
      Math.max(1e-6, 100 * this.progress.relative) * grossDot(gaps.normals[k], y) +
        1e3 * gaps.noise(k, y, absolute) +
        1e-12 * grossDot(gaps.normals[k], this.scratch.fill(Math.max(...y.map(Math.abs))));
    const surfaces = this.surfaces.filter(({ index }) => isOn(index));
    const heading = crossed === undefined || this.sides[crossed] ? 0 : 1;
    const truths = new Float64Array(this.sides.length);
    system.truths(t, y, truths);
    this.sides = this.sides.map((side, k) =>
      this.started && k !== crossed && Math.abs(gaps.values[k]) <= gaps.noise(k, y, absolute) ? side : truths[k],
    );
    if (crossed !== undefined && isOn(crossed)) {
      const margin = 100 * gaps.noise(crossed, y, absolute) + 2 * Math.abs(gaps.values[crossed]);
      const surface = surfaceAt(system, crossed, t, y, margin);
      for (const { members } of surfaces) for (const k of members.keys()) surface.members.delete(k);
      surfaces.push({ ...surface, side: heading, damping: this.chatterDamping(crossed, t) });
    }
    for (const { index } of surfaces) gaps.at(t, y).move(index, y, 0);
    this.sides = chooseSides(system, this.sides, surfaces, t, y);
    this.surfaces = surfaces.filter(({ side }) => side === 'along');
    this.slide = this.surfaces.length > 0 ? new Slide(system, this.sides, this.surfaces) : undefined;
    this.slide?.requireUnique(t, y);
    this.current = this.slide ?? system.frozen(this.sides);
    this.crossed = undefined;
    this.started = true;
  }

  /**
   * A switch that acts through another state, as a lockdown on I acts through E, makes ever faster and smaller swings
   * about its surface. Once they are slight, this gives a rate at which to bring them to rest.
   */
  private chatterDamping(index: number, t: number): number {
    const times = this.crossingTimes[index];
    times.push(t);
    if (times.length > CROSSINGS_WATCHED) times.shift();
    if (times.length < CROSSINGS_WATCHED || this.system.switches[index].continuous) return 0;
    const [earlier, period] = [times[2] - times[0], t - times[CROSSINGS_WATCHED - 3]];
    if (!(period > 0 && period < earlier)) return 0;
    const { y, relative } = this.progress;
    const isSlight = [0, 1].every((side) => {
      const sides = this.sides.map((held, k) => (k === index ? side : held));
      return relativeSpeed(this.system.frozen(sides), this.gaps, index, t, y) < 0.2 * Math.cbrt(relative);
    });
    return isSlight ? 0.2 / period : 0;
  }

  /** Looks along the step just taken. If the rates change within it, the step ends there, and its new length is returned. */
  cut(h: number): number | undefined {
    const { system, gaps, slide, state } = this;
    const { t, y, dense, absolute } = this.progress;
    const step: Step = {
      dense,
      timeAt: (fraction) => this.inside(t + fraction * h),
      stateAt(fraction) {
        for (let i = 0; i < state.length; i++) state[i] = interpolate(dense, i * COEFFICIENTS, fraction);
        return state;
      },
    };
    gaps.at(step.timeAt(0), step.stateAt(0));
    let first: number | undefined;
    for (let k = 0; k < this.sides.length; k++) {
      if (this.surfaces.some(({ members }) => members.has(k))) continue;
      const noise = gaps.noise(k, step.stateAt(0), absolute);
      const place = firstCrossing(system, gaps, k, this.sides[k] ? -1 : 1, noise, step);
      if (place !== undefined && (first === undefined || place < first)) [first, this.crossed] = [place, k];
    }
    const release = slide && firstPositive((x) => this.overreach(slide, step, x), first ?? 1);
    if (release !== undefined) [first, this.crossed] = [release, undefined];
    this.stalls = first !== undefined && first * h <= 1e-13 * t ? this.stalls + 1 : 0;
    if (first === undefined) return undefined;
    if (this.stalls > MOST_STALLS)
      throw new Doubt(say`a condition switches back and forth without end at time ${formatTime(t)}`);
    y.set(step.stateAt(first));
    for (let i = 0; i < dense.length; i++) dense[i] *= first ** (i % COEFFICIENTS);
    return first * h;
  }

  /** Positive where staying on a surface takes more than one of its sides can give. */
  private overreach(slide: Slide, step: Step, fraction: number): number {
    slide.rates(step.timeAt(fraction), step.stateAt(fraction), this.scratch);
    return slide.shares.reduce((most, share) => Math.max(most, -share, share - 1), -1) - 1e-12;
  }
}
