import { heightOf } from '../glyphs/geometry.ts';
import { UNKNOWN } from '../page.ts';
import { withoutFaultMarks } from './office-marks.ts';
import { gapBetween, OPERATOR, type Piece, RELATION, type Term } from './piece.ts';

const ACCENTS: Record<string, string | undefined> = {
  '\u0307': 'dot',
  '\u0308': 'ddot',
  '\u0302': 'hat',
  '\u0303': 'tilde',
  '\u0304': 'bar',
  '\u0305': 'bar',
  '\u20d7': 'vec',
  '\u030c': 'check',
  '\u0306': 'breve',
  '\u0301': 'acute',
  '\u0300': 'grave',
  '\u030a': 'mathring',
};
const ALPHABETS = { calligraphic: 'mathcal', blackboard: 'mathbb', fraktur: 'mathfrak' };
const SPELLINGS: Record<string, string | undefined> = {
  '−': '-',
  '∗': '*',
  '′': '\\prime ',
  '\\': '\\backslash ',
  '~': '\\sim ',
  '^': '\\wedge ',
  '√': '\\sqrt ',
  '∑': '\\sum ',
  '∏': '\\prod ',
  '∫': '\\int ',
};

function pieceTex(piece: Piece): string {
  const { text, glyph, size } = piece;
  if (!glyph || !text) return text || '{}';
  const [base, ...marks] = /^\p{L}/u.test(text) ? text.normalize('NFD') : [text];
  const accents = marks.flatMap((mark) => ACCENTS[mark] ?? []);
  const plain = accents.length > 0 ? base : (SPELLINGS[text] ?? text.replace(/[{}%&#$_]/g, '\\$&'));
  if (/^[()[\]{}|]$/.test(text) && heightOf(piece) > 1.5 * size) return `\\Big${plain}`;
  const letter = glyph.alphabet ? `\\${ALPHABETS[glyph.alphabet]}{${plain}}` : plain;
  return accents.reduce((inner, accent) => `\\${accent}{${inner}}`, letter);
}

export function scriptsTex({ sub, sup }: Term): string {
  const [below, above] = [texOf(sub?.terms ?? []), texOf(withoutFaultMarks(sup?.terms ?? [], true))];
  const primes = /^(\\prime )+$/.test(above) ? above.replaceAll('\\prime ', "'") : '';
  // A name is made from the letters of its scripts, and would silently lose a sign.
  const doubt = (below + above).includes(UNKNOWN) ? UNKNOWN : '';
  return `${primes}${below && `_{${below}}`}${above && !primes ? `^{${above}}` : ''}${doubt}`;
}

const isUpright = ({ piece: { glyph, text } }: Term): boolean =>
  !!glyph && !glyph.italic && !glyph.alphabet && /^[A-Za-z]+$/.test(text);

/** The space that shows between two terms, beyond what TeX would put there itself. */
function spaceTex(first: Term, second: Term): string {
  const gap = gapBetween(first, second);
  const [before, after] = [first.piece.text, second.piece.text];
  if (after === '=' && /[:<>]/.test(before) && gap < 0.2) return '';
  if (RELATION.test(before) || RELATION.test(after)) return ' ';
  if (gap > 0.85 && !OPERATOR.test(before) && !(OPERATOR.test(after) && gap < 1.5 && !/[,;]/.test(before)))
    return '\\quad ';
  if (OPERATOR.test(before) || OPERATOR.test(after) || /[([{]$/.test(before) || /^[)\]},.]/.test(after)) return '';
  const isTight =
    (/\d/.test(before) && /\d/.test(after) && !first.sub && !first.sup) || (isUpright(first) && isUpright(second));
  return gap > (isTight ? 0.13 : second.piece.floats || first.piece.floats ? 0.45 : 0.29) ? '\\ ' : '';
}

/** How many terms from some place on are words in upright letters. */
function wordsAt(terms: Term[], start: number): { text: string; count: number } {
  let [text, at] = ['', start];
  for (; terms[at] && isUpright(terms[at]) && !(at > start && (terms[at - 1].sub || terms[at - 1].sup)); at++) {
    const gap = at > start ? gapBetween(terms[at - 1], terms[at]) : 0;
    const isNewWord = gap > 0.13;
    const startsWord =
      terms[at + 1] &&
      isUpright(terms[at + 1]) &&
      /[a-z]/.test(terms[at + 1].piece.text) &&
      gapBetween(terms[at], terms[at + 1]) < 0.13;
    if (gap > 0.85 || (isNewWord && !(startsWord && /[a-z]{2}$/i.test(text)))) break;
    text += (isNewWord ? ' ' : '') + terms[at].piece.text;
  }
  return { text, count: at - start };
}

/** Terms on one line, as LaTeX. */
export function texOf(printed: Term[]): string {
  const terms = withoutFaultMarks(printed, false);
  let tex = '';
  for (let at = 0; at < terms.length; at++) {
    if (at > 0) tex += spaceTex(terms[at - 1], terms[at]);
    const { text, count } = wordsAt(terms, at);
    if (text.length > 1) at += count - 1;
    tex += text.length > 1 ? `\\${text.includes(' ') ? 'text' : 'mathrm'}{${text}}` : pieceTex(terms[at].piece);
    tex += scriptsTex(terms[at]);
  }
  return tex.replace(/(?:[.·⋅](?:\\ )?){2}[.·⋅]/g, '…');
}
