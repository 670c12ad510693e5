import { currentLanguage } from '../../language/language.ts';
import { say } from '../../language/say.ts';
import type { Notation } from '../data/notation.ts';
import { type Content, Html, html } from '../html.ts';
import { formulaIn, piecesHtml } from '../quote.ts';
import { math, sentence, words } from '../typeset.ts';
import type { Block, Line, Outline, Part } from './outline.ts';

const STYLE = new Html(
  [
    ':root{color-scheme:light dark}body{font:17px/1.55 Charter,Georgia,serif;max-width:42rem;margin:2rem auto;padding:0 1rem;overflow-wrap:break-word}',
    'h1{font-size:1.5rem;line-height:1.25}h2{font-size:1.2rem;margin-top:2rem}h3{font-size:1.05rem;margin-top:1.6rem}',
    'li{margin:1.2rem 0;break-inside:avoid}p{margin:.4rem 0}.formula{overflow-x:auto;padding:.4rem 0;text-align:center}sub,sup{line-height:0}',
    'ul{padding-left:1.3rem}ul li{margin:.4rem 0}.line{overflow:auto hidden;padding:.15rem 0}.line .whole{white-space:nowrap}summary{cursor:pointer}',
    'blockquote{margin:.5rem 0;padding-left:.9rem;border-left:3px solid #8886}',
    'dl{display:flex;flex-wrap:wrap;gap:.2rem 2.5rem;margin:.6rem 0}dl div{max-width:100%}dt{font-size:.85rem;opacity:.8}dd{margin:0}',
    '@page{size:A4;margin:2cm}',
  ].join(''),
);

const formula = (tex: string): Html =>
  html`<div class="formula" tabindex="0">${math(`\\displaystyle ${tex}`, 'mathml')}</div>`;

// MathML does not break across lines, so a line that holds a long formula scrolls.
const lineHtml = (line: Line, notation: Notation): Content =>
  typeof line === 'string'
    ? sentence(line, notation, 'mathml')
    : html`<div class="line" tabindex="0">${piecesHtml(line, 'mathml')}</div>`;

function blockHtml(block: Block, notation: Notation): Html {
  if (typeof block === 'string') return html`<p>${lineHtml(block, notation)}</p>`;
  if ('verbatim' in block) return html`<p>${piecesHtml(block.verbatim, 'mathml')}</p>`;
  if ('tex' in block) return formula(block.tex);
  if ('quote' in block) {
    const tex = formulaIn(block.quote);
    return html`<blockquote>${tex ? formula(tex) : lineHtml(block.quote, notation)}</blockquote>`;
  }
  if ('items' in block) {
    const list = html`<ul>${block.items.map((item) => html`<li>${lineHtml(item, notation)}</li>`)}</ul>`;
    return block.foldedAs ? html`<details><summary>${block.foldedAs}</summary>${list}</details>` : list;
  }
  return html`<dl><div><dt>${say`Printed, as we read it`}</dt><dd>${lineHtml([{ tex: `\\displaystyle ${block.printed}` }], notation)}</dd></div>
    <div><dt>${say`Computed`}</dt><dd>${words(block.computed)}</dd></div></dl>`;
}

function partHtml({ title, opening, comments, closing, notation }: Part): Html {
  const heading = (text: string): Html => (title ? html`<h3>${text}</h3>` : html`<h2>${text}</h2>`);
  const blocks = (items: Block[]): Content => items.map((item) => blockHtml(item, notation));
  return html`${title && html`<h2>${title}</h2>`}${blocks(opening)}
    ${comments.length > 0 && html`${heading(say`Comments`)}<ol>${comments.map((comment) => html`<li><strong>${comment.title}.</strong>${blocks(comment.blocks)}</li>`)}</ol>`}
    ${closing.map((section) => [heading(section.title), blocks(section.blocks)])}`;
}

export function outlineToHtml({ title, opening, parts }: Outline): string {
  return html`<!doctype html>
    <html lang="${currentLanguage().code}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,"><title>${title}</title><style>${STYLE}</style></head>
    <body><main><h1>${title}</h1>${opening.map((line) => blockHtml(line, parts[0].notation))}${parts.map(partHtml)}</main></body></html>\n`
    .markup;
}
