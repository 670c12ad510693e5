import { analyzeNumbers } from '../../analysis/analyze.ts';
import { TOLERANCES } from '../../analysis/simulation.ts';
import { settingFor } from '../../audit/allowance.ts';
import { judgeClaims } from '../../audit/audit-case.ts';
import type { Judgement } from '../../audit/results.ts';
import { num } from '../../math/expression.ts';
import type { Case } from '../../model/case.ts';
import { inputsOf, withValues } from '../../model/model.ts';
import { attempt, Doubt } from '../../solver/doubt.ts';
import type { Figure } from '../figures/figure.ts';
import { trajectoryFigure } from '../figures/over-time.ts';
import { type ClaimView, claimView, type ScenarioView } from './dossier.ts';

/** A reader's own values, in one scenario. */
export interface WhatIf {
  scenario: string;
  values: [string, number][];
}

export interface WhatIfNumbers extends Pick<ScenarioView, 'r0' | 'dfe' | 'endemic' | 'notes'> {
  /** The value of each input, or null where it is missing. */
  inputs: [string, number | null][];
}

/** A case with one scenario alone, changed as the reader has it. A scenario with no claims takes those of the model as printed. */
export function caseWith(study: Case, { scenario: id, values }: WhatIf): Case {
  const chosen = study.scenarios.find((candidate) => candidate.id === id) ?? study.scenarios[0];
  const scenario = {
    ...chosen,
    model: withValues(chosen.model, new Map(values.map(([name, value]) => [name, num(value)]))),
  };
  const own = study.claims.filter((claim) => claim.scenario === chosen);
  const claims = own.length > 0 ? own : study.claims.filter((claim) => claim.scenario === study.scenarios[0]);
  return { ...study, scenarios: [scenario], claims: claims.map((claim) => ({ ...claim, scenario })) };
}

export function numbersOf(changed: Case): WhatIfNumbers {
  const setting = settingFor(changed);
  const notes: string[] = [];
  const inputs = inputsOf(setting.model).map(({ name }): [string, number | null] => [
    name,
    Number.isFinite(setting.values.printed(name)) ? setting.values.printed(name) : null,
  ]);
  return {
    ...analyzeNumbers(setting, notes),
    notes,
    inputs,
  };
}

/** The trajectory, or the reason that there is none. */
export function curveOf(changed: Case): Figure | string {
  const figure = attempt(() => trajectoryFigure(changed, changed.scenarios[0], { tolerance: TOLERANCES.sketch }));
  return figure instanceof Doubt ? figure.message : figure;
}

const HELD_BACK: Partial<Judgement> = { verdict: 'undetermined', impact: undefined, notes: ['unconfirmed-reading'] };

export function verdictsOf(changed: Case, known?: ReadonlyMap<string, Judgement>): ClaimView[] {
  return [...judgeClaims(changed, known)].map(([claim, judgement]) => {
    const { id, says, label, line } = claim;
    // One scenario at the reader's values cannot prove a draft's reading.
    const isUnproved = changed.unreviewed && judgement.verdict === 'contradicted';
    return claimView(claim, { id, says, label, line, ...judgement, ...(isUnproved && HELD_BACK), causes: [] });
  });
}
