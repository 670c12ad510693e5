import { say, translated } from '../../language/say.ts';
import { substitute, sym, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { inline } from '../../model/model.ts';
import type { Equality } from '../mentions/equalities.ts';
import { isBackground } from '../passages.ts';
import { parametersIn } from '../proof/other-meanings.ts';
import { samplesOf } from '../proof/trials.ts';
import { restated, stateMarked } from '../tying/formulas.ts';
import { type DraftClaim, type ModelReading, modelsFor, type PaperReading } from './model-reading.ts';
import { addStep, ONLY_A_STEP, pointAt } from './steps.ts';

const MOST_FORMS = 8;

function claimOf(
  { name, bodies, passage, phrase }: Equality,
  { version }: ModelReading,
  { mentions }: PaperReading,
): DraftClaim | undefined {
  const states = [...version.dynamics.rates.keys()];
  const state = states.includes(name) ? undefined : stateMarked(name, states);
  const found = state && restated(bodies[bodies.length - 1], passage, version, mentions);
  if (!found || found.guesses.length > 0 || parametersIn(found.expr, version).length === 0) return undefined;
  // One component is often given in terms of another.
  const written = inline(version.model, found.expr);
  const others = states.filter((other) => symbolsOf(written).has(other));
  const form = substitute(written, new Map(others.map((other) => [other, sym(`endemic(${other})`)])));
  return {
    kind: 'endemic',
    says: `endemic(${state}) = ${toText(others.length > 0 ? form : found.expr)}`,
    label: say`The closed form of ${state} at the endemic equilibrium`,
    passage,
    offset: phrase.start,
    holds: false,
    doubt: translated(ONLY_A_STEP),
  };
}

/** Makes claims of the formulas for starred states, as in `I^* = μ(R_0 - 1)/β`, where the text is about the endemic point. */
export function tieClosedForms(paper: PaperReading): void {
  const starred = [...paper.mentions.equalities.values()]
    .flat()
    .filter(({ name, inverse, passage }) => name.includes('*') && !inverse && !isBackground(passage))
    .sort((a, b) => a.passage.order - b.passage.order);
  const seen = new Set<string>();
  for (const equality of starred) {
    const { name, passage } = equality;
    if (seen.has(name) || seen.size >= MOST_FORMS || pointAt(passage, paper.mentions) !== 'endemic') continue;
    const [model] = modelsFor(passage, paper.models);
    const { version } = model;
    // Without births there is no single endemic point to compare with.
    if (version.openness?.loose.length || version.kind.period || samplesOf(version).length === 0) continue;
    const claim = claimOf(equality, model, paper);
    if (!claim) continue;
    seen.add(name);
    addStep([{ model, claim }]);
  }
}
