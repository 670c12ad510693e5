import { say } from '../../language/say.ts';
import { indices } from '../../math/collections.ts';
import { Doubt } from '../../solver/doubt.ts';
import { largest } from '../../solver/equilibrium.ts';
import { integrate, type Stop } from '../../solver/integrate.ts';
import { spectralRadius } from '../../solver/matrices.ts';
import type { Ode } from '../../solver/ode.ts';
import { checkDiseaseFreePoint } from '../cross-checks.ts';
import { infectedOf } from '../infected.ts';
import type { Setting } from '../setting.ts';
import { periodicReproductionNumber } from './floquet.ts';
import { averaged } from './held-rates.ts';
import { linearisedAlong } from './linearised.ts';
import { overOnePeriod, periodOf } from './period.ts';

const RESCALINGS = 50;
const MARGIN = 1e-4;

/** Whether x′ = (F/λ − V)x grows over a period, by the solver that simulations use. */
function grows(setting: Setting, lambda: number): boolean {
  const [period, at, size] = [periodOf(setting), linearisedAlong(setting), infectedOf(setting.system).length];
  const matrixAt = (time: number): Float64Array => {
    const { f, v } = at(time);
    return f.map((value, i) => value / lambda - v[i]);
  };
  const ode: Ode = {
    size,
    jacobian: (time, _y, out) => out.set(matrixAt(time)),
    rates(time, y, out) {
      const matrix = matrixAt(time);
      for (let i = 0; i < size; i++) out[i] = y.reduce((sum, value, j) => sum + matrix[i * size + j] * value, 0);
    },
  };
  const options = { ...overOnePeriod(setting, 1), relative: 1e-9 };
  const columns = indices(size).map((j) => {
    let power = 0;
    const rescalings = indices(RESCALINGS).map(
      (k): Stop => ({
        time: (period * (k + 0.5)) / RESCALINGS,
        apply(y) {
          const height = largest(y) || 1;
          power += Math.log(height);
          y.set(y.map((value) => value / height));
        },
      }),
    );
    const stops = [...(options.stops ?? []), ...rescalings];
    const end = integrate(ode, new Float64Array(size).with(j, 1), period, { ...options, stops });
    return { end, power };
  });
  const highest = Math.max(...columns.map(({ power }) => power));
  const transposed = columns.map(({ end, power }) => [...end].map((value) => value * Math.exp(power - highest)));
  return highest + Math.log(spectralRadius(transposed)) > 0;
}

/** Confirms the value of a periodic R0 to 0.01% by another method, or throws a Doubt. */
export function checkPeriodicThreshold(setting: Setting): void {
  checkDiseaseFreePoint(averaged(setting));
  const r0 = periodicReproductionNumber(setting);
  if (!grows(setting, r0 * (1 - MARGIN)) || grows(setting, r0 * (1 + MARGIN)))
    throw new Doubt(say`a second method does not bear out the periodic R0`);
}
