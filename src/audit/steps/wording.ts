import { say } from '../../language/say.ts';
import type { Expr } from '../../math/expression.ts';
import { formatNumber } from '../../model/numbers.ts';
import type { Eigenvalue } from '../../solver/matrices.ts';
import type { Reading } from '../measure.ts';
import { isFormula } from './cells.ts';

export const formatComplex = ({ re, im }: Eigenvalue): string =>
  im === 0 ? formatNumber(re) : `${formatNumber(re)} ${im < 0 ? '−' : '+'} ${formatNumber(Math.abs(im))} i`;

/** The two values of something that differs, and where they were taken. */
export function bothSides(printed: Expr, stated: string, computed: string, { setting, example }: Reading): string {
  if (!isFormula(printed)) return say`the paper has ${stated}, and we compute ${computed}`;
  if (example) return say`with ${example}, its formula gives ${stated}, and the model ${computed}`;
  const isOwn = example === '' || setting.model.parameters.every(({ name }) => !setting.changes.has(name));
  return isOwn
    ? say`at the paper's values its formula gives ${stated}, and the model ${computed}`
    : say`at other values of the parameters its formula gives ${stated}, and the model ${computed}`;
}
