import type { Inline } from '../../document/document.ts';
import { greekName } from '../../math/greek.ts';
import { CUES } from '../languages/cues.ts';
import { FUNCTION_WORD } from './characters.ts';

// Maths in a sentence is typed every way: marked as maths, in italics with scripts, or bare. So the whole sentence
// becomes LaTeX, in which each word of prose is a `\word`, and one reader serves all.

const PIECE =
  /\[\d+(?:\s*[,–-]\s*\d+)*\]|\d[\d.,]*[eE][-+−–]?\d+|(?<![\d.])\d+·\d+(?!\d|\s*[\^⁻])|\d+\.\d{3}(?:[\u00a0\u2009\u202f]\d{3})*[\u2009\u202f]\d{1,3}(?![\d.])|\d{4}[\u2009\u202f]\d{3}(?!\d)|\d{1,3}(?: \d{3})+(?!\d)|\\[A-Za-z]+|_\{[^}]*\}|_[A-Za-z\d]+|\^\{[^}]*\}|\^[-−]?\d+|[A-Za-zÀ-ÖØ-öø-ɏ]+(?:['’]s\b|-[A-Za-z]{2,}|-19)*|\s+|[{}%&#$~\\^_]/g;

function wordTex(word: string, before: string, after: string, italic: boolean): string {
  const isNamed = /^\s*[=≈]|^[_₀-₉]|^\((t|0)\)/.test(after);
  if (greekName(word) && (isNamed || !/\p{L}/u.test(before + after))) return `\\${word} `;
  if (word.length === 1)
    return /^[aA]$/.test(word) && !italic && /^ (\p{Ll}|\d)/u.test(after) && !/[-+=*/] ?$/.test(before)
      ? `\\word{${word}}`
      : word;
  if (FUNCTION_WORD.test(word) && (word === 'log' ? /^( |2|10)?\(/ : /^ ?\(|^\{|^\[(?![\d,– -]+\])/).test(after))
    return `\\${word} `;
  const isShort = word.length <= 3 && !CUES.connective.test(word) && !CUES.unit.test(word);
  const touchesMaths = /[*/\p{Script=Greek}]$/u.test(before) || /^[*/\p{Script=Greek}]/u.test(after);
  const isSymbol = isShort
    ? isNamed || touchesMaths || (italic && /[A-Z]/.test(word))
    : isNamed && !CUES.unit.test(word);
  return isSymbol && /^[A-Za-z]+$/.test(word) ? `\\mathit{${word}}` : `\\word{${word}}`;
}

function textTex(text: string, italic: boolean, next: string): string {
  return text.replace(PIECE, (piece: string, at: number) => {
    const after = text.slice(at + piece.length, at + piece.length + 12) + next;
    if (/^\[/.test(piece))
      return /^\[0|\d{4}/.test(piece) || /[=∈] ?$/.test(text.slice(0, at)) ? piece : '\\cited{[cite]}';
    if (/^\d/.test(piece)) return /·10$/.test(piece) ? piece : piece.replace('·', '.').replace(/\s/g, '');
    if (/^[_^]./.test(piece))
      return piece[1] === '{' ? piece : `${piece[0]}{${greekName(piece.slice(1)) ? '\\' : ''}${piece.slice(1)}}`;
    if (/^\s/.test(piece)) return '\\ ';
    if (/^\\./.test(piece)) return `${piece} `;
    if (piece === '~') return '∼';
    if (/^[{}%&#$\\^_]$/.test(piece)) return piece === '^' ? piece : /[{}%]/.test(piece) ? `\\${piece}` : '\\word{&}';
    return wordTex(piece, text.slice(Math.max(0, at - 2), at), after, italic);
  });
}

export const plainOf = (inlines: Inline[]): string =>
  inlines
    .map((inline) =>
      inline.kind === 'script'
        ? plainOf(inline.content)
        : 'text' in inline
          ? inline.text
          : 'tex' in inline
            ? inline.tex
            : ' ',
    )
    .join('');

/** Whole numbers raised after a word of prose cite other work. After a unit or a symbol they are a power. */
function isRaisedCitation(inline: Inline, previous: Inline | undefined): boolean {
  const raised =
    inline.kind === 'script' && inline.side !== 'sub'
      ? plainOf(inline.content)
      : inline.kind === 'math' && /^(?:\{\})?\^\{(.*)\}$/.exec(inline.tex)?.[1];
  if (!raised || previous?.kind !== 'text' || !/^[1-9]\d{0,2}(\s*(,|–|--?)\s*\d{1,3})*$/.test(raised.trim()))
    return false;
  const word = /(?<![\p{L}/])([A-Za-z][a-z]{3,}|al(?=\.))[.,;]?$/u.exec(previous.text.slice(-30))?.[1];
  return !!word && !CUES.unit.test(word) && !greekName(word);
}

/** Running text with its maths, as one piece of LaTeX. */
export function proseTex(inlines: Inline[]): string {
  return inlines
    .map((inline, i) => {
      const next = inlines[i + 1];
      if (inline.kind === 'citation' || isRaisedCitation(inline, inlines[i - 1])) return '\\cited{[cite]}';
      if (inline.kind === 'math') return `{${inline.tex}}`;
      if (inline.kind === 'break') return '\\\\ ';
      if (inline.kind === 'mark') return '';
      if (inline.kind === 'script') return `${inline.side === 'sub' ? '_' : '^'}{${scriptTex(inline.content)}}`;
      const follower =
        next?.kind === 'script' ? (next.side === 'sub' ? '_' : '^') : next ? plainOf([next]).slice(0, 6) : '';
      return textTex(inline.text, inline.italic ?? false, follower);
    })
    .join('');
}

const scriptTex = (inlines: Inline[]): string =>
  inlines
    .map((inline) => (inline.kind === 'text' ? inline.text.replace(/[{}%&#$\\^_~]/g, '') : proseTex([inline])))
    .join('');

/** Running text as a reader would quote it, with its maths between dollar signs. */
export function quoteOf(inlines: Inline[]): string {
  return inlines
    .map((inline) => {
      if (inline.kind === 'math') return `$${inline.tex}$`;
      if (inline.kind === 'script') return `$${proseTex([inline])}$`;
      return inline.kind === 'mark' ? '' : plainOf([inline]).replaceAll('$', '\\$');
    })
    .join('')
    .replace(/(?<![\p{L}$])(\p{L}|\d+) ?\$([_^]\{)/gu, '$$$1$2')
    .replace(/\$\$(?=[_^])/g, '')
    .replaceAll('$$', '$ $')
    .replace(/\s+/g, ' ')
    .trim();
}
