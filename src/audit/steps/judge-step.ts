import { completions, determined } from '../../analysis/missing.ts';
import { coincidentSettings, constrainedSettings, tiedSettings } from '../../analysis/sampling.ts';
import type { Setting } from '../../analysis/setting.ts';
import { say } from '../../language/say.ts';
import { unique } from '../../math/collections.ts';
import { symbolsOf } from '../../math/expression.ts';
import { IMAGINARY, R0 } from '../../model/case.ts';
import { attempt, Doubt, unlessDoubted } from '../../solver/doubt.ts';
import { conventionsFor, splitsFor } from '../conventions.ts';
import { judgeAbsent } from '../judge-value.ts';
import type { Reading } from '../measure.ts';
import { type Judgement, type Note, undetermined } from '../results.ts';
import { ENOUGH_SAMPLES, settingsWhere } from '../test-settings.ts';
import { type Cell, holdsNumbers, isFormula, type Step, type Way } from './cells.ts';
import {
  atPlausibleValues,
  branchesAt,
  formulaMisses,
  isWithinFivePercent,
  isWithinRounding,
  type Miss,
  missesAt,
} from './examine.ts';

const MOST_NAMED = 3;

const isNumeric = ({ printed }: Cell): boolean => !isFormula(printed);

interface Outcome {
  way: Way;
  reading: Reading;
  misses: Miss[];
  allowances: Note[];
  /** Why its numbers could not be judged. */
  doubt?: Doubt;
}

function settingsFor(reading: Reading, draw = tiedSettings): Setting[] {
  return settingsWhere((setting) => !!unlessDoubted(() => branchesAt(reading, setting).length), reading, draw);
}

/** Numbers are judged at the paper's values, which must settle them. */
function numberMisses(way: Way, reading: Reading): Miss[] {
  const numbersAt = (setting: Setting): number[] =>
    branchesAt(reading, setting).flatMap(
      (at) =>
        way.candidates?.(at).flatMap(({ re, im }) => [re, im]) ??
        way
          .cells(at)
          .filter(isNumeric)
          .map(({ computed }) => computed),
    );
  const { setting, numbers } = determined(
    reading.setting,
    (complete) => ({ setting: complete, numbers: numbersAt(complete) }),
    (result) => result.numbers,
  );
  if (numbers.length === 0) throw new Doubt(say`there is no endemic equilibrium at the paper's values`);
  return missesAt(way, reading, setting, isNumeric);
}

function outcomeOf(step: Step, way: Way, reading: Reading, samples: Reading[], settings: Setting[]): Outcome {
  const cells = way.cells({ ...samples[0], r0: reading.r0 });
  const formulas = cells.every(isNumeric)
    ? []
    : formulaMisses(way, reading, settings, Math.min(ENOUGH_SAMPLES, settings.length));
  if (!formulas) throw new Doubt(say`the formulas could not be evaluated at enough settings`);
  const numbers = cells.some(isNumeric) ? attempt(() => numberMisses(way, reading)) : [];
  const allowances = new Set<Note>();
  const misses = [...formulas, ...(numbers instanceof Doubt ? [] : numbers)].filter((miss) => {
    if (step.relation === '≈' && isWithinFivePercent(miss)) return !allowances.add('within-5-percent');
    return !(isNumeric(miss.cell) && isWithinRounding(way, miss) && allowances.add('rounded-inputs'));
  });
  misses.sort((a, b) => a.index - b.index);
  return { way, reading, misses, allowances: [...allowances], doubt: numbers instanceof Doubt ? numbers : undefined };
}

function cleared(step: Step, { way, allowances, doubt }: Outcome, notes: Note[], tried: number): Judgement {
  if (doubt) throw doubt;
  const all = unique([...way.notes, ...notes, ...allowances]);
  const how = allowances.includes('rounded-inputs')
    ? say`${step.whole} agrees with the model, within the rounding of the printed inputs.`
    : allowances.length > 0
      ? say`${step.whole} agrees with the model, within 5%.`
      : tried > 1
        ? say`${step.whole} agrees with the model at all ${tried} settings tried.`
        : say`${step.whole} agrees with the model to the printed digits.`;
  return {
    verdict: allowances.length > 0 || all.includes('same-threshold') ? 'approximate' : 'reproduced',
    computed: null,
    notes: all,
    message: `${how} ${way.words}`.trim(),
  };
}

/** What the paper may assume without saying, under which its formulas would hold. */
function assumption({ way, reading, misses }: Outcome): string | undefined {
  if (misses.some(({ cell }) => isNumeric(cell))) return undefined;
  const centres = completions(reading.setting);
  const holdsUnder = (draw: typeof tiedSettings): boolean => {
    const drawn = settingsFor(reading, draw).filter((setting) => !centres.includes(setting));
    return formulaMisses(way, reading, drawn, ENOUGH_SAMPLES)?.length === 0;
  };
  if (holdsUnder(constrainedSettings) || holdsUnder(coincidentSettings))
    return say`It agrees with the model as long as equal parameters stay equal, zeros stay zero and shares keep their sum. The paper may assume so.`;
  const atPaper = unlessDoubted(() => missesAt(way, reading, centres[0], () => true));
  return misses.every(({ cell }) => holdsNumbers(cell.printed)) && atPaper?.every((miss) => isWithinRounding(way, miss))
    ? say`Its formulas hold numbers, and agree at the paper's values alone. They may stand for parameters.`
    : undefined;
}

/** Finite differences must put each differing cell where the symbolic derivatives do. */
function confirm({ way, misses }: Outcome): void {
  for (const { index, cell, reading } of misses.slice(0, MOST_NAMED)) {
    const { computed } = way.cells({ ...reading, route: 'second' })[index];
    if (!(Math.abs(computed - cell.computed) < 0.1 * Math.abs(cell.stated - cell.computed)))
      throw new Doubt(say`finite differences of the rates do not bear out our derivatives`);
  }
}

function contradiction(step: Step, outcome: Outcome): Judgement {
  const { way, misses } = outcome;
  const items = misses.filter((miss, i) => misses.findIndex(({ cell }) => cell.item === miss.cell.item) === i);
  const shown = items.slice(0, MOST_NAMED).map((miss) => atPlausibleValues(way, outcome.reading, miss));
  const named = shown.map(({ cell, reading }) => way.describe?.(cell, reading));
  const more = items.length > MOST_NAMED ? say`So do ${items.length - MOST_NAMED} more.` : '';
  const message = [...named, more, way.summary?.(shown[0].reading), way.words].filter(Boolean).join(' ');
  if (step.unsure) return undetermined(`${step.unsure} ${message}`);
  confirm(outcome);
  const differing = items.map(({ cell }) => cell.item);
  return { verdict: 'contradicted', impact: 'value', computed: null, notes: [], message, differing };
}

/** The verdict on a matrix, or on what is read off one. Formulas must hold at any values, and numbers at the paper's. */
export function judgeStep(step: Step, given: Reading): Judgement {
  const reading: Reading = { ...given, states: step.at };
  const symbols = symbolsOf(...step.written);
  const hasFormulas = [...symbols].some((name) => name !== IMAGINARY);
  const [complete] = completions(reading.setting);
  const settings = hasFormulas ? settingsFor(reading) : [complete];
  if (hasFormulas && settings.length < ENOUGH_SAMPLES)
    throw new Doubt(say`there are too few settings to test the formulas at`);
  const branches = branchesAt(reading, settings[0]);
  if (branches.length === 0 && reading.setting.missing.some(({ name }) => !name.endsWith('(0)')))
    throw new Doubt(say`whether there is an endemic equilibrium depends on inputs that are not given`);
  if (branches.length === 0) return judgeAbsent({ ...reading, setting: complete });
  const meanings = [
    { notes: [], r0: reading.r0 },
    ...(symbols.has(R0) ? [...conventionsFor(settings[0]), ...splitsFor(settings[0])] : []),
  ];
  const failed: Outcome[] = [];
  for (const first of branches) {
    const others = branchesAt(reading, settings[settings.length - 1]);
    const samples = hasFormulas ? [first, others[first.branch ?? 0] ?? others[0]] : [first];
    for (const way of step.ways(samples)) {
      for (const { notes, r0 } of meanings) {
        const outcome = attempt(() => outcomeOf(step, way, { ...reading, r0 }, samples, settings));
        if (outcome instanceof Doubt) {
          if (failed.length === 0) throw outcome;
        } else if (outcome.misses.length === 0) return cleared(step, outcome, notes, settings.length);
        else failed.push(outcome);
      }
    }
  }
  const closest = failed
    .filter(({ way }) => way.describe)
    .reduce((best, outcome) => (outcome.misses.length < best.misses.length ? outcome : best));
  const assumed = assumption(closest);
  return assumed ? undetermined(assumed) : contradiction(step, closest);
}
