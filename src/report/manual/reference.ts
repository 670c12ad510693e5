import type { Explanation } from '../../audit/explanation.ts';
import { EXPLANATIONS } from '../../audit/explanations.ts';
import { say, translated } from '../../language/say.ts';
import { titleOf } from '../headline.ts';
import { type Html, html, told } from '../html.ts';
import { words } from '../typeset.ts';

const entry = ({ id, summary, falseAlarms, example }: Explanation): Html => html`<div class="entry">
  <h3 id="${id}">${titleOf(id)} <code>${id}</code></h3><p>${words(translated(summary))}</p>
  <p><em>${say`When it can mislead`}.</em> ${words(translated(falseAlarms))}</p>
  <details><summary>${say`Example`}<span class="unseen"> ${say`of ${id}`}</span></summary><pre>${example}</pre></details></div>`;

export function referencePage(): Html {
  const sections = [
    ['verdict', say`Verdicts`, say`Each claim gets one of four.`],
    ['note', say`Notes`, say`Conventions and allowances are not errors. A verdict names those that it used.`],
    [
      'cause',
      say`Causes`,
      say`What would have produced a value that we could not reproduce. A cause is named only when the match is unlikely to be chance, and it is never more than a possibility.`,
    ],
    ['rule', say`Rules`, say`Findings that need no claim.`],
  ] as const;
  const command = html`<code>epiaudit check</code>`;
  return html`<header class="title">
    <h1>${say`Reference`}</h1>
    <p class="lead">${say`What each verdict, note, cause and rule means, and when it can mislead.`}</p>
    <p>${told`Each example is a whole case: paste it into the workbench, or save it and run ${command}.`}</p>
  </header>
  <nav class="contents" aria-label="${say`On this page`}">${sections.map(([kind, title]) => html`<a href="#${kind}s">${title}</a>`)}</nav>
  ${sections.map(([kind, title, opening]) => html`<section><h2 id="${kind}s">${title}</h2><p>${opening}</p>${EXPLANATIONS[kind].map(entry)}</section>`)}`;
}
