// The delay solver beside that of dopri, at equal error.
import { DDE } from 'dopri';
import { integratorOf } from '../lib/analysis/memory.js';
import { readModel, Setting, sourceFile } from '../lib/index.js';
import { sampleEvenly } from '../lib/solver/solution.js';
import { errorOf, TOLERANCES } from './engine.mjs';
import { leastInTurn, ms, row, warmTime } from './timing.mjs';

const [UNTIL, POINTS, TOLERANCE] = [200, 201, 1e-8];
const SURVIVAL = Math.exp(-0.02 * 6);
const MODELS = {
  '1 state': {
    text: "states: { x: 0.01 }\nequations: x' = 0.3 x (1 - x(t - 6))",
    rates(t, y, out, past) {
      out[0] = 0.3 * y[0] * (1 - past(t - 6)[0]);
    },
  },
  '3 states, 2 delays': {
    text: `states: { S: 990, I: 10, R: 0 }
equations: |
  S' = 20 - 0.0005 S I - 0.02 S + 0.03 I(t - 25)
  I' = 0.0005 exp(-0.02 * 6) S(t - 6) I(t - 6) - 0.12 I
  R' = 0.1 I - 0.03 I(t - 25) - 0.02 R`,
    rates(t, y, out, past) {
      const [latent, waned] = [past(t - 6), 0.03 * past(t - 25)[1]];
      out[0] = 20 - 0.0005 * y[0] * y[1] - 0.02 * y[0] + waned;
      out[1] = 0.0005 * SURVIVAL * latent[0] * latent[1] - 0.12 * y[1];
      out[2] = 0.1 * y[1] - waned - 0.02 * y[2];
    },
  },
};

export function* delays() {
  for (const [name, { text, rates }] of Object.entries(MODELS)) {
    const setting = new Setting(readModel(sourceFile('bench.yaml', text)));
    const [{ ode, initial }, integrator] = [setting, integratorOf(setting)];
    const solve = (tolerance) =>
      sampleEvenly(ode, initial, UNTIL, POINTS, { relative: tolerance, absolute: tolerance, integrator });
    const asRows = (flat) =>
      Array.from({ length: POINTS }, (_, i) => [...flat.subarray(i * ode.size, (i + 1) * ode.size)]);
    const exact = asRows(solve(1e-13));
    const [error, times, start] = [errorOf(asRows(solve(TOLERANCE)), exact), [...exact.keys()], [...initial]];
    const dopri = (tolerance) =>
      new DDE(rates, ode.size, { rtol: tolerance, atol: tolerance, maxSteps: 1e7 }).initialise(0, start).run(UNTIL)(
        times,
      );
    const matched = TOLERANCES.find((tolerance) => errorOf(dopri(tolerance), exact) <= 1.2 * error);
    if (!matched) throw new Error(`The two solutions of ${name} differ`);
    const [ours, theirs] = leastInTurn([() => warmTime(() => solve(TOLERANCE)), () => warmTime(() => dopri(matched))]);
    yield row(
      `Delay trajectory, ${name}`,
      `${ms(ours)}, error ${error.toExponential(0)}`,
      `dopri ${ms(theirs)}: ${(theirs / ours).toFixed(1)}×`,
      '1×',
      theirs >= ours,
    );
  }
}
