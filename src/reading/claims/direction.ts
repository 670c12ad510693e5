import { say } from '../../language/say.ts';
import { unique } from '../../math/collections.ts';
import { kindsOf } from '../../model/kind.ts';
import { CUES } from '../languages/cues.ts';
import { nameIn } from '../notation/names.ts';
import { isBackground, type Passage } from '../passages.ts';
import { missingAt } from '../proof/numbers.ts';
import { holds, samplesOf, verdictOn } from '../proof/trials.ts';
import { type ModelReading, modelsFor, type PaperReading } from './model-reading.ts';
import { addStep } from './steps.ts';

const MOST_TRIED = 3;

/** Whether a sentence says that the model has a bifurcation in one direction, and sets no condition. */
function statesDirection(passage: Passage): boolean {
  const { plain, kind } = passage;
  return (
    CUES.backward.test(plain) !== CUES.forward.test(plain) &&
    CUES.exhibits.test(plain) &&
    kind !== 'caption' &&
    !isBackground(passage) &&
    ![CUES.hedge, CUES.condition, CUES.specialCase, CUES.citation, /[<>]/].some((pattern) => pattern.test(plain))
  );
}

/** The one parameter that the text takes as that of the bifurcation. */
function parameterOf({ version }: ModelReading, { mentions: { text, lexicon } }: PaperReading): string | undefined {
  const names = text.passages
    .filter(({ plain }) => CUES.bifurcationParameter.test(plain))
    .flatMap(({ phrases }) => phrases.map(({ sides }) => lexicon.spelling(nameIn(sides[0])?.name ?? '')));
  const [only, rival] = unique(names).filter((name) => version.dynamics.parameters.includes(name));
  return rival ? undefined : only;
}

/** The direction of a bifurcation may depend on values that the sentence does not name, so it is kept only if it holds. */
export function tieDirections(paper: PaperReading): void {
  for (const passage of paper.mentions.text.passages.filter(statesDirection).slice(0, MOST_TRIED)) {
    const [model] = modelsFor(passage, paper.models);
    const [{ version }, parameter] = [model, parameterOf(model, paper)];
    if (!parameter || samplesOf(version).length === 0 || kindsOf(version.model).length > 0) continue;
    if (missingAt(version, { set: new Map() }).length > 0) continue;
    const isBackward = CUES.backward.test(passage.plain);
    const says = `${isBackward ? '' : 'not '}backward(${parameter})`;
    const label = isBackward
      ? say`The bifurcation is backward at the printed values`
      : say`The bifurcation is forward at the printed values`;
    if (holds(verdictOn(says, version)))
      addStep([{ model, claim: { kind: 'bifurcation', says, label, passage, holds: true } }]);
  }
}
