import { isForced } from '../analysis/clocks.ts';
import { settingFor } from '../audit/allowance.ts';
import type { Article } from './article.ts';
import { bifurcationFigure, r0Figure, sensitivityFigure, uncertaintyFigure } from './figures/about-r0.ts';
import { controlFigure } from './figures/control.ts';
import { needsFigure } from './figures/needs.ts';
import { scenariosFigure, spanOf, trajectoryFigure } from './figures/over-time.ts';
import { rOverTimeFigure } from './figures/r-over-time.ts';
import { samplePathsFigure } from './figures/sample-paths.ts';
import { type Content, type Html, html } from './html.ts';
import { checklistBlock, derivationBlock, equilibriaTable, firmnessText, scenariosTable } from './sections/analysis.ts';
import { claimsSection, findingsSection } from './sections/claims.ts';
import { optimalityBlock } from './sections/control.ts';
import { kindNotices } from './sections/kinds.ts';
import { livePanel } from './sections/live-panel.ts';
import { equationsBlock, inputsTable } from './sections/model.ts';
import { criticalDelayText, phasesTable, seasonsBlock } from './sections/over-time.ts';
import { titleBlock, verdictBlock } from './sections/summary.ts';
import { R0_HTML } from './typeset.ts';

const MOST_COMPARED = 6;
const MOST_NEEDS = 4;

/** A heading over its parts, which are made in order so that figures are numbered so. None when all are empty. */
async function section(id: string, title: Content, parts: (() => Content | Promise<Content>)[]): Promise<Content> {
  const made: Content[] = [];
  for (const part of parts) made.push(await part());
  return made.some(Boolean) && html`<h2 id="${id}">${title}</h2>${made}`;
}

/** The steps to R0, or what stands in their place where the rates change with time. */
export function derivationOrItsKind({ study, dossier }: Article): Content {
  const setting = settingFor(study);
  const phases = phasesTable(setting, spanOf(study, setting, {}));
  if (phases)
    return html`<p>The rates change with time, so there is no single ${R0_HTML}. Each phase has its own, which counts no immunity that was gained before it.</p>${phases}`;
  return seasonsBlock(setting) || derivationBlock(dossier);
}

/** Everything that the prose has not placed, so that a case with no prose still has a complete page. */
export async function remainingSections(article: Article): Promise<Content> {
  const { study, dossier } = article;
  const [main, ...variants] = dossier.systems;
  const [printed] = study.scenarios;
  const unplaced = (key: string, make: () => Content | Promise<Content>) => () => article.unlessPlaced(key, make);
  const chart = (kind: string, compute: Parameters<Article['chart']>[0], name?: string) =>
    unplaced(`chart ${kind}`, () => article.chart(compute, { name }));
  const compared = study.scenarios
    .filter(
      ({ model, corrected }) =>
        !corrected &&
        model.states.map(({ name }) => name).join() === printed.model.states.map(({ name }) => name).join(),
    )
    .slice(0, MOST_COMPARED);
  const bounded = study.claims
    .flatMap((claim, i) => (dossier.claims[i].needs?.text ? [{ claim, needs: dossier.claims[i].needs }] : []))
    .slice(0, MOST_NEEDS);
  const { uncertainty } = dossier;
  const setting = settingFor(study);
  const critical = criticalDelayText(setting);
  return [
    await section('model', 'The model in full', [
      unplaced('equations ', () => equationsBlock(main)),
      ...variants.map((variant) => unplaced(`equations ${variant.id}`, () => equationsBlock(variant))),
      unplaced('flow ', () => article.diagram(main)),
      unplaced('parameters ', () => inputsTable(main, dossier.time)),
    ]),
    await section('derivation', ['Deriving ', R0_HTML], [unplaced('derivation', () => derivationOrItsKind(article))]),
    await section('equilibria', 'Equilibria and trajectories', [
      () => equilibriaTable(dossier.scenarios[0], 'Equilibria of the model as printed', dossier.notation),
      () => critical && html`<p>${article.sentence(critical)}</p>`,
      () => scenariosTable(dossier),
      chart('trajectory', () => trajectoryFigure(study, printed, {}), 'trajectory'),
      ...(isForced(setting.system) ? [chart('rt', () => rOverTimeFigure(study, printed, {}))] : []),
      ...(study.model.noise ? [chart('paths', () => samplePathsFigure(study, printed, {}), 'sample paths')] : []),
      ...(compared.length > 1 ? [chart('scenarios', () => scenariosFigure(study, compared, {}))] : []),
    ]),
    study.model.cost &&
      (await section('control', 'Optimal control', [
        unplaced('optimality', () => optimalityBlock(study.model)),
        chart('control', () => controlFigure(study, printed, {}), 'optimal controls'),
      ])),
    await section('firmness', 'How firm is the conclusion?', [
      () => firmnessText(dossier),
      ...(uncertainty && uncertainty.correlations.length > 1
        ? [chart('uncertainty', () => uncertaintyFigure(uncertainty))]
        : []),
      chart('sensitivity', () => sensitivityFigure(study, printed)),
      chart('r0', () => r0Figure(study, printed)),
      chart('bifurcation', () => bifurcationFigure(study, printed)),
      ...bounded.map(({ claim, needs }) => chart(`needs ${claim.id}`, () => needsFigure(claim, needs))),
    ]),
  ];
}

function checklistSection({ dossier }: Article): Html {
  return html`<h2 id="checklist">Can it be repeated?</h2>${checklistBlock(dossier)}
    ${dossier.transcription && html`<p class="notice"><strong>Transcription.</strong> ${dossier.transcription}</p>`}`;
}

/** A case page: the verdict, the evidence, the model, and then the method. */
export async function casePage(article: Article, prose: Html): Promise<Html> {
  const { dossier, root } = article;
  const hasProse = prose.markup.trim() !== '';
  const contents = [
    dossier.claims.length > 0 && ['claims', 'Claims'],
    dossier.findings.length > 0 && ['findings', 'Findings'],
    hasProse && ['account', 'Our account'],
    ['equilibria', 'Equilibria'],
    ['checklist', 'Checklist'],
    ['dispute', 'Dispute a verdict'],
  ].filter((entry) => entry !== false);
  return html`${titleBlock(dossier)}${verdictBlock(dossier)}
    <nav class="contents" aria-label="On this page">${contents.map(([id, title]) => html`<a href="#${id}">${title}</a> `)}<a href="#live" data-needs-script hidden>Check it yourself</a></nav>
    ${kindNotices(article.study.model)}${claimsSection(dossier, root)}${findingsSection(dossier, root)}
    ${hasProse && html`<div id="account" class="prose">${prose}</div>`}
    ${await remainingSections(article)}${livePanel(dossier)}${checklistSection(article)}`;
}
