import { phrase, translated } from '../../language/say.ts';
import { type Expr, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { hasDelays } from '../../model/kind.ts';
import { CUES } from '../languages/cues.ts';
import type { StatedMatrix } from '../mentions/matrices.ts';
import { isBackground, wordsOf } from '../passages.ts';
import { samplesOf, verdictOn } from '../proof/trials.ts';
import { restated } from '../tying/formulas.ts';
import { doubtOnMatrix, type MatrixName } from './matrix-doubts.ts';
import { type DraftClaim, type ModelReading, modelsFor, type PaperReading } from './model-reading.ts';
import { addStep, ONLY_A_STEP, pointAt, tryStep } from './steps.ts';

const MOST_MATRICES = 12;

const LABELS: Record<MatrixName, string> = {
  ngm_F: phrase('The matrix F of new infections'),
  ngm_V: phrase('The matrix V of transitions'),
  'ngm_V^-1': phrase('The inverse of V'),
  ngm: phrase('The next-generation matrix'),
  'jacobian(dfe)': phrase('The Jacobian at the disease-free equilibrium'),
  'jacobian(endemic)': phrase('The Jacobian at the endemic equilibrium'),
};

/** Each usual title, and whether papers give it to nothing else. */
const TITLES: [RegExp, MatrixName, boolean][] = [
  [/^F[*.]?V⁻$/, 'ngm', true],
  [/^V⁻$/, 'ngm_V^-1', true],
  [/^F(\([^()]*\))?$/, 'ngm_F', true],
  [/^V(\([^()]*\))?$/, 'ngm_V', true],
  [/^(D?F(_\w+|')|DF|f|T)(\([^()]*\))?$/, 'ngm_F', false],
  [/^(D?V(_\w+|')|DV|v|Sigma)(\([^()]*\))?$/, 'ngm_V', false],
  [/^([KG](_L)?|NGM)$/, 'ngm', false],
];

/** What a matrix may be, and whether that is clear, with the point that it is taken at. If not, only a match counts. */
function nameOf({ title, passage }: StatedMatrix, { mentions }: PaperReading): [MatrixName, boolean] | undefined {
  const plain = title.replace(/\^\(?-1\)?/, '⁻');
  const [, name, isClear = false] = TITLES.find(([pattern]) => pattern.test(plain)) ?? [];
  if (name) return [name, isClear];
  if (!/^J[^-+⁻]*$/.test(plain)) return CUES.jacobian.test(wordsOf(passage)) ? ['jacobian(dfe)', false] : undefined;
  const point = pointAt(passage, mentions);
  // A bare J may be the general Jacobian, which holds at the disease-free point as at any other.
  return point === 'endemic' && plain !== 'J' && !/0/.test(plain)
    ? ['jacobian(endemic)', true]
    : ['jacobian(dfe)', point === 'dfe'];
}

/** Whether the paper splits the system into F and V as we do. Otherwise their products differ from ours, and rightly. */
const splitsAlike = ({ claims, version }: ModelReading): boolean =>
  claims.some(({ says }) => says.startsWith('ngm_V =') && verdictOn(says, version)?.verdict === 'reproduced');

function claimOf(matrix: StatedMatrix, model: ModelReading, paper: PaperReading): DraftClaim | undefined {
  const { version } = model;
  const { cells, passage, phrase } = matrix;
  const [name, isClear] = nameOf(matrix, paper) ?? [];
  // With a delay, a Jacobian is printed in parts or with the characteristic root in it.
  if (!name || samplesOf(version).length === 0 || (name.startsWith('j') && hasDelays(version.model))) return undefined;
  const entries = cells.map((row) => row.map((cell) => restated(cell, passage, version, paper.mentions)));
  if (entries.flat().some((entry) => entry?.guesses.length !== 0)) return undefined;
  const rows = entries.map((row) => row.map((entry) => entry?.expr as Expr));
  const says = `${name} = [${rows.map((row) => `[${row.map(toText).join(', ')}]`).join(', ')}]`;
  const claim = {
    kind: name.startsWith('j') ? 'jacobian' : 'matrix',
    says,
    label: translated(LABELS[name]),
    passage,
    offset: phrase.start,
  };
  const areNumbers = symbolsOf(...rows.flat()).size === 0;
  // In symbols it takes a search for the point at many settings, which is left to the audit.
  if (name === 'jacobian(endemic)' && !areNumbers)
    return version.openness?.loose.length ? undefined : { ...claim, holds: false, doubt: translated(ONLY_A_STEP) };
  const outcome = tryStep(says, version, areNumbers ? claim : undefined);
  if (outcome?.holds) return { ...claim, ...outcome };
  if (!outcome || !isClear || ((name === 'ngm' || name === 'ngm_V^-1') && !splitsAlike(model))) return undefined;
  return {
    ...claim,
    ...outcome,
    doubt: areNumbers ? translated(ONLY_A_STEP) : doubtOnMatrix(name, rows, passage, model, paper),
  };
}

/** Makes claims of the printed F, V and their products, and of Jacobians. */
export function tieMatrices(paper: PaperReading): void {
  const named = paper.mentions.matrices.filter((matrix) => !isBackground(matrix.passage) && nameOf(matrix, paper));
  for (const matrix of named.slice(0, MOST_MATRICES)) {
    const options = [];
    for (const [i, model] of modelsFor(matrix.passage, paper.models).entries()) {
      const claim = claimOf(matrix, model, paper);
      if (claim && (claim.holds || i === 0)) options.push({ model, claim });
      if (claim?.holds) break;
    }
    // The general Jacobian and its value at the point would show one slip twice.
    const next = named[named.indexOf(matrix) + 1];
    const isRestated =
      matrix.title === 'J' &&
      /^J./.test(next?.title) &&
      next.passage.order - matrix.passage.order < 4 &&
      nameOf(next, paper)?.[0] === 'jacobian(dfe)';
    addStep(options.filter(({ claim }) => claim.holds || !isRestated));
  }
}
