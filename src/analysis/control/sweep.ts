import { say } from '../../language/say.ts';
import { indices, total } from '../../math/collections.ts';
import { Doubt } from '../../solver/doubt.ts';
import { largest } from '../../solver/equilibrium.ts';
import { findZero } from '../../solver/scalar.ts';
import { Solution } from '../../solver/solution.ts';
import { switchedOf } from '../conditions.ts';
import { landmarksOf } from '../landmarks.ts';
import { hasMemory } from '../memory.ts';
import type { Setting } from '../setting.ts';
import { run } from '../simulation.ts';
import { ControlledSystem } from './controlled-system.ts';

/** A run under some controls. Each is given at even times, and is a straight line between them. */
export interface Plan {
  controls: Float64Array[];
  solution: Solution;
  cost: number;
}

export interface OptimalControl {
  times: number[];
  optimal: Plan;
  /** With each control as near to zero as its bounds allow. */
  idle: Plan;
}

const STRETCHES = 200;
const MOST_SWEEPS = 300;
/** What the Hamiltonian could still gain, as a share of the cost. Only a control that jumps between two times needs the second. */
const [CONVERGED, NEAR_ENOUGH] = [1e-10, 1e-5];
const RELATIVE = 1e-8;

class Sweeper {
  readonly times: number[];
  readonly bounds: number[][];
  private readonly setting: Setting;
  private readonly until: number;
  private readonly system: ControlledSystem;

  constructor(setting: Setting, until: number) {
    this.setting = setting;
    this.until = until;
    this.system = new ControlledSystem(setting);
    this.times = indices(STRETCHES + 1).map((i) => (until * i) / STRETCHES);
    this.bounds = [...(setting.model.controls?.values() ?? [])].map((ends) => ends.map((end) => setting.constant(end)));
    if (!this.bounds.every(([low, high]) => low <= high && high - low < Infinity))
      throw new Doubt(say`the bounds of a control are not two numbers, the lesser first`);
  }

  forward(controls: Float64Array[]): Plan {
    const { setting, system, until } = this;
    const ode = system.ode('forward', (time) => this.steer(controls, time));
    const solution = run(
      setting,
      until,
      RELATIVE,
      (_own, options) => new Solution(ode, setting.initial, until, options),
    );
    const costAt = (time: number): number => {
      solution.at(time, system.states);
      return system.cost(this.steer(controls, time));
    };
    // Simpson's rule on each half of each stretch.
    const [count, step] = [4 * STRETCHES, until / (4 * STRETCHES)];
    const weighted = indices(count + 1).map((i) => (i % count === 0 ? 1 : 2 + 2 * (i % 2)) * costAt(i * step));
    return { controls, solution, cost: (total(weighted) * step) / 3 };
  }

  /** The controls that minimise H along a plan, and the integral of what H gains by them. */
  backward({ controls, solution }: Plan): { best: Float64Array[]; gain: number } {
    const { setting, system, until, times } = this;
    const place = (time: number): number => {
      solution.at(time, system.states);
      return this.steer(controls, time);
    };
    const ode = system.ode('backward', (left) => place(until - left));
    const [start, slope] = indices(2).map(() => new Float64Array(ode.size));
    ode.rates(until / 2, start, slope);
    const costates = new Solution(ode, start, until, {
      relative: RELATIVE,
      absolute: 1e-3 * RELATIVE * (until * largest(slope) || 1),
      stops: landmarksOf(setting, until).map((time) => ({ time: until - time })),
      longestStep: until / 50,
      effort: setting.effort,
    });
    const best = controls.map((values) => values.slice());
    const gains = times.map((time, i) => {
      costates.at(until - place(time), system.costates);
      const before = system.hamiltonian(time);
      for (const [k, values] of best.entries()) values[i] = this.minimise(k, time);
      return Math.abs(before - system.hamiltonian(time));
    });
    return { best, gain: (total(gains) * until) / STRETCHES };
  }

  private steer(controls: Float64Array[], time: number): number {
    const position = (time / this.until) * STRETCHES;
    const i = Math.max(0, Math.min(Math.floor(position), STRETCHES - 1));
    for (let k = 0; k < controls.length; k++)
      this.system.controls[k] = controls[k][i] + (position - i) * (controls[k][i + 1] - controls[k][i]);
    return time;
  }

  /** Moves one control to where H is least within its bounds. */
  private minimise(k: number, time: number): number {
    const { controls, slopes, hamiltonian } = this.system;
    const [low, high] = this.bounds[k];
    const along = (quantity: (time: number) => number) => (value: number) => {
      controls[k] = value;
      return quantity(time);
    };
    const [slope, height] = [along(slopes[k]), along(hamiltonian)];
    const isInside = slope(low) < 0 && slope(high) > 0;
    const best = isInside ? findZero(slope, low, high, 1e-10) : height(high) < height(low) ? high : low;
    controls[k] = best;
    return best;
  }
}

function sweep(setting: Setting, until: number): OptimalControl {
  if (hasMemory(setting)) throw new Doubt(say`the sweep is for ordinary equations, with no delay or fractional order`);
  if (setting.model.events.length > 0 || switchedOf(setting))
    throw new Doubt(say`the sweep needs rates that are smooth in the states, with no events`);
  const sweeper = new Sweeper(setting, until);
  const { times, bounds } = sweeper;
  const idle = sweeper.forward(
    bounds.map(([low, high]) => new Float64Array(times.length).fill(Math.min(Math.max(0, low), high))),
  );
  let [plan, share, lastMoves] = [idle, 0.5, [] as number[]];
  let closest = { plan, gap: Infinity };
  for (let round = 0; round < MOST_SWEEPS && closest.gap > CONVERGED && share > 1e-6; round++) {
    const [{ best, gain }, { controls }] = [sweeper.backward(plan), plan];
    const gap = gain === 0 ? 0 : gain / Math.abs(plan.cost);
    if (Number.isNaN(gap)) throw new Doubt(say`the cost or the Hamiltonian has no finite value at some time`);
    if (gap < closest.gap) closest = { plan, gap };
    const moves = best.flatMap((values, k) =>
      [...values].map((value, i) => (value - controls[k][i]) / (bounds[k][1] - bounds[k][0] || 1)),
    );
    // A sweep that undoes the last one has overshot.
    share = total(lastMoves.map((move, i) => move * moves[i])) < 0 ? share / 2 : Math.min(1, 1.2 * share);
    lastMoves = moves;
    plan = sweeper.forward(controls.map((values, k) => values.map((value, i) => value + share * (best[k][i] - value))));
  }
  if (closest.gap > NEAR_ENOUGH)
    throw new Doubt(say`the forward–backward sweep does not converge, as happens where a control is singular`);
  if (closest.plan.cost > idle.cost + NEAR_ENOUGH * Math.abs(idle.cost))
    throw new Doubt(say`the forward–backward sweep ends at controls that cost more than none`);
  return { times, optimal: closest.plan, idle };
}

/** Controls that meet Pontryagin's conditions up to a time, with the final state free. They may be only locally best. */
export const optimalControl = (setting: Setting, until: number): OptimalControl =>
  setting.remember(`optimal control ${until}`, () => sweep(setting, until));
