// A run of a paper's text, typeset, with parts of it marked. All of it is the user's, and stays text.
import type { Inline } from '../../document/document.ts';
import { plainOf } from '../../reading/notation/prose-tex.ts';
import { type Content, type Html, html } from '../html.ts';
import { usableTex } from '../quote.ts';
import { math } from '../typeset.ts';
import type { Stretch } from './stretch.ts';

/** A stretch of a run, with the keys of the items that it stands for. */
export interface Span extends Stretch {
  keys: string[];
}

export function paperMath(written: string, display = false): Html {
  const tex = usableTex(written);
  return tex ? math(display ? `\\displaystyle ${tex}` : tex) : html`<code>${written}</code>`;
}

/** The page gives a mark its role, its name and its look, once it knows the verdicts. */
export const marked = (keys: string[], content: Content): Content =>
  keys.length > 0 ? html`<span data-marks="${JSON.stringify(keys)}">${content}</span>` : content;

/** The keys at some stretch, those of the shortest span first. */
export const keysOver = (spans: Span[], start: number, end: number): string[] =>
  spans
    .filter((span) => span.start < end && span.end > start)
    .sort((a, b) => a.end - a.start - (b.end - b.start))
    .flatMap(({ keys }) => keys);

function inlineHtml(inline: Inline): Content {
  switch (inline.kind) {
    case 'text':
      return inline.italic ? html`<i>${inline.text}</i>` : inline.text;
    case 'math':
      return paperMath(inline.tex);
    case 'script':
      return inline.side === 'sub'
        ? html`<sub>${inline.content.map(inlineHtml)}</sub>`
        : html`<sup>${inline.content.map(inlineHtml)}</sup>`;
    case 'citation':
      return inline.text;
    case 'mark':
      return html`<sup>${inline.text}</sup>`;
    case 'break':
      return html`<br>`;
  }
}

/** Spans count in the run's `plainOf`. Text is cut where one starts or ends, and maths is marked whole. */
export function runHtml(content: Inline[], spans: Span[] = []): Content {
  const parts: { keys: string[]; content: Content[] }[] = [];
  const add = (inline: Inline, start: number, end: number): void => {
    const [keys, last] = [keysOver(spans, start, end), parts.at(-1)];
    if (last?.keys.join() === keys.join()) last.content.push(inlineHtml(inline));
    else parts.push({ keys, content: [inlineHtml(inline)] });
  };
  const edges = spans.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b);
  let at = 0;
  for (const inline of content) {
    const [start, end] = [at, at + plainOf([inline]).length];
    if (inline.kind === 'text')
      for (const cut of [...new Set(edges.filter((edge) => edge > start && edge < end)), end]) {
        add({ ...inline, text: inline.text.slice(at - start, cut - start) }, at, cut);
        at = cut;
      }
    else add(inline, start, end);
    at = end;
  }
  return parts.map((part) => marked(part.keys, part.content));
}
