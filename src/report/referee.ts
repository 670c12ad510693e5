import type { Finding } from '../audit/results.ts';
import { formatNumber, listed } from '../model/numbers.ts';
import { citationText } from './citation.ts';
import type { ClaimView, Dossier } from './data/dossier.ts';
import { headlineOf, mostSeriousFirst } from './headline.ts';
import { type Content, html } from './html.ts';
import { tallyText } from './terminal.ts';
import { math, sentence } from './typeset.ts';

/** A paragraph with maths between backticks, or a formula on a line of its own. */
type Block = string | { tex: string };

interface Comment {
  title: string;
  blocks: Block[];
}

interface Report {
  title: string;
  opening: Block[];
  comments: Comment[];
  closing: Comment[];
}

const REQUESTS: Record<string, [string, string]> = {
  'implausible-rate': ['A value is far from usual', 'Could the authors check this value and its unit?'],
  'flow-imbalance': ['A flow does not balance', 'Could the authors check these terms?'],
  'variants-disagree': [
    'Two versions of the system differ',
    'It would help to say which version was analysed, and to print only that.',
  ],
  'negative-state': ['A state is negative', 'Could the authors check the initial values and the terms involved?'],
  'unit-mismatch': ['Units do not agree', 'Could the authors check the units in the table?'],
  'missing-input': ['Some values are not given', 'Giving them would let readers repeat the simulations.'],
  'unused-parameter': ['A parameter is not used', 'It may be missing from an equation, or could leave the table.'],
};

const named = ({ label, id, at }: ClaimView): string => `${label ?? `Claim ${id}`}${at ? ` (${at})` : ''}`;

function onClaim(claim: ClaimView, dossier: Dossier): Comment {
  const { tex, message, causes, verdict, impact, reply, id } = claim;
  const scenario = dossier.scenarios.find((candidate) => candidate.id === claim.scenario);
  const own = causes.filter(
    (cause) => !dossier.sharedCauses.some((shared) => shared.id === cause.id && shared.explains.includes(id)),
  );
  const request =
    verdict === 'undetermined'
      ? 'This is no objection to the claim, but more detail would let it be checked.'
      : impact === 'conclusion'
        ? 'Since a conclusion rests on this, could the authors check it, and show the calculation?'
        : 'Could the authors check this?';
  return {
    title: named(claim),
    blocks: [
      `We read the manuscript as stating${scenario ? `, for “${scenario.label}”` : ''}:`,
      { tex },
      [message, ...own.slice(0, 2).map((cause) => `A possible explanation is this. ${cause.message}`), request].join(
        ' ',
      ),
      ...(reply ? [`The authors have replied: ${reply}`] : []),
    ],
  };
}

function onFindings(findings: Finding[]): Comment[] {
  return Object.entries(REQUESTS).flatMap(([rule, [title, request]]) => {
    const messages = findings.filter((finding) => finding.rule === rule).map(({ message }) => message);
    return messages.length > 0 ? [{ title, blocks: [[...messages, request].join(' ')] }] : [];
  });
}

function reportOf(dossier: Dossier): Report {
  const {
    findings,
    paper,
    derivation,
    scenarios: [printed],
  } = dossier;
  const claims = mostSeriousFirst(dossier.claims).filter(
    ({ scenario }) => !dossier.scenarios.some(({ id, corrected }) => corrected && id === scenario),
  );
  const about = (wanted: (claim: ClaimView) => boolean): Comment[] =>
    claims.filter(wanted).map((claim) => onClaim(claim, dossier));
  const shared = dossier.sharedCauses.map(({ message, explains }) => ({
    title: `One change would explain ${explains.length} results`,
    blocks: [
      `${message} That would account for: ${listed(claims.filter(({ id }) => explains.includes(id)).map(named))}. We offer it only as a possibility.`,
    ],
  }));
  const held = claims.filter(({ verdict }) => verdict === 'reproduced' || verdict === 'approximate');
  const formula = typeof derivation !== 'string' && derivation.r0;
  return {
    title: `Comments on the model: ${paper.title ?? dossier.title}`,
    opening: [
      ...(dossier.unreviewed
        ? [
            'Unreviewed draft: a program read this model from the manuscript. Check the transcription before sending these comments.',
          ]
        : []),
      ...(paper.authors.length > 0 ? [`${citationText(paper)}.`] : []),
      `We entered the equations and values as printed, and recomputed what the manuscript reports: ${tallyText(claims)}. ${headlineOf(dossier).text} A difference may come from a misprint or from our own reading, and we would be glad to be corrected.`,
    ],
    comments: [
      ...about(({ impact }) => impact === 'conclusion'),
      ...onFindings(findings.filter(({ impact }) => impact)),
      ...shared,
      ...about(({ impact }) => impact === 'value'),
      ...onFindings(findings.filter(({ impact }) => !impact)),
      ...about(({ verdict }) => verdict === 'undetermined'),
    ],
    closing: [
      ...(held.length > 0
        ? [
            {
              title: 'What we confirm',
              blocks: [
                `${held.map((claim) => `${named(claim)}${claim.verdict === 'approximate' ? ', approximately' : ''}`).join('; ')}.`,
              ],
            },
          ]
        : []),
      ...(formula
        ? [
            {
              title: 'For reference',
              blocks: [
                `By the next-generation matrix${printed.r0 === null ? '' : `, R0 is ${formatNumber(printed.r0)} at the printed values. In symbols`}${derivation.closed ? '' : ', with a bar on disease-free values'}:`,
                { tex: `\\mathcal{R}_0 = ${formula}` },
              ],
            },
          ]
        : []),
    ],
  };
}

export function reportMarkdown(dossier: Dossier): string {
  const { title, opening, comments, closing } = reportOf(dossier);
  const escaped = (text: string): string => text.replace(/[\\`*_[\]<>$#|&~]/g, '\\$&').replace(/\s+/g, ' ');
  const line = (text: string): string =>
    text
      .split(/`([^`]+)`/)
      .map((part, i) =>
        i % 2 === 1 && Object.hasOwn(dossier.notation, part) ? `$${dossier.notation[part]}$` : escaped(part),
      )
      .join('');
  const block = (item: Block): string =>
    typeof item === 'string' ? line(item) : `$$${item.tex.replaceAll('<', '\\lt ')}$$`;
  const numbered = comments.map((comment, i) =>
    [`${i + 1}. **${line(comment.title)}.**`, ...comment.blocks.map(block)].join(
      `\n\n${' '.repeat(`${i + 1}. `.length)}`,
    ),
  );
  const parts = [
    `# ${line(title)}`,
    ...opening.map(block),
    ...(comments.length > 0 ? ['## Comments', ...numbered] : []),
    ...closing.flatMap((part) => [`## ${part.title}`, ...part.blocks.map(block)]),
  ];
  return `${parts.join('\n\n')}\n`;
}

const STYLE =
  ':root{color-scheme:light dark}body{font:17px/1.55 Charter,Georgia,serif;max-width:42rem;margin:2rem auto;padding:0 1rem;overflow-wrap:break-word}h1{font-size:1.5rem;line-height:1.25}h2{font-size:1.2rem;margin-top:2rem}li{margin:1.2rem 0;break-inside:avoid}p{margin:.4rem 0}.formula{overflow-x:auto;padding:.4rem 0;text-align:center}sub,sup{line-height:0}@page{size:A4;margin:2cm}';

/** One file with nothing to fetch: its maths is MathML, which needs no fonts or styles. */
export function reportHtml(dossier: Dossier): string {
  const { title, opening, comments, closing } = reportOf(dossier);
  const blocks = (items: Block[]): Content =>
    items.map((item) =>
      typeof item === 'string'
        ? html`<p>${sentence(item, dossier.notation, 'mathml')}</p>`
        : html`<div class="formula" tabindex="0">${math(`\\displaystyle ${item.tex}`, 'mathml')}</div>`,
    );
  return html`<!doctype html>
    <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,"><title>${title}</title><style>${STYLE}</style></head>
    <body><main><h1>${title}</h1>${blocks(opening)}
    ${comments.length > 0 && html`<h2>Comments</h2><ol>${comments.map((comment) => html`<li><strong>${comment.title}.</strong>${blocks(comment.blocks)}</li>`)}</ol>`}
    ${closing.map((part) => html`<h2>${part.title}</h2>${blocks(part.blocks)}`)}</main></body></html>\n`.markup;
}
