import { indices, unique } from '../math/collections.ts';
import { largest } from './equilibrium.ts';
import { breakdown, type Integrator, stopsWithin } from './integrate.ts';
import { type Equations, newton } from './newton.ts';
import { COEFFICIENTS } from './ode.ts';
import { gamma } from './power-kernel.ts';

const STEPS = 2000;

/** Steps that grow from the start, with a very short one across each jump of the rates. */
function gradedMesh(until: number, jumps: number[]): number[] {
  const sides = jumps.flatMap((time) => [time * (1 - 1e-6), time * (1 + 1e-6)]).filter((time) => time < until);
  return unique([...indices(STEPS + 1).map((j) => until * (j / STEPS) ** 2), ...sides]).sort((a, b) => a - b);
}

/** The implicit trapezoid rule for Caputo's derivative. It sums the whole past at each step, so it is only for checks. */
export function trapezoid(order: number): Integrator {
  return (ode, start, until, options, onStep) => {
    const n = ode.size;
    const jumps = stopsWithin(options, until).flatMap(({ time, mild }) => (mild ? [] : [time]));
    const times = gradedMesh(until, jumps);
    options.effort?.spend((times.length ** 2 * (8 + n)) / 40);
    const slopes = times.map(() => new Float64Array(n));
    const [past, dense, scale] = [new Float64Array(n), new Float64Array(COEFFICIENTS * n), 1 / gamma(order + 2)];
    let y: Float64Array = Float64Array.from(start);
    const floor = 1e-6 * (largest(y) || 1);
    const secants = new Float64Array(n);
    ode.rates(0, y, slopes[0]);
    for (let k = 1; k < times.length; k++) {
      const [t, h] = [times[k], times[k] - times[k - 1]];
      past.set(start);
      // By parts, a node's weight is the change there in the mean of (α + 1)(t − s)^α over a step.
      let [power, mean] = [t ** (order + 1), (order + 1) * t ** order];
      for (let j = 0; j < k; j++) {
        const nextPower = (t - times[j + 1]) ** (order + 1);
        const nextMean = (power - nextPower) / (times[j + 1] - times[j]);
        for (let i = 0; i < n; i++) past[i] += scale * (mean - nextMean) * slopes[j][i];
        power = nextPower;
        mean = nextMean;
      }
      const equations: Equations = (x, residual, jacobian) => {
        ode.rates(t, x, residual);
        ode.jacobian(t, x, jacobian);
        for (let at = 0; at < n * n; at++) jacobian[at] = +(at % (n + 1) === 0) - scale * mean * jacobian[at];
        for (let i = 0; i < n; i++) residual[i] = x[i] - past[i] - scale * mean * residual[i];
      };
      const next = newton(equations, y, { floor });
      if (!next) throw breakdown({ t, y, slope: y });
      ode.rates(t, next, slopes[k]);
      // A parabola through the last three points, so that a peak need not fall on one. Steps of unlike length give a line.
      const span = k > 1 ? t - times[k - 2] : 0;
      for (let i = 0; i < n; i++) {
        const secant = (next[i] - y[i]) / h;
        const bend = span > 1.2 * h ? ((secant - secants[i]) * h * h) / span : 0;
        dense.set([y[i], secant * h - bend, bend], COEFFICIENTS * i);
        secants[i] = secant;
      }
      onStep?.(times[k - 1], h, dense);
      y = next;
    }
    return y;
  };
}
