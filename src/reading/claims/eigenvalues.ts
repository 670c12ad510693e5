import { groupBy, unique } from '../../math/collections.ts';
import { toText } from '../../math/print.ts';
import { CUES } from '../languages/cues.ts';
import type { Equality } from '../mentions/equalities.ts';
import { isNumeric } from '../notation/amounts.ts';
import { isBackground, wordsOf } from '../passages.ts';
import { holds, samplesOf, verdictOn } from '../proof/trials.ts';
import { restated } from '../tying/formulas.ts';
import { type DraftClaim, type ModelReading, modelsFor, type PaperReading } from './model-reading.ts';
import { addStep, ONLY_A_STEP, pointAt } from './steps.ts';

const MOST_LISTS = 3;

const LABELS = {
  dfe: 'The eigenvalues at the disease-free equilibrium',
  ngm: 'The eigenvalues of the next-generation matrix',
};

function claimOf(list: Equality[], { version }: ModelReading, { mentions }: PaperReading): DraftClaim | undefined {
  const values = list.flatMap(({ name, bodies, passage }) => {
    const isOwn = version.model.scope.find(name);
    const found = isOwn ? undefined : restated(bodies[bodies.length - 1], passage, version, mentions, [name]);
    return found && found.guesses.length === 0 && !isNumeric(found.expr) ? [toText(found.expr)] : [];
  });
  if (values.length === 0 || samplesOf(version).length === 0) return undefined;
  const [{ passage, phrase }] = list;
  const saysAt = (matrix: keyof typeof LABELS): string => `eigenvalues(${matrix}) = (${unique(values).join('; ')})`;
  const borneOut = (['dfe', 'ngm'] as const).find((matrix) => holds(verdictOn(saysAt(matrix), version)));
  const isClear = pointAt(passage, mentions) === 'dfe' && values.some((value) => value.startsWith('-'));
  if (!borneOut && !isClear) return undefined;
  return {
    kind: 'eigenvalues',
    says: saysAt(borneOut ?? 'dfe'),
    label: LABELS[borneOut ?? 'dfe'],
    passage,
    offset: phrase.start,
    holds: !!borneOut,
    doubt: borneOut ? undefined : ONLY_A_STEP,
  };
}

/** Makes a claim of each list of formulas such as `λ_1 = -μ`, in a sentence about eigenvalues. */
export function tieEigenvalues(paper: PaperReading): void {
  const stated = [...paper.mentions.equalities]
    .flatMap(([name, equalities]) => (/^\p{Ll}+_\d$/u.test(name) ? equalities : []))
    .filter(({ passage }) => !isBackground(passage) && CUES.eigenvalue.test(wordsOf(passage)));
  for (const all of [...groupBy(stated, ({ passage }) => passage).values()].slice(0, MOST_LISTS)) {
    // The shorthands that follow the list have another letter.
    const letterOf = ({ name }: Equality): string => name.replace(/_.*/, '');
    const [first] = all.toSorted((a, b) => a.phrase.start - b.phrase.start);
    const list = all.filter((one) => letterOf(one) === letterOf(first));
    const [model] = modelsFor(first.passage, paper.models);
    const claim = /^[a-dk]$/.test(letterOf(first)) ? undefined : claimOf(list, model, paper);
    if (claim) addStep([{ model, claim }]);
  }
}
