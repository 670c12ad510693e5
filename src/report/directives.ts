import { assumed, determined } from '../analysis/missing.ts';
import { readingFor } from '../audit/judge.ts';
import { measure } from '../audit/measure.ts';
import { choose } from '../formats/read-case.ts';
import { componentsOf, readQuantity } from '../formats/read-claim.ts';
import { findDeclared, readNumber, splitAt } from '../formats/read-inputs.ts';
import { say } from '../language/say.ts';
import { InputError, type Place, type Snippet } from '../math/input-error.ts';
import { parseExpression } from '../math/parse.ts';
import { Scope } from '../math/scope.ts';
import { didYouMean } from '../math/suggest.ts';
import type { Scenario } from '../model/case.ts';
import { formatNumber, formatPoint } from '../model/numbers.ts';
import { attempt, Doubt } from '../solver/doubt.ts';
import type { Article } from './article.ts';
import { derivationOrItsKind } from './case-page.ts';
import { bifurcationFigure, r0Figure, sensitivityFigure, uncertaintyFigure } from './figures/about-r0.ts';
import { controlFigure } from './figures/control.ts';
import type { Figure } from './figures/figure.ts';
import { needsFigure } from './figures/needs.ts';
import { scenariosFigure, type TimeOptions, trajectoryFigure } from './figures/over-time.ts';
import { rOverTimeFigure } from './figures/r-over-time.ts';
import { samplePathsFigure } from './figures/sample-paths.ts';
import { standingOf, standingWord } from './headline.ts';
import { type Content, html } from './html.ts';
import { equilibriaTable } from './sections/analysis.ts';
import { claimAnchor, claimCard, verdictTag } from './sections/claims.ts';
import { optimalityBlock } from './sections/control.ts';
import { equationsInProse, inputsTable } from './sections/model.ts';
import { words } from './typeset.ts';

/** A directive as the prose has it: `:name[label]{key=value}`. */
export interface Use {
  label: Snippet;
  attributes: Record<string, string | undefined>;
  place: Place;
}

interface Directive {
  inline: boolean;
  attributes: string[];
  render(article: Article, use: Use): Content | Promise<Content>;
}

const attribute = ({ attributes, place }: Use, key: string, fallback = ''): Snippet => ({
  text: attributes[key] ?? fallback,
  place: () => place,
});
const byId = <Item extends { id: string }>(items: Item[]): Map<string, Item> =>
  new Map(items.map((item) => [item.id, item]));
const scenarioIn = ({ study }: Article, source: Snippet): Scenario =>
  choose({ ...source, text: source.text.trim().replace(/^-$/, '') }, 'scenario', byId(study.scenarios));
const claimIn = ({ dossier }: Article, source: Snippet) => choose(source, 'claim', byId(dossier.claims));

function systemIn(article: Article, use: Use, kind: string) {
  const system = choose(attribute(use, 'variant'), 'variant', byId(article.dossier.systems));
  article.placed.add(`${kind} ${system.id}`);
  return system;
}

function positive(use: Use, key: string, most = Number.MAX_VALUE): number | undefined {
  const value = use.attributes[key] === undefined ? undefined : readNumber(attribute(use, key), new Scope());
  if (value !== undefined && !(value > 0 && value <= most))
    throw new InputError(
      `"${key}" is out of range`,
      `Give a number above 0${most < 1e9 ? `, up to ${most}` : ''}.`,
      use.place,
    );
  return value;
}

function chartOf(article: Article, use: Use): () => Figure {
  const { study, dossier } = article;
  const list = (key: string): Snippet[] | undefined =>
    use.attributes[key] === undefined ? undefined : splitAt(attribute(use, key), /,/g);
  const compared =
    list('scenarios')?.map((id) => scenarioIn(article, id)) ??
    study.scenarios.filter(({ model }) => model.states.length === study.model.states.length);
  const scenario = scenarioIn(article, attribute(use, 'scenario'));
  const isComparison = use.label.text.trim() === 'scenarios';
  const { scope } = (isComparison ? compared[0] : scenario).model;
  for (const { model } of isComparison ? compared : [])
    for (const name of list('show') ?? []) parseExpression(name, model.scope);
  const time: TimeOptions = {
    show: list('show')?.map((text) => parseExpression(text, scope)),
    until: positive(use, 'until'),
    log: 'log' in use.attributes,
  };
  const parameter = use.attributes.parameter && findDeclared(attribute(use, 'parameter'), scope, 'parameter').name;
  const claim = use.label.text.trim() === 'needs' ? claimIn(article, attribute(use, 'claim')) : undefined;
  const kinds: Record<string, () => Figure> = {
    trajectory: () => trajectoryFigure(study, scenario, time),
    scenarios: () => scenariosFigure(study, compared, time),
    rt: () => rOverTimeFigure(study, scenario, time),
    paths: () => samplePathsFigure(study, scenario, time),
    control: () => controlFigure(study, scenario, time),
    sensitivity: () => sensitivityFigure(study, scenario),
    r0: () => r0Figure(study, scenario, parameter),
    bifurcation: () => bifurcationFigure(study, scenario, parameter),
    needs: () => needsFigure(study.claims[study.claims.findIndex(({ id }) => id === claim?.id)], claim?.needs),
    uncertainty: () => {
      if (!dossier.uncertainty) throw new Doubt(say`no input that bears on R0 has a stated range`);
      return uncertaintyFigure(dossier.uncertainty);
    },
  };
  article.placed.add(`chart ${use.label.text.trim()}${claim ? ` ${claim.id}` : ''}`);
  return choose(use.label, 'chart', new Map(Object.entries(kinds)));
}

function valueIn(article: Article, use: Use): Content {
  const scenario = scenarioIn(article, attribute(use, 'scenario'));
  const own = readingFor(article.study, scenario);
  const reading = {
    ...own,
    setting: 'assumed' in use.attributes ? assumed(own.setting) : own.setting,
    states: 'dfe' as const,
  };
  const sides = componentsOf(readQuantity(use.label, scenario.model));
  const values = attempt(() =>
    determined(
      reading.setting,
      (setting) => sides.map((side) => measure(side, { ...reading, setting })),
      (found) => found,
    ),
  );
  if (values instanceof Doubt)
    throw new InputError(
      `This value cannot be computed: ${values.message.replaceAll('`', '')}`,
      'Take it from a scenario that sets what is missing, or leave it out.',
      use.place,
    );
  const digits = Math.ceil(positive(use, 'digits', 12) ?? 6);
  return html`<span class="computed">${words('percent' in use.attributes ? `${formatNumber(100 * values[0], digits)}%` : formatPoint(values, digits))}</span>`;
}

const block = (attributes: string[], render: Directive['render']): Directive => ({ inline: false, attributes, render });

export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map(
  Object.entries<Directive>({
    chart: block(['scenario', 'scenarios', 'show', 'until', 'log', 'parameter', 'claim', 'caption'], (article, use) =>
      article.chart(chartOf(article, use), { caption: use.attributes.caption, name: say`chart here` }),
    ),
    equations: block(['variant'], (article, use) => equationsInProse(systemIn(article, use, 'equations'))),
    flow: block(['variant'], (article, use) => article.diagram(systemIn(article, use, 'flow'))),
    parameters: block(['variant'], (article, use) =>
      inputsTable(systemIn(article, use, 'parameters'), article.dossier.time),
    ),
    derivation: block([], (article) => article.placed.add('derivation') && derivationOrItsKind(article)),
    optimality: block([], (article) => article.placed.add('optimality') && optimalityBlock(article.study.model)),
    equilibria: block(['scenario'], (article, use) => {
      const view = choose(attribute(use, 'scenario'), 'scenario', byId(article.dossier.scenarios));
      return equilibriaTable(
        view,
        view.corrected ? say`Equilibria: ${view.label} (our correction)` : say`Equilibria: ${view.label}`,
        article.dossier.notation,
      );
    }),
    claim: block([], (article, use) => claimCard(claimIn(article, use.label), article.dossier, article.root, false)),
    value: { inline: true, attributes: ['scenario', 'digits', 'percent', 'assumed'], render: valueIn },
    verdict: {
      inline: true,
      attributes: [],
      render(article, use) {
        const claim = claimIn(article, use.label);
        return html`<a class="quiet" href="#${claimAnchor(claim.id)}">${verdictTag(standingOf(claim), standingWord(standingOf(claim)))}</a>`;
      },
    },
    needs: {
      inline: true,
      attributes: [],
      render(article, use) {
        const text = claimIn(article, use.label).needs?.text;
        if (!text)
          throw new InputError(
            'This claim has no bound on a missing input',
            'Use :needs for a claim that is undetermined for want of one value.',
            use.place,
          );
        return article.sentence(text);
      },
    },
  }),
);

export function renderDirective(article: Article, name: string, inline: boolean, use: Use): Content | Promise<Content> {
  const directive = DIRECTIVES.get(name);
  if (!directive)
    throw new InputError(
      `There is no directive "${name}"`,
      `${didYouMean(name, DIRECTIVES.keys())}Choose from ${[...DIRECTIVES.keys()].join(', ')}.`,
      use.place,
    );
  if (directive.inline !== inline)
    throw new InputError(
      `"${name}" has the wrong number of colons`,
      directive.inline ? `Write :${name}[…] inside a sentence.` : `Write ::${name} on a line of its own.`,
      use.place,
    );
  const unknown = Object.keys(use.attributes).find((key) => !directive.attributes.includes(key));
  if (unknown)
    throw new InputError(
      `"${unknown}" is not an attribute of "${name}"`,
      `${didYouMean(unknown, directive.attributes)}It takes ${directive.attributes.join(', ') || 'none'}.`,
      use.place,
    );
  return directive.render(article, use);
}
