import { infectedOf } from '../../analysis/infected.ts';
import { entrywise, valueAt } from '../../analysis/steps/jacobian.ts';
import { symbolicEntry } from '../../analysis/steps/symbolic-entries.ts';
import type { System } from '../../analysis/system.ts';
import { say, translated } from '../../language/say.ts';
import { isClose } from '../../math/evaluate.ts';
import { add, type Expr, isNumber, neg } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { hasDelays } from '../../model/kind.ts';
import { formatNumber, marked, markedList } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { pointOf, type Reading } from '../measure.ts';
import type { Note } from '../results.ts';
import { statesAt } from './arrangement.ts';
import { type Cell, isFormula, type Step, type Way } from './cells.ts';
import { judgeStep } from './judge-step.ts';
import { expectedStates, Layout, type PrintedMatrix, plainLayout, valuesOf } from './matrix-layout.ts';
import { ANOTHER_SPLIT, matrixOf, type Source, sourcesOf, usualSplitsOf } from './sources.ts';
import { isAdmissible, splitByTerms } from './splits.ts';
import { bothSides } from './wording.ts';

function describeEntry(claim: PrintedMatrix, { arrangement }: Layout, cell: Cell, reading: Reading): string {
  const { setting } = reading;
  const [i, j] = [Math.floor(cell.item / claim.rows.length), cell.item % claim.rows.length];
  const found = isFormula(cell.printed) ? symbolicEntry(setting, claim.of, ...statesAt(arrangement, i, j)) : undefined;
  const ours = found && (arrangement.sign < 0 ? neg(found) : found);
  const isSame = ours && isClose(valueAt(setting, pointOf(reading, claim.of.at), ours), cell.computed, 1e-8);
  const states = [i, j].map((k) => marked(setting.system.states[arrangement.order[k]]));
  const sides = isSame
    ? say`the paper has ${marked(toText(cell.printed))}, and we derive ${marked(toText(ours))}`
    : bothSides(cell.printed, formatNumber(cell.stated), formatNumber(cell.computed), reading);
  return say`The entry in row ${i + 1}, column ${j + 1} (${states.join(', ')}) differs: ${sides}.`;
}

function wayOf(claim: PrintedMatrix, source: Source, samples: Reading[]): Way {
  const layout = new Layout(claim, source, samples);
  const { order, transposed, sign } = layout.arrangement;
  const { system } = samples[0].setting;
  const isReordered = order.join() !== expectedStates(claim, system).join();
  const remarks: [boolean, Note, string][] = [
    [
      isReordered,
      'reordered',
      say`We take its rows as those of ${markedList(order.map((state) => system.states[state]))}.`,
    ],
    [transposed, 'reordered', say`It is printed transposed.`],
    [sign < 0, 'opposite-sign', say`The paper gives V the opposite sign, so that the Jacobian is F + V.`],
  ];
  const made = remarks.filter(([applies]) => applies);
  return {
    notes: [...source.notes, ...made.map(([, note]) => note)],
    words: [source.words, ...made.map(([, , words]) => words)].filter(Boolean).join(' '),
    cells: (reading) => layout.cells(reading),
    describe: (cell, reading) => describeEntry(claim, layout, cell, reading),
  };
}

/** Any F and V with admissible signs are a valid split, if they make up the Jacobian. */
function* asPair(f: Expr[][], v: Expr[][], claim: PrintedMatrix, samples: Reading[]): Generator<Way> {
  for (const sign of f.length === v.length ? [1, -1] : []) {
    const signed = (): number[][] => entrywise(valuesOf(v, samples[0]), (value) => sign * value);
    if (!unlessDoubted(() => isAdmissible(valuesOf(f, samples[0]), signed()))) continue;
    const rows = f.map((row, i) => row.map((entry, j) => add([entry, sign > 0 ? neg(v[i][j]) : v[i][j]])));
    const matrix = (reading: Reading) => matrixOf({ name: 'jacobian', at: 'dfe' }, reading);
    const source: Source = { notes: ['same-threshold'], words: translated(ANOTHER_SPLIT), matrix };
    yield { ...wayOf({ ...claim, of: { name: 'F', at: 'dfe' }, rows }, source, samples), describe: undefined };
  }
}

function* waysOf(claim: PrintedMatrix, partners: PrintedMatrix[], given: Reading, samples: Reading[]): Generator<Way> {
  const { of, rows } = claim;
  const [{ setting }] = samples;
  for (const source of sourcesOf(of, setting)) yield wayOf(claim, source, samples);
  for (const { rows: other } of partners)
    yield* of.name === 'F' ? asPair(rows, other, claim, samples) : asPair(other, rows, claim, samples);
  // Beside a V that is ours, only our F makes up the Jacobian, and likewise the other way round.
  const isOurs = (partner: PrintedMatrix): boolean =>
    unlessDoubted(() => judgeStep(matrixStep(partner, [], given), given).verdict) === 'reproduced';
  if (partners.some(isOurs)) return;
  for (const source of usualSplitsOf(of, setting)) yield wayOf(claim, source, samples);
  if ((of.name !== 'F' && of.name !== 'V') || rows.length !== infectedOf(setting.system).length) return;
  const sample = rows.flat().every((entry) => isNumber(entry, 0) || isFormula(entry))
    ? samples[samples.length - 1]
    : samples[0];
  const source = splitByTerms(of.name, plainLayout(claim, samples).overlaid(sample), sample);
  if (source) yield { ...wayOf(claim, source, samples), describe: undefined };
}

function unsureOf(claim: PrintedMatrix, system: System): string | undefined {
  if (claim.of.name === 'jacobian' && hasDelays(system.model))
    return say`With delays the paper may keep the delayed terms apart, while we add them in.`;
  const expected = expectedStates(claim, system).length;
  return claim.rows.length === expected
    ? undefined
    : say`The matrix has ${claim.rows.length} rows and ours ${expected}, so it may be that of another system.`;
}

/** A printed matrix as a step. `others` are the matrices that the paper prints for the same setting. */
export function matrixStep(claim: PrintedMatrix, others: PrintedMatrix[], reading: Reading): Step {
  const partners = others.filter(({ of }) => ['FV', 'VF'].includes(of.name + claim.of.name));
  return {
    at: claim.of.at,
    relation: claim.relation,
    written: claim.rows.flat(),
    whole: say`Every entry`,
    ways: (samples) => waysOf(claim, partners, reading, samples),
    unsure: unsureOf(claim, reading.setting.system),
  };
}
