import { say } from '../../language/say.ts';
import { asNumeral } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { CUES } from '../languages/cues.ts';
import type { Column } from '../mentions/tables.ts';
import { missingAt } from '../proof/numbers.ts';
import { holds, needsOf, verdictOn } from '../proof/trials.ts';
import { candidatesFor } from '../tying/settings.ts';
import {
  byNearness,
  type DraftClaim,
  doubtAbout,
  leaveOut,
  type ModelReading,
  type PaperReading,
} from './model-reading.ts';
import { doubtOnSetting } from './number-doubts.ts';

const [MOST_INDICES, MOST_SETTINGS] = [30, 3];

function claimsFor(column: Column, model: ModelReading, paper: PaperReading): DraftClaim[] {
  const { version } = model;
  const indices = column.givens
    .filter(({ name, value }) => value && asNumeral(value) && version.dynamics.parameters.includes(name))
    .slice(0, MOST_INDICES);
  if (indices.length === 0) return [];
  const beside = paper.mentions.columns.find((other) => other.grid === column.grid && !other.ofIndices);
  const needs = needsOf(version);
  const candidates = candidatesFor({ passage: indices[0].passage, offset: 0, column: beside }, version, needs).filter(
    (one) => missingAt(version, one).length === 0,
  );
  const tries = candidates.slice(0, MOST_SETTINGS).map((scenario) =>
    indices.map(({ name, value, passage }) => {
      const says = `sensitivity(R0, ${name}) = ${value && toText(value)}`;
      return {
        kind: 'sensitivity',
        says,
        label: say`The sensitivity of R0 to ${name}`,
        passage,
        scenario,
        holds: holds(verdictOn(says, version, scenario.set)),
      };
    }),
  );
  const count = (claims: DraftClaim[]): number => claims.filter((claim) => claim.holds).length;
  const [best = []] = tries.sort((a, b) => count(b) - count(a));
  // An index of 1 or a half is the same at every setting, and says nothing of which one is meant.
  const telling = best.filter(({ says }) => !/= -?(1|0\.5|0)(\.?0*)$/.test(says));
  const doubt =
    best[0] &&
    (doubtAbout(model, best[0].passage, paper) ??
      (count(telling) < 0.75 * telling.length
        ? say`Several indices of this table differ, so it may be for other values or another quantity.`
        : doubtOnSetting(best[0].scenario, model, needs)));
  return best.map((claim) => (claim.holds ? claim : { ...claim, doubt }));
}

/** Makes claims of a table of the normalised sensitivity indices of R0. */
export function tieSensitivities(paper: PaperReading): void {
  for (const column of paper.mentions.columns.filter(({ ofIndices }) => ofIndices).slice(0, MOST_SETTINGS)) {
    const { grid, label, givens } = column;
    const words = `${grid.caption} ${label}`;
    if (CUES.rankCorrelation.test(words) || !(CUES.reproduction.test(words) || /\bR(_|0)/.test(words))) continue;
    const tries = byNearness(givens[0].passage, paper.models).map((model) => ({
      model,
      claims: claimsFor(column, model, paper),
    }));
    const { model, claims } = tries.find((one) => one.claims.some((claim) => claim.holds)) ?? tries[0];
    model.claims.push(...claims);
    if (claims.length === 0)
      leaveOut(
        paper,
        givens[0].passage,
        say`the sensitivity indices were not checked, since the values that they need were not found.`,
      );
  }
}
