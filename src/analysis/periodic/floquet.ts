import { phrase, say, translated } from '../../language/say.ts';
import { indices } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import { Doubt } from '../../solver/doubt.ts';
import { largest, type Stability } from '../../solver/equilibrium.ts';
import { inverse, product, type Rows, spectralRadius, submatrix } from '../../solver/matrices.ts';
import { findZero } from '../../solver/scalar.ts';
import { infectedOf } from '../infected.ts';
import { perSetting, type Setting } from '../setting.ts';
import { exponentsOf, samplesOf } from './linearised.ts';
import { logRadiusOfProduct } from './monodromy.ts';
import { periodOf } from './period.ts';

const [FEWEST_STEPS, MOST_STEPS] = [32, 8192];
const [WANTED, ACCEPTED] = [3e-8, 1e-6];
const NEVER_LEFT = phrase('an infected state is never left, so R0 has no finite value');

/** The logarithm of the leading Floquet multiplier of x′ = (weight·F − V)x. */
function logMultiplier(setting: Setting, steps: number, weight: number): number {
  const [samples, size] = [samplesOf(setting, steps), infectedOf(setting.system).length];
  return logRadiusOfProduct(size, 2 * samples.length, exponentsOf(samples, weight), setting.effort);
}

/** Doubles the steps until the result stands still, and takes out what is left of a fourth-order error. */
function refined(compute: (steps: number, last?: number) => number, floor = 0): number {
  let last = compute(FEWEST_STEPS);
  for (let steps = 2 * FEWEST_STEPS; steps <= MOST_STEPS; steps *= 2) {
    const value = compute(steps, last);
    const tolerance = steps < MOST_STEPS ? WANTED : ACCEPTED;
    if (isClose(value, last, tolerance, tolerance * floor)) return value + (value - last) / 15;
    last = value;
  }
  throw new Doubt(say`the rates are too fast, beside the period, for the growth over one period to be trusted`);
}

/** The spectral radius of F̄V̄⁻¹, where the bar is the mean over a period along the disease-free cycle. */
export const meanMatrixReproductionNumber = perSetting((setting): number => {
  const [samples, size] = [samplesOf(setting, 4 * FEWEST_STEPS), infectedOf(setting.system).length];
  const [f, v] = [new Float64Array(size * size), new Float64Array(size * size)];
  for (const { length, early, late } of samples) {
    for (const at of [early, late]) {
      const noise = 1e-9 * Math.max(largest(at.f), largest(at.v));
      if (!Number.isFinite(noise)) throw new Doubt(say`a rate has no finite derivative without infection`);
      for (let i = 0; i < f.length; i++) {
        if (at.f[i] < -noise || (i % (size + 1) !== 0 && at.v[i] > noise))
          throw new Doubt(say`a rate of infection or of transition is negative in some season, so R0 is not defined`);
        f[i] += length * at.f[i];
        v[i] += length * at.v[i];
      }
    }
  }
  const rows = (flat: Float64Array): Rows => submatrix(flat, size, indices(size));
  const stays = inverse(rows(v));
  if (!stays || !(logMultiplier(setting, FEWEST_STEPS, 0) < -1e-11)) throw new Doubt(translated(NEVER_LEFT));
  return spectralRadius(product(rows(f), stays));
});

/** The zero of a rising function of a positive number, sought outwards from a guess. */
function zeroNear(rising: (x: number) => number, guess: number, firstStep: number): number {
  const known = new Map<number, number>();
  const at = (x: number): number => known.get(x) ?? (known.set(x, rising(x)).get(x) as number);
  const direction = at(guess) < 0 ? 1 : -1;
  for (let [near, step] = [guess, firstStep]; step < 30; step *= 4) {
    const far = guess * Math.exp(direction * step);
    if (at(far) * direction >= 0) return findZero(at, near, far, 1e-12);
    near = far;
  }
  throw new Doubt(say`no scale of the rates of infection brings the growth over one period to zero`);
}

/** The λ at which x′ = (F(t)/λ − V(t))x neither grows nor decays over a period (Bacaër, 2007; Wang and Zhao, 2008). */
export const periodicReproductionNumber = perSetting((setting): number => {
  const mean = meanMatrixReproductionNumber(setting);
  if (mean === 0) throw new Doubt(say`without infection there is nobody to infect, or no infection, in any season`);
  return refined(
    (steps, last) =>
      1 / zeroNear((weight) => logMultiplier(setting, steps, weight), 1 / (last ?? mean), last ? 1e-4 : 0.1),
  );
});

/** Whether a small infection dies out, by its Floquet multiplier. The growth is the mean over a period. */
export const periodicStability = perSetting((setting): Stability => {
  const exponent = refined((steps) => logMultiplier(setting, steps, 1), 1);
  return { growth: exponent / periodOf(setting), stable: Math.abs(exponent) < ACCEPTED ? null : exponent < 0 };
});
