import { isConfirmed, type Note } from '../audit/results.ts';
import { say, translated } from '../language/say.ts';
import { unique } from '../math/collections.ts';
import { type Paper, VERDICTS, type Verdict } from '../model/case.ts';
import { byline } from './citation.ts';
import type { Dossier } from './data/dossier.ts';
import { type Counts, countsOf, countsText, isHeldBack } from './draft.ts';
import { capitalised, type Headline, headlineOf, type Judged, mostSeriousFirst } from './headline.ts';
import { type Content, type Html, html } from './html.ts';
import { claimName, tallyTags } from './sections/claims.ts';
import { leadingR0 } from './sections/summary.ts';
import { plainText } from './terminal.ts';
import { words } from './typeset.ts';

/** A case as the catalogue lists it. */
export interface Card {
  id: string;
  title: string;
  summary?: string;
  paper: Paper;
  disease?: string;
  structure: string[];
  unreviewed: boolean;
  headline: Headline;
  coverage: Counts;
  claims: Judged[];
  /** The names of the claims that an author is likeliest to dispute. */
  disputable?: string[];
  /** One value for each scenario. The first is the one at the top of its page. */
  r0: { printed: number; computed: number; verdict: Verdict; byConvention?: boolean }[];
  /** What a search looks through, beside the above. */
  text: string;
}

const MOST_DISPUTABLE = 8;

/** The notes under which the paper's R0 is another number than ours, and rightly. */
const CONVENTIONS: Note[] = ['per-cycle', 'at-initial-state', 'same-threshold', 'time-averaged'];

export function cardOf(dossier: Dossier): Card {
  const { id, title, summary, paper, disease, structure, unreviewed, claims, findings } = dossier;
  // A point far from the diagonal would accuse a paper that we may have misread.
  const leading = leadingR0(claims);
  const values = unique(leading ? [leading, ...claims] : claims)
    .filter((claim) => !isHeldBack(claim))
    .flatMap(({ printedR0, computed, verdict, scenario, notes }) =>
      printedR0 !== undefined && typeof computed === 'number'
        ? [
            {
              printed: printedR0,
              computed,
              verdict,
              scenario,
              byConvention: notes.some((note) => CONVENTIONS.includes(note)),
            },
          ]
        : [],
    );
  const texts = [
    ...claims.flatMap(({ label, says, causes }) => [label ?? says, ...causes.map((cause) => cause.id)]),
    ...findings.flatMap(({ rule, message }) => [rule, message]),
  ];
  return {
    ...{ id, title, summary, paper, disease, structure, unreviewed },
    headline: headlineOf(dossier),
    coverage: countsOf(dossier.coverage),
    claims: claims.map(({ verdict, notes }) => ({ verdict, notes })),
    disputable: mostSeriousFirst(claims.filter((claim) => !isConfirmed(claim)))
      .slice(0, MOST_DISPUTABLE)
      .map(claimName),
    r0: values
      .filter(({ scenario }, i) => values.findIndex((other) => other.scenario === scenario) === i)
      .map(({ scenario: _scenario, ...value }) => value),
    text: plainText(unique(texts).join(' ')).slice(0, 3000),
  };
}

const facetsOf = (card: Card): Record<string, string[]> => ({
  disease: card.disease ? [card.disease.toLowerCase()] : [],
  structure: card.structure,
  verdict: unique(card.claims.map(({ verdict }) => verdict)),
});

function filter(cards: Card[], facet: string, title: string): Content {
  const present = unique(cards.flatMap((card) => facetsOf(card)[facet])).sort();
  // The filter ignores case, but shows a name such as COVID-19 as it is written.
  const diseases = new Map(cards.map(({ disease = '' }) => [disease.toLowerCase(), disease]));
  const values = facet === 'verdict' ? VERDICTS.filter((verdict) => present.includes(verdict)) : present;
  return html`<label>${title} <select name="${facet}"><option value="">${say`Any`}</option>${values.map((value) => html`<option value="${value}">${capitalised(facet === 'disease' ? (diseases.get(value) ?? value) : translated(value))}</option>`)}</select></label>`;
}

export function caseList(cards: Card[], root: string): Html {
  const items = cards.map(
    (card) => html`<li data-case="${card.id}" data-facets="${JSON.stringify(facetsOf(card))}">
    <h3><a href="${root}cases/${encodeURIComponent(card.id)}/">${card.title}</a></h3>
    <p class="muted">${[card.unreviewed && say`Unreviewed draft, read automatically`, byline(card.paper), card.paper.journal, card.disease && capitalised(card.disease), card.structure[0] && translated(card.structure[0])].filter(Boolean).join(' · ')}</p>
    <p>${words(card.summary ?? card.headline.text)}</p>${card.unreviewed && html`<p class="muted">${countsText(card.coverage)}.</p>`}<p class="tally">${tallyTags(card.claims)}</p></li>`,
  );
  return html`<form class="filters" role="search" data-filters hidden>
      <label class="query">${say`Search`} <input type="search" name="q" autocomplete="off"></label>
      ${filter(cards, 'disease', say`Disease`)}${filter(cards, 'structure', say`Structure`)}${filter(cards, 'verdict', say`Has a claim that is`)}
    </form>
    <p class="muted" role="status" data-count>${cards.length === 0 && say`There are no cases yet.`}</p><ul class="cases">${items}</ul>`;
}
