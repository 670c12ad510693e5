// The two answers to a move of a slider: a quick one while it moves, and the whole audit once it rests.
import { determinedNumber } from '../analysis/missing.ts';
import { reproductionNumber } from '../analysis/next-generation.ts';
import { settingFor } from '../audit/allowance.ts';
import { judgeClaims } from '../audit/audit-case.ts';
import type { Judgement } from '../audit/results.ts';
import { say } from '../language/say.ts';
import type { Case, Claim } from '../model/case.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { shownValues } from './data/dossier.ts';
import { type Glance, glanceAt, isGeneral } from './data/glance.ts';
import { caseWith, curveOf, numbersOf, verdictsOf, type WhatIf, type WhatIfNumbers } from './data/what-if.ts';
import type { Figure, Panel } from './figures/figure.ts';
import { inPanelsOf, withKindPanels } from './figures/live.ts';
import { type Html, html } from './html.ts';
import { pointText, verdictTag } from './sections/claims.ts';
import { chartNote, equilibriaBlock, outcomeCells, r0Words, verdictsBlock } from './sections/live-results.ts';
import { type Look, sketchPanel } from './sketch.ts';
import { words } from './typeset.ts';

export interface Move extends WhatIf {
  look: Look;
  /** The ids of the claims that were last found to wait for a missing input, which is slow to find again. */
  waiting: string[];
}

export interface MovingAnswer {
  r0Words: string;
  /** The markup of the trajectory's panels. Those that a kind of model adds must wait. */
  sketches: string[];
  /** `basis` is empty where a claim must wait too. */
  claims: { id: string; basis: string; outcome: string }[];
}

export interface RestingAnswer extends Pick<WhatIfNumbers, 'inputs'>, Pick<Move, 'waiting'> {
  r0Words: string;
  sketches: string[];
  panels: Panel[];
  note: string;
  verdicts: string;
  equilibria: string;
  /** What each verdict rests on, by the id of its claim. */
  bases: [string, string][];
}

const basisOf = (glance: Glance | undefined): string =>
  glance?.numbers.map((value) => value.toPrecision(9)).join() ?? '';

function glanceCells(claim: Claim, glance: Glance | undefined): Html {
  const unsettled = (word: string): Html =>
    html`<span class="verdict undetermined"><span class="shape" aria-hidden="true">…</span>${word}</span>`;
  if (!glance) return outcomeCells(unsettled(say`Checking`), '');
  const shown = shownValues(claim, glance.computed);
  const tag = glance.holds ? verdictTag('reproduced') : unsettled(say`Differs`);
  return outcomeCells(tag, shown.length > 0 && words(pointText(shown)));
}

function once<Value>(kept: Map<string, Value>, key: string, compute: () => Value): Value {
  if (!kept.has(key)) kept.set(key, compute());
  return kept.get(key) as Value;
}

export class LiveAnswers {
  private readonly study: Case;
  /** What no slider changes, by scenario: which claims can move, which lines share a panel, and the verdicts on formulas. */
  private readonly moved = new Map<string, string[]>();
  private readonly layouts = new Map<string, Figure | string>();
  private readonly formulas = new Map<string, Map<string, Judgement>>();

  constructor(study: Case) {
    this.study = study;
  }

  moving(move: Move): MovingAnswer {
    const all = caseWith(this.study, move);
    const ids = once(this.moved, move.scenario, () =>
      all.claims.filter((claim) => !isGeneral(claim)).map(({ id }) => id),
    );
    const changed = { ...all, claims: all.claims.filter(({ id }) => ids.includes(id) && !move.waiting.includes(id)) };
    const setting = settingFor(changed);
    const curve = this.curve(changed);
    return {
      r0Words: r0Words(changed, unlessDoubted(() => determinedNumber(setting, reproductionNumber)) ?? null),
      sketches: typeof curve === 'string' ? [] : curve.panels.map((panel) => sketchPanel(panel, move.look).markup),
      claims: changed.claims.map((claim) => {
        const glance = glanceAt(changed, claim);
        return { id: claim.id, basis: basisOf(glance), outcome: glanceCells(claim, glance).markup };
      }),
    };
  }

  resting(move: Move): RestingAnswer {
    const changed = caseWith(this.study, move);
    const [numbers, curve] = [numbersOf(changed), this.curve(changed)];
    const figure = typeof curve === 'string' ? curve : withKindPanels(changed, curve);
    const panels = typeof figure === 'string' ? [] : figure.panels;
    const formulas = once(this.formulas, move.scenario, () => {
      const judged = [...judgeClaims(this.unmoved(changed))].filter(([claim]) => isGeneral(claim));
      return new Map(judged.map(([{ id }, judgement]) => [id, judgement]));
    });
    const claims = verdictsOf(changed, formulas);
    const bases = changed.claims.map((claim): [string, string] => [claim.id, basisOf(glanceAt(changed, claim))]);
    const isOpen = settingFor(changed).missing.length > 0;
    return {
      r0Words: r0Words(changed, numbers.r0),
      sketches: panels.map((panel) => sketchPanel(panel, move.look).markup),
      panels,
      note: chartNote(figure),
      verdicts: verdictsBlock(changed, claims).markup,
      equilibria: equilibriaBlock(changed, numbers).markup,
      inputs: numbers.inputs,
      bases,
      waiting: claims
        .filter(({ verdict }, i) => isOpen && verdict === 'undetermined' && !bases[i][1])
        .map(({ id }) => id),
    };
  }

  private unmoved({ scenarios: [{ id }] }: Case): Case {
    return caseWith(this.study, { scenario: id, values: [] });
  }

  private curve(changed: Case): Figure | string {
    const curve = curveOf(changed);
    if (typeof curve === 'string') return curve;
    const layout = once(this.layouts, changed.scenarios[0].id, () => curveOf(this.unmoved(changed)));
    return typeof layout === 'string' ? curve : inPanelsOf(layout, curve);
  }
}
