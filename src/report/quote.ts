// The paper's own words. Their TeX is the user's, unlike all other TeX on a page, which we print from a tree.
import katex from 'katex';
import { type Content, html } from './html.ts';
import { KATEX_OPTIONS, math } from './typeset.ts';

/** Text, or TeX that is safe to hand to any renderer. */
export type Piece = string | { tex: string };

const MATHS = /(?<!\\)(\$\$(?:\\.|[^$\\])+\$\$|\$(?:\\.|[^$\\])+\$)/s;
const LONGEST_TEX = 5000;

/** Macros would outlive the formula in some renderers, and a backtick would open code in Markdown. */
const UNFIT = /`|\\([egx]?def|(future)?let|global|(re)?newcommand|providecommand|message|errmessage|show)(?![A-Za-z])/;

function isAccepted(tex: string): boolean {
  let asksForTrust = false;
  const trust = (): boolean => {
    asksForTrust = true;
    return false;
  };
  try {
    katex.renderToString(tex, { ...KATEX_OPTIONS, trust, output: 'mathml' });
  } catch {
    return false;
  }
  return !asksForTrust;
}

export function usableTex(written: string): string | undefined {
  if (written.length > LONGEST_TEX || UNFIT.test(written)) return undefined;
  // A Markdown renderer that knows no maths must find no tag or link, and KaTeX has a mu but no micro sign.
  const tex = written
    .replace(/\\(label|tag)\*?\{[^{}]*\}|\\(nonumber|notag)\b/g, '')
    .replace(/\\.|%/gs, (mark) => (mark === '%' ? '\\%' : mark))
    .replace(/[<>]/g, (sign) => (sign === '<' ? '\\lt ' : '\\gt '))
    .replaceAll('](', '] (')
    .replaceAll('\u00b5', '\u03bc')
    .replace(/\s+/g, ' ')
    .trim();
  return tex ? [tex, `\\begin{aligned}${tex}\\end{aligned}`].find(isAccepted) : undefined;
}

/** A quotation cut at its dollar signs. Maths that cannot be typeset stays as text. */
export function piecesOf(quote: string): Piece[] {
  return quote
    .trim()
    .split(MATHS)
    .map((part, i): Piece => {
      if (i % 2 === 0) return part.replaceAll('\\$', '$');
      const edge = part.startsWith('$$') ? 2 : 1;
      const written = part.slice(edge, -edge);
      const tex = usableTex(written);
      return tex ? { tex } : written;
    })
    .filter((piece) => piece !== '');
}

/** The TeX of a quotation that is one formula and nothing else. */
export const formulaIn = ([only, ...rest]: Piece[]): string | undefined =>
  rest.length === 0 && typeof only === 'object' ? only.tex : undefined;

const closingMarks = (piece: Piece | undefined): string =>
  typeof piece === 'string' ? (/^[.,;:)”]+/.exec(piece)?.[0] ?? '') : '';

/** Punctuation is tied to the maths before it, or it could start a line. */
export function piecesHtml(pieces: Piece[], output?: 'mathml'): Content {
  return pieces.map((piece, i) => {
    if (typeof piece === 'string')
      return typeof pieces[i - 1] === 'object' ? piece.slice(closingMarks(piece).length) : piece;
    return html`<span class="whole">${math(piece.tex, output)}${closingMarks(pieces[i + 1])}</span>`;
  });
}
