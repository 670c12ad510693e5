import type { Document } from '../document/document.ts';
import type { SourceFile } from '../math/input-error.ts';
import { kindsOf } from '../model/kind.ts';
import { tieClosedForms } from './claims/closed-forms.ts';
import { tieConclusions } from './claims/conclusions.ts';
import { tieDerived } from './claims/derived.ts';
import { tieDirections } from './claims/direction.ts';
import { tieEigenvalues } from './claims/eigenvalues.ts';
import { tieFormulas } from './claims/formulas.ts';
import { tieMatrices } from './claims/matrices.ts';
import type { ModelReading, PaperReading } from './claims/model-reading.ts';
import { tieNumbers } from './claims/numbers.ts';
import { tieOptimality } from './claims/optimality.ts';
import { tiePoints } from './claims/points.ts';
import { tieSensitivities } from './claims/sensitivities.ts';
import { CUES } from './languages/cues.ts';
import { type Mentions, mentionsIn } from './mentions/mentions.ts';
import { isBackground, textOf } from './passages.ts';
import { bestVersion } from './proof/choose.ts';
import { agreeingMatrices } from './proof/matrices.ts';
import { refuse } from './refusal.ts';
import { type Family, familiesOf } from './tying/families.ts';
import type { Unread } from './unread.ts';

const [MOST_TRIED, MOST_DRAFTED] = [8, 4];

const sizeOf = ({ printings: [{ states, first }], derived }: Family): number =>
  states.length - (derived ? 0.5 : 0) - (isBackground(first) ? 100 : 0);

function modelsOf(
  families: Family[],
  mentions: Mentions,
  notes: Unread[],
): { models: ModelReading[]; failed: Family[] } {
  const tried = [...families].sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_TRIED);
  const read = tried.flatMap((family): ModelReading[] => {
    const version = bestVersion(family, mentions);
    if (!Array.isArray(version))
      return [
        {
          family,
          version,
          claims: [],
          formulas: [],
          matrices: agreeingMatrices(version, mentions),

          support: new Set(),
        },
      ];
    notes.push(...version);
    return [];
  });
  // Equations in which the engine finds no infection are the model only if the paper has no other.
  const isWhole = ({ version }: ModelReading): boolean =>
    version.model.states.length === version.choices.system.states.length;
  const epidemic = read.filter(
    (model) => isWhole(model) && (model.version.openness || model.version.model.states.length > 2),
  );
  const models = epidemic.length > 0 ? epidemic : read.slice(0, 1);
  for (const { version } of read.filter(
    (model) => !models.includes(model) && !isWhole(model) && model.version.choices.system.states.length > 2,
  ))
    notes.push(...version.dynamics.troubles);
  return {
    models,
    failed: families.filter(
      (family) => !models.some((model) => model.family === family) && family.printings[0].states.length > 2,
    ),
  };
}

/** The models to write: the one that the paper's results are about, and others that are models in their own right. */
function worthDrafting(models: ModelReading[]): ModelReading[] {
  const weight = ({ claims, family, version }: ModelReading): number =>
    (claims.length > 0 ? 50 : 0) + (version.openness ? 20 : 0) + sizeOf(family);
  const ranked = [...models].sort((a, b) => weight(b) - weight(a));
  const shapeOf = ({ version: { choices, model } }: ModelReading): string =>
    [...choices.system.states.toSorted(), ...kindsOf(model)].join();
  const isTextbook = ({ version: { choices, model } }: ModelReading): boolean =>
    CUES.textbook.test(choices.system.first.lead) && model.states.length < ranked[0].version.model.states.length;
  return ranked.filter(
    (model, i) =>
      i === 0 ||
      model.claims.length > 0 ||
      (i < MOST_DRAFTED &&
        !model.family.derived &&
        !isTextbook(model) &&
        (sizeOf(model.family) > 0 || sizeOf(ranked[0].family) < 0) &&
        !ranked.slice(0, i).some((other) => shapeOf(other) === shapeOf(model))),
  );
}

/** Reads a paper: its mentions, tied to its models, with the engine choosing wherever the text allows several readings. */
export function readPaper(document: Document, file: SourceFile): PaperReading {
  const mentions = mentionsIn(textOf(document));
  const { families, foreign, adjoints, unread } = familiesOf(mentions);
  const notes: Unread[] = [...unread, ...mentions.text.gaps.map(({ message, place }) => ({ message, place }))];
  const { models, failed } = modelsOf(families, mentions, notes);
  if (models.length === 0) refuse(file, mentions, notes);
  const paper = {
    mentions,
    models,
    notes,
    adjoints,
    leftOut: [],
    foreign: [...foreign, ...failed.map(({ printings }) => printings[0])],
  };
  for (const tie of [tieFormulas, tieNumbers, tiePoints, tieSensitivities, tieConclusions]) tie(paper);
  for (const tie of [tieMatrices, tieEigenvalues, tieClosedForms, tieDerived, tieDirections, tieOptimality]) tie(paper);
  return { ...paper, models: worthDrafting(models) };
}
