import { endemicEquilibria } from '../../analysis/endemic.ts';
import type { Setting } from '../../analysis/setting.ts';
import { indices } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import { asNumeral } from '../../math/expression.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import type { Sides } from '../comparison.ts';
import { counterExample } from '../counter-example.ts';
import { printedInterval } from '../digits.ts';
import type { Reading } from '../measure.ts';
import { roundingRange } from '../rounding.ts';
import { type Cell, fits, isFormula, type Way } from './cells.ts';

/** A cell that differs, and where. */
export interface Miss {
  index: number;
  cell: Cell;
  reading: Reading;
}

/** One reading for each equilibrium that a step could mean. */
export const branchesAt = (reading: Reading, setting: Setting): Reading[] =>
  indices(reading.states === 'endemic' ? endemicEquilibria(setting).length : 1).map((branch) => ({
    ...reading,
    setting,
    branch,
  }));

/** The cells that differ in one setting, at the equilibrium that comes closest. */
export function missesAt(way: Way, reading: Reading, setting: Setting, counts: (cell: Cell) => boolean): Miss[] {
  const gap = (misses: Miss[]): number =>
    misses.reduce(
      (sum, { cell: { stated, computed } }) => sum + Math.abs(stated - computed) / Math.hypot(stated, computed),
      0,
    );
  const branches = branchesAt(reading, setting).map((at) =>
    way.cells(at).flatMap((cell, index) => (counts(cell) && !fits(cell) ? [{ index, cell, reading: at }] : [])),
  );
  return branches.sort((a, b) => gap(a) - gap(b))[0] ?? [];
}

/** Each formula that fails in some setting, with the first such setting. Undefined where too few can be computed. */
export function formulaMisses(way: Way, reading: Reading, settings: Setting[], enough: number): Miss[] | undefined {
  const found = settings
    .map((setting) => unlessDoubted(() => missesAt(way, reading, setting, ({ printed }) => isFormula(printed))))
    .filter((misses) => misses !== undefined);
  if (found.length < enough) return undefined;
  return found.flat().filter((miss, i, all) => all.findIndex(({ index }) => index === miss.index) === i);
}

/** The same miss of a formula at plausible values. A number's miss is at the paper's already. */
export function atPlausibleValues(way: Way, reading: Reading, miss: Miss): Miss {
  if (!isFormula(miss.cell.printed)) return miss;
  const missAt = (setting: Setting): Miss | undefined =>
    missesAt(way, reading, setting, ({ printed }) => isFormula(printed)).find(({ index }) => index === miss.index);
  const sidesAt = (setting: Setting): Sides | undefined => {
    if (branchesAt(reading, setting).length === 0) return undefined;
    const { computed = 0, stated = 0 } = missAt(setting)?.cell ?? {};
    return { left: [computed], right: [stated] };
  };
  const found = counterExample(reading, sidesAt, [miss.reading.setting]);
  const shown = found && unlessDoubted(() => missAt(found.setting));
  return shown ? { ...shown, reading: { ...shown.reading, example: found.values } } : miss;
}

/** Whether the rounding of the inputs, and of the numbers in a formula, can close a gap. */
export function isWithinRounding(way: Way, { index, cell, reading }: Miss): boolean {
  const numeral = asNumeral(cell.printed);
  const gap = (at: Reading): number => {
    const { computed, stated } = way.cells(at)[index];
    return computed - stated;
  };
  const [low, high] = roundingRange(reading, gap, numeral ? [] : [cell.printed]);
  const [least, most] = printedInterval(cell.stated, numeral);
  return low + cell.stated <= most && high + cell.stated >= least;
}

export const isWithinFivePercent = ({ cell }: Miss): boolean => isClose(cell.computed, cell.stated, 0.05);
