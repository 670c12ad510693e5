import { isForced } from '../analysis/clocks.ts';
import { settingFor } from '../audit/allowance.ts';
import { isConfirmed } from '../audit/results.ts';
import { say } from '../language/say.ts';
import type { Article } from './article.ts';
import { bifurcationFigure, r0Figure, sensitivityFigure, uncertaintyFigure } from './figures/about-r0.ts';
import { controlFigure } from './figures/control.ts';
import { needsFigure } from './figures/needs.ts';
import { scenariosFigure, spanOf, trajectoryFigure } from './figures/over-time.ts';
import { rOverTimeFigure } from './figures/r-over-time.ts';
import { samplePathsFigure } from './figures/sample-paths.ts';
import { type Content, type Html, html, told } from './html.ts';
import { checklistBlock, derivationBlock, equilibriaTable, firmnessText, scenariosTable } from './sections/analysis.ts';
import { findingsSection } from './sections/claims.ts';
import { optimalityBlock } from './sections/control.ts';
import { kindNotices } from './sections/kinds.ts';
import { livePanel } from './sections/live-panel.ts';
import { equationsBlock, inputsTable } from './sections/model.ts';
import { criticalDelayText, phasesTable, seasonsBlock } from './sections/over-time.ts';
import { titleBlock, verdictBlock } from './sections/summary.ts';
import { heldClaims, openClaims, openTitle } from './sections/verdicts.ts';
import { R0_HTML, words } from './typeset.ts';

const MOST_COMPARED = 6;
const MOST_NEEDS = 4;

type Part = () => Content | Promise<Content>;
type Frame = (id: string, title: Content, content: Content) => Html;

const open: Frame = (id, title, content) => html`<h2 id="${id}">${title}</h2>${content}`;

const folded: Frame = (id, title, content) =>
  html`<details class="more"><summary><h2 id="${id}">${title}</h2></summary>${content}</details>`;

/** The steps to R0, or what stands in their place where the rates change with time. */
export function derivationOrItsKind({ study, dossier }: Article): Content {
  const setting = settingFor(study);
  const phases = phasesTable(setting, spanOf(study, setting, {}));
  if (phases)
    return html`<p>${told`The rates change with time, so there is no single ${R0_HTML}. Each phase has its own, which counts no immunity that was gained before it.`}</p>${phases}`;
  return seasonsBlock(setting) || derivationBlock(dossier);
}

/** Everything that the prose has not placed, so that a case with no prose still has a complete page. */
export async function remainingSections(article: Article, frame = open): Promise<Content> {
  // The parts are made in order, so that figures are numbered so.
  const section = async (id: string, title: Content, parts: Part[]): Promise<Content> => {
    const made: Content[] = [];
    for (const part of parts) made.push(await part());
    return made.some(Boolean) && frame(id, title, made);
  };
  const { study, dossier } = article;
  const [main, ...variants] = dossier.systems;
  const [printed] = study.scenarios;
  const unplaced = (key: string, make: Part) => () => article.unlessPlaced(key, make);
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
    await section('model', say`The model in full`, [
      unplaced('equations ', () => equationsBlock(main)),
      ...variants.map((variant) => unplaced(`equations ${variant.id}`, () => equationsBlock(variant))),
      unplaced('flow ', () => article.diagram(main)),
      unplaced('parameters ', () => inputsTable(main, dossier.time)),
    ]),
    await section('derivation', told`Deriving ${R0_HTML}`, [
      unplaced('derivation', () => derivationOrItsKind(article)),
    ]),
    await section('equilibria', say`Equilibria and trajectories`, [
      () => equilibriaTable(dossier.scenarios[0], say`Equilibria of the model as printed`, dossier.notation),
      () => critical && html`<p>${article.sentence(critical)}</p>`,
      () => scenariosTable(dossier),
      chart('trajectory', () => trajectoryFigure(study, printed, {}), say`trajectory`),
      ...(isForced(setting.system) ? [chart('rt', () => rOverTimeFigure(study, printed, {}))] : []),
      ...(study.model.noise ? [chart('paths', () => samplePathsFigure(study, printed, {}), say`sample paths`)] : []),
      ...(compared.length > 1 ? [chart('scenarios', () => scenariosFigure(study, compared, {}))] : []),
    ]),
    study.model.cost &&
      (await section('control', say`Optimal control`, [
        unplaced('optimality', () => optimalityBlock(study.model)),
        chart('control', () => controlFigure(study, printed, {}), say`optimal controls`),
      ])),
    await section('firmness', say`How firm is the conclusion?`, [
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

/** The account and what fails come first. Behind an account, the rest of the workings is folded. */
export async function casePage(article: Article, prose: Html): Promise<Html> {
  const { dossier, root } = article;
  const hasProse = prose.markup.trim() !== '';
  const frame = hasProse ? folded : open;
  const contents: [id: string, title: string | false | undefined][] = [
    ['account', hasProse && say`Our account`],
    ['claims', openTitle(dossier)],
    ['findings', dossier.findings.length > 0 && say`Findings`],
    ['held', dossier.claims.some(isConfirmed) && say`Claims that hold`],
    ['files', say`Take the model away`],
    ['dispute', say`Dispute a verdict`],
  ];
  return html`${titleBlock(dossier)}${verdictBlock(dossier)}
    <nav class="contents" aria-label="${say`On this page`}">${contents.map(([id, title]) => title && html`<a href="#${id}">${title}</a> `)}<a href="#live" data-needs-script hidden>${say`Check it yourself`}</a></nav>
    ${hasProse && html`<div id="account" class="prose">${prose}</div>`}${kindNotices(article.study.model)}
    ${openClaims(dossier, root)}${findingsSection(dossier, root)}${heldClaims(dossier)}
    ${dossier.transcription && html`<p class="notice"><strong>${say`Transcription.`}</strong> ${words(dossier.transcription)}</p>`}
    ${await remainingSections(article, frame)}${frame('checklist', say`Can it be repeated?`, checklistBlock(dossier))}${livePanel(dossier, article.study)}`;
}
