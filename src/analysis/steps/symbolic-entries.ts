import { differentiate } from '../../math/differentiate.ts';
import { type Expr, substitute, ZERO } from '../../math/expression.ts';
import type { MatrixName } from '../../model/case.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { bounded, derivationOf, isShort } from '../derivation.ts';
import { infectedOf } from '../infected.ts';
import type { Setting } from '../setting.ts';
import { invert } from '../symbolic-radius.ts';

const LONGEST_ENTRY = 160;

/** The entry of a matrix for two states as a formula, where a short one can be found. */
export function symbolicEntry(
  setting: Setting,
  { name, at }: MatrixName,
  row: number,
  column: number,
): Expr | undefined {
  const { system } = setting;
  const derivation = at === 'dfe' ? unlessDoubted(() => derivationOf(setting)) : undefined;
  const [i, j] = [row, column].map((state) => infectedOf(system).indexOf(state));
  const point = derivation?.dfe ?? new Map(derivation?.infected.map((state) => [state, ZERO]));
  const entry = bounded(setting, ({ algebra, shortener }) => {
    if (name === 'jacobian')
      return shortener.writeInParts(
        algebra.from(substitute(differentiate(system.rates[row], system.states[column]), point)),
      );
    if (!derivation || i < 0 || j < 0) return undefined;
    if (name !== 'inverse') return { F: derivation.f, V: derivation.v, ngm: derivation.matrix }[name]?.[i][j];
    const v = derivation.v.map((entries) => entries.map((value) => algebra.from(value)));
    return shortener.writeInParts(invert(algebra, v)[i][j]);
  });
  return entry && isShort(entry, LONGEST_ENTRY) ? entry : undefined;
}
