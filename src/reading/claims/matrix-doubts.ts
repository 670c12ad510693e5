import { diseaseFreePoint } from '../../analysis/disease-free.ts';
import { say, translated } from '../../language/say.ts';
import { indices } from '../../math/collections.ts';
import { differentiate } from '../../math/differentiate.ts';
import { isClose } from '../../math/evaluate.ts';
import { type Expr, sym, symbolsOf } from '../../math/expression.ts';
import { inline } from '../../model/model.ts';
import type { Passage } from '../passages.ts';
import { parametersIn } from '../proof/other-meanings.ts';
import { samplesOf, valueAt } from '../proof/trials.ts';
import { doubtAbout, type ModelReading, type PaperReading } from './model-reading.ts';
import { ONLY_A_STEP } from './steps.ts';

export type MatrixName = 'ngm_F' | 'ngm_V' | 'ngm_V^-1' | 'ngm' | 'jacobian(dfe)' | 'jacobian(endemic)';

const MOST_SLIPS = 2;
/** Of the entries that are not nought, so many must agree for each that does not. */
const AGREEING_PER_SLIP = 4;

/**
 * Why a matrix that differs may be right all the same. Only a slip in an entry or two counts, in a whole Jacobian that
 * otherwise agrees in the order of the states, where nothing that papers often assume could explain it.
 */
export function doubtOnMatrix(
  name: MatrixName,
  rows: Expr[][],
  passage: Passage,
  model: ModelReading,
  paper: PaperReading,
): string | undefined {
  const { version, claims, family } = model;
  const { states } = version.model;
  const general = doubtAbout(model, passage, paper);
  if (general || name !== 'jacobian(dfe)' || rows.length !== states.length) return general ?? translated(ONLY_A_STEP);
  const [setting] = samplesOf(version);
  const entries = indices(rows.length).flatMap((i) =>
    states.map((state, j) => {
      const exact = differentiate(inline(version.model, states[i].rate), state.name);
      const [printed, computed] = [rows[i][j], exact].map((expr) => valueAt(expr, setting));
      return { row: i, exact, printed, computed, agrees: isClose(printed, computed, 1e-7, 1e-300) };
    }),
  );
  const slips = entries.filter(({ agrees }) => !agrees);
  const agreeing = entries.filter(({ agrees, computed }) => agrees && computed !== 0);
  const isSlip = slips.length > 0 && slips.length <= MOST_SLIPS;
  if (!isSlip || agreeing.length < AGREEING_PER_SLIP * slips.length) return translated(ONLY_A_STEP);
  if (slips.some((slip) => slip.printed === 0)) return say`It may have been reduced by adding rows to one another.`;
  if (!claims.some((claim) => claim.kind === 'r0-formula' && claim.holds && !claim.scenario))
    return say`No formula for R0 bears our reading of the system out.`;
  if (paper.models.length > 1 || family.printings.length > 1 || family.forms.length > 0)
    return say`The paper prints the system in several forms, and the matrix may be that of another.`;
  const printed = new Set(rows.flat().flatMap((entry) => parametersIn(entry, version)));
  if (
    slips.some(({ exact, computed }) => computed !== 0 && parametersIn(exact, version).some((one) => !printed.has(one)))
  )
    return say`It lacks a parameter of the system, and may be for a special case.`;
  const point = diseaseFreePoint(setting);
  const dependsOnPoint = (expr: Expr): boolean =>
    states.some((state, k) => point[k] !== 0 && symbolsOf(expr).has(state.name));
  if (slips.some(({ exact }) => dependsOnPoint(exact)))
    return say`The entry depends on the size of the population, which the paper may take otherwise.`;
  const isTotal = (one: string): boolean =>
    version.dynamics.definitions.has(one) && dependsOnPoint(inline(version.model, sym(one)));
  return [...symbolsOf(...slips.map(({ row }) => states[row].rate))].some(isTotal)
    ? say`The paper may hold a total constant, which we take as the sum of its states.`
    : undefined;
}
