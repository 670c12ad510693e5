import { phrase, translated } from '../../language/say.ts';
import { groupBy, unique } from '../../math/collections.ts';
import { toText } from '../../math/print.ts';
import { CUES } from '../languages/cues.ts';
import type { Equality } from '../mentions/equalities.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { isNumeric } from '../notation/amounts.ts';
import { spell } from '../notation/atom.ts';
import { isBackground, wordsOf } from '../passages.ts';
import { samplesOf } from '../proof/trials.ts';
import { restated } from '../tying/formulas.ts';
import type { Version } from '../tying/version.ts';
import { type DraftClaim, modelsFor, type PaperReading } from './model-reading.ts';
import { addStep, ONLY_A_STEP, pointAt, tryStep } from './steps.ts';

const MOST_LISTS = 4;

const LABELS = {
  dfe: phrase('The eigenvalues at the disease-free equilibrium'),
  endemic: phrase('The eigenvalues at the endemic equilibrium'),
  ngm: phrase('The eigenvalues of the next-generation matrix'),
};

const COMPLEX = /^(-?[\d.]+(?:e-?\d+)?)([-+±])([\d.]+(?:e-?\d+)?)[iI]$/;

interface Eigenvalue {
  text: string;
  isNumber: boolean;
}

function valuesOf({ name, bodies, passage }: Equality, version: Version, mentions: Mentions): Eigenvalue[] {
  if (version.model.scope.find(name)) return [];
  const body = bodies[bodies.length - 1];
  const [, real, sign, imaginary] = COMPLEX.exec(spell(body).replaceAll(' ', '')) ?? [];
  if (real)
    return [...(sign === '±' ? '+-' : sign)].map((one) => ({ text: `${real} ${one} ${imaginary}i`, isNumber: true }));
  const found = restated(body, passage, version, mentions, [name]);
  return found?.guesses.length === 0 && toText(found.expr) !== '0'
    ? [{ text: toText(found.expr), isNumber: isNumeric(found.expr) }]
    : [];
}

function claimOf(list: Equality[], version: Version, mentions: Mentions): DraftClaim | undefined {
  const values = list.flatMap((equality) => valuesOf(equality, version, mentions));
  if (values.length === 0 || samplesOf(version).length === 0) return undefined;
  const [{ passage, phrase }] = list;
  const areNumbers = values.every(({ isNumber }) => isNumber);
  const spot = { passage, offset: phrase.start };
  // Those of the next generation are never negative, and may follow words about the disease-free point.
  const named = values.some(({ text }) => text.startsWith('-')) ? pointAt(passage, mentions) : undefined;
  // `-μ` is often an eigenvalue at both points, and agreeing at the other one would confirm nothing.
  if (named === 'endemic' && !areNumbers) return undefined;
  let failing: DraftClaim | undefined;
  for (const matrix of areNumbers ? (['dfe', 'endemic'] as const) : (['dfe', 'ngm'] as const)) {
    const says = `eigenvalues(${matrix}) = (${unique(values.map(({ text }) => text)).join('; ')})`;
    const outcome = tryStep(says, version, areNumbers ? spot : undefined);
    const claim = outcome && { kind: 'eigenvalues', says, label: translated(LABELS[matrix]), ...spot, ...outcome };
    if (claim?.holds) return claim;
    if (claim && matrix === named) failing = { ...claim, doubt: translated(ONLY_A_STEP) };
  }
  return failing;
}

const letterOf = ({ name }: Equality): string => name.replace(/_.*/, '');

/** Makes a claim of each list such as `λ_1 = -μ, λ_2 = …`, in a sentence about eigenvalues. */
export function tieEigenvalues({ mentions, models }: PaperReading): void {
  // The first letters of the alphabet, and k, name coefficients and shorthands.
  const stated = [...mentions.equalities]
    .flatMap(([name, equalities]) => (/^(?![a-dk]_)\p{Ll}+_(\d+|\{[\d,]+\})$/u.test(name) ? equalities : []))
    .filter(({ passage }) => !isBackground(passage) && CUES.eigenvalue.test(wordsOf(passage)));
  for (const all of [...groupBy(stated, ({ passage }) => passage).values()].slice(0, MOST_LISTS)) {
    const [first] = all.sort((a, b) => a.phrase.start - b.phrase.start);
    const [model] = modelsFor(first.passage, models);
    const list = all.filter((one) => letterOf(one) === letterOf(first));
    const claim = claimOf(list, model.version, mentions);
    if (claim) addStep([{ model, claim }]);
  }
}
