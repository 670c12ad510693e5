import { type Analysis, analyzeNumbers, derivationFor, sensitivities } from '../../analysis/analyze.ts';
import { assumed, completions } from '../../analysis/missing.ts';
import { reproductionNumber } from '../../analysis/next-generation.ts';
import type { Setting } from '../../analysis/setting.ts';
import { type Uncertainty, uncertaintyOf } from '../../analysis/uncertainty.ts';
import { settingFor } from '../../audit/allowance.ts';
import { auditCase } from '../../audit/audit-case.ts';
import { isEquality } from '../../audit/comparison.ts';
import { comparisonIn } from '../../audit/judge.ts';
import type { Audit, ClaimResult } from '../../audit/results.ts';
import { roundingRange } from '../../audit/rounding.ts';
import { say } from '../../language/say.ts';
import { type Expr, isNumber } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import type { Case, Claim, Scenario } from '../../model/case.ts';
import { formatLike } from '../../model/numbers.ts';
import { attempt, Doubt, unlessDoubted } from '../../solver/doubt.ts';
import { noticeOf } from '../draft.ts';
import { type ChecklistItem, checklistOf } from './checklist.ts';
import { type Notation, notationFor } from './notation.ts';
import { type Statement, statementOf } from './statement.ts';
import { structureOf } from './structure.ts';
import { type SystemView, systemView } from './system-view.ts';

export interface ClaimView extends ClaimResult {
  tex: string;
  /** The claim in words and maths. */
  statement?: Omit<Statement, 'tex'>;
  /** The computed side, to as many digits as the printed one needs. */
  shown: string[];
  /** The value that the paper prints for R0, when the claim is that. */
  printedR0?: number;
}

export interface ScenarioView extends Pick<Analysis, 'r0' | 'dfe' | 'endemic' | 'notes'> {
  id: string;
  label: string;
  variant?: string;
  corrected: boolean;
  /** Its changes, as TeX. */
  set: string[];
  /** R0 at the least and the most that the rounding of the inputs allows. */
  r0Rounding: [number, number] | null;
}

export interface DerivationView {
  infected: string[];
  dfe: string[] | null;
  f: string[][];
  v: string[][];
  /** F V⁻¹ in the rows and columns of the states that new infections enter, which keep its eigenvalues. */
  matrix: string[][] | null;
  r0: string | null;
  /** Whether the formula is in parameters alone. */
  closed: boolean;
}

/** The whole audit of a case, as plain data: what `audit.json` holds, and all that a page shows of it. */
export interface Dossier
  extends Audit,
    Pick<Case, 'summary' | 'disease' | 'paper' | 'transcription' | 'unreviewed' | 'reply'> {
  format: 1;
  /** For a draft: that its reading is automatic, and how much it covers. */
  notice?: string;
  time: Case['model']['time'];
  structure: string[];
  claims: ClaimView[];
  /** The main system, then its variants. */
  systems: SystemView[];
  /** The model as printed, then the others. */
  scenarios: ScenarioView[];
  r0Formula: string | null;
  /** The steps to R0, or the reason that there are none. */
  derivation: DerivationView | string;
  sensitivity: Analysis['sensitivity'];
  /** `assumes` is set when it takes missing inputs at the values assumed for charts. */
  uncertainty: (Uncertainty & { assumes: boolean }) | null;
  checklist: ChecklistItem[];
  notation: Notation;
}

/** What we compute for a claim, to as many digits as it prints. */
export function shownValues(claim: Claim, computed: ClaimResult['computed']): string[] {
  if (typeof computed === 'boolean') return [computed ? say`holds` : say`does not hold`];
  return [computed ?? []].flat().map((value, i) => formatLike(value, comparisonIn(claim)?.printed[i]));
}

export function claimView(claim: Claim, result: ClaimResult): ClaimView {
  const comparison = comparisonIn(claim);
  const shown = shownValues(claim, result.computed);
  const printedR0 =
    comparison?.aboutR0 && isEquality(comparison) && !comparison.turned ? comparison.printed[0]?.value : undefined;
  const { tex, ...statement } = statementOf(claim, result.differing);
  return { ...result, tex, statement, shown, printedR0 };
}

function scenarioView(study: Case, scenario: Scenario): ScenarioView {
  const { id, label, variant, corrected } = scenario;
  const setting = settingFor(study, scenario);
  const notes: string[] = [];
  const numbers = analyzeNumbers(setting, notes);
  const rounding = (complete: Setting): [number, number] =>
    roundingRange({ setting: complete, until: study.until }, (at) => reproductionNumber(at.setting));
  return {
    id,
    label,
    variant,
    corrected,
    set: [...scenario.set].map(([name, value]) => `${nameToTex(name)} = ${toTex(value)}`),
    ...numbers,
    notes,
    r0Rounding: numbers.r0 === null ? null : (unlessDoubted(() => rounding(completions(setting)[0])) ?? null),
  };
}

function derivationView(setting: Setting): Pick<Dossier, 'derivation' | 'r0Formula'> {
  const found = attempt(() => derivationFor(setting));
  if (found instanceof Doubt) return { derivation: found.message, r0Formula: null };
  const starred = (name: string): string =>
    setting.system.indexOf(name) < 0
      ? nameToTex(name)
      : `\\bar{${nameToTex(name)}}`.replace(/^\\bar\{([^_^]+)([_^].*)\}$/, '\\bar{$1}$2');
  const tex = (expr: Expr): string => toTex(expr, starred);
  const matrix = (rows: Expr[][]): string[][] => rows.map((row) => row.map(tex));
  const entered = <Item>(items: Item[]): Item[] =>
    items.filter((_, i) => found.f[i].some((entry) => !isNumber(entry, 0)));
  return {
    r0Formula: found.r0 && found.closed ? toText(found.r0) : null,
    derivation: {
      infected: found.infected.map(nameToTex),
      dfe: found.dfe ? [...found.dfe].map(([name, value]) => `${starred(name)} = ${tex(value)}`) : null,
      f: matrix(found.f),
      v: matrix(found.v),
      matrix: found.matrix ? matrix(entered(found.matrix).map(entered)) : null,
      r0: found.r0 ? tex(found.r0) : null,
      closed: found.closed,
    },
  };
}

function uncertaintyView(setting: Setting): Dossier['uncertainty'] {
  for (const base of new Set([setting, assumed(setting)])) {
    const found = unlessDoubted(() => uncertaintyOf(base));
    if (found) return { ...found, assumes: base !== setting };
  }
  return null;
}

export function dossierOf(study: Case): Dossier {
  return dossierWith(study, auditCase(study));
}

export function dossierWith(study: Case, audit: Audit): Dossier {
  const setting = settingFor(study);
  const main = systemView('', study.model);
  const { summary, disease, paper, transcription, unreviewed, reply } = study;
  const dossier = {
    format: 1 as const,
    ...audit,
    notice: noticeOf(audit),
    claims: study.claims.map((claim, i) => claimView(claim, audit.claims[i])),
    ...{ summary, disease, paper, transcription, unreviewed, reply },
    time: study.model.time,
    structure: structureOf(setting),
    systems: [main, ...[...study.model.variants].map(([id, model]) => systemView(id, model, main))],
    scenarios: study.scenarios.map((scenario) => scenarioView(study, scenario)),
    ...derivationView(setting),
    sensitivity: unlessDoubted(() => sensitivities(setting)) ?? null,
    uncertainty: uncertaintyView(setting),
    checklist: checklistOf(study, audit),
  };
  return { ...dossier, notation: notationFor(study, dossier) };
}
