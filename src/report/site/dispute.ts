import { say } from '../../language/say.ts';
import { bareDoi } from '../citation.ts';
import type { Card } from '../home.ts';
import { type Html, html, safeUrl, told } from '../html.ts';
import { addressOf, casePath, type Site } from './site.ts';

interface Letter {
  title: string;
  body: string;
}

/** Hosts refuse an address of some thousands of characters, and one letter can take nine. */
const LONGEST_NAME = 70;

/** One line that mentions nobody and holds no markup, since an issue is Markdown. */
const inert = (text: string): string =>
  [...text.replace(/\s+/g, ' ')]
    .slice(0, LONGEST_NAME)
    .join('')
    .replace(/[<>[\]*`\\]/g, '\\$&')
    .replaceAll('@', '@\u200b');

function letterFor(site: Site, { id, title, paper, disputable = [] }: Card): Letter {
  const doi = bareDoi(paper);
  const body = [
    [say`Case: ${addressOf(site, casePath(id))}`, doi && say`Paper: doi:${inert(doi)}`].filter(Boolean).join('\n'),
    say`Which claim or finding do you dispute?`,
    [...disputable.map(inert), say`Another:`].map((name) => `- [ ] ${name}`).join('\n'),
    say`Which equation or value would you change, and where does the paper give it?`,
    '',
    say`Are you an author of the paper, and may we publish your reply?`,
  ];
  return { title: say`Dispute: ${[...title].slice(0, 2 * LONGEST_NAME).join('')}`, body: `${body.join('\n\n')}\n` };
}

// Mail programs do not read a plus as a space, so this is no URLSearchParams.
const query = (fields: Record<string, string>): string =>
  Object.entries(fields)
    .map(([name, text]) => `${encodeURIComponent(name)}=${encodeURIComponent(text.replace(/\p{Cs}/gu, ''))}`)
    .join('&');

const issueAddress = (repository: string, { title, body }: Letter): string =>
  /^https:\/\/gitlab\./.test(repository)
    ? `${repository}/-/issues/new?${query({ 'issue[title]': title, 'issue[description]': body })}`
    : `${repository}/issues/new?${query({ title, body })}`;

function wayToDispute(site: Site, card: Card): Html {
  const [address, letter] = [safeUrl(site.settings.dispute), letterFor(site, card)];
  const link = (to: string, text: string): Html => html`<p><a class="button" href="${to}">${text}</a></p>`;
  if (address) {
    const mail = query({ subject: letter.title, body: letter.body.replaceAll('\n', '\r\n') });
    return link(/^mailto:[^?]*$/i.test(address) ? `${address}?${mail}` : address, say`Write to the editors`);
  }
  const repository = safeUrl(site.settings.repository);
  if (repository) return link(issueAddress(repository, letter), say`Open an issue on this case`);
  return html`<details><summary>${say`A note to send to the editors of this catalogue`}</summary><pre>${`${letter.title}\n\n${letter.body}`}</pre></details>`;
}

export function disputeSection(site: Site, card: Card): Html {
  const workbench = html`<a href="${site.root}workbench/?case=${encodeURIComponent(card.id)}">${say`the workbench`}</a>`;
  return html`<h2 id="dispute">${say`Dispute a verdict`}</h2>
    <p>${told`We may have misread the paper. If you are an author, or see a mistake, tell us which equation or value you would change. You can try the change first in ${workbench}. The authors' reply is published beside the verdicts.`}</p>
    ${wayToDispute(site, card)}`;
}
