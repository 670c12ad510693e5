import { infectedOf } from '../../analysis/infected.ts';
import type { Setting } from '../../analysis/setting.ts';
import { block } from '../../analysis/steps/jacobian.ts';
import { say } from '../../language/say.ts';
import type { MatrixName } from '../../model/case.ts';
import { hasDelays } from '../../model/kind.ts';
import { Doubt } from '../../solver/doubt.ts';
import { type Eigenvalue, eigenvalues } from '../../solver/matrices.ts';
import type { Reading } from '../measure.ts';
import { distance, modulus } from './complex.ts';
import { type Source, sourcesOf, usualSplitsOf } from './sources.ts';

export interface Root extends Eigenvalue {
  noise: number;
}

/** The matrices whose eigenvalues a claim could mean. */
export function spectralSources(of: MatrixName, setting: Setting, count: number): Source[] {
  if (of.name === 'jacobian' && hasDelays(setting.model))
    throw new Doubt(say`with delays the characteristic equation is no polynomial, and has endlessly many roots`);
  if (count > setting.system.states.length) throw new Doubt(say`there are more eigenvalues than the model has states`);
  return [...sourcesOf(of, setting), ...usualSplitsOf(of, setting)];
}

/** The eigenvalues of a matrix, largest real part first. That of new infections is cut down to the size printed. */
export function rootsOf(of: MatrixName, source: Source, reading: Reading, count: number): Root[] {
  const whole = source.matrix(reading);
  const infected = of.name === 'ngm' ? infectedOf(reading.setting.system) : [];
  reading.setting.effort.spend(whole.length ** 3);
  const found = eigenvalues(count <= infected.length ? block(whole, infected) : whole);
  const floor = 1e-10 * Math.max(...found.map(modulus));
  return found
    .map((root): Root => {
      // Rounding splits a repeated eigenvalue by far more than it moves a simple one.
      const gaps = found
        .map((other) => distance(root, other))
        .filter((gap) => gap < 1e-4 * modulus(root) + 1e3 * floor);
      const noise = floor + 1e-8 * modulus(root) + Math.max(...gaps, 0);
      return { re: Math.abs(root.re) < floor ? 0 : root.re, im: Math.abs(root.im) < noise ? 0 : root.im, noise };
    })
    .sort((a, b) => b.re - a.re || b.im - a.im);
}
