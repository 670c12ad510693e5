import { childrenOf, textOf, type XmlElement } from '../../formats/xml.ts';

// `mathml-to-latex` aims at display. With it in this place, fewer results of real papers are decided.

const ACCENTS = Object.entries({
  dot: '.˙·⋅•∙\u0307',
  ddot: '¨\u0308',
  hat: '^ˆ⌢∧\u0302',
  tilde: '~˜∼\u0303',
  bar: '¯‾_―-−—\u0304\u0305',
  vec: '→⇀\u20d7',
});
export const FUNCTION = /^(exp|ln|log|sin|cos|tan|tanh|min|max|lim|sup|inf|det)$/;
export const FACES: Record<string, string | undefined> = {
  script: 'mathcal',
  fraktur: 'mathfrak',
  'double-struck': 'mathbb',
};

export const escaped = (text: string): string => text.replace(/\\/g, '∖').replace(/[{}%&#$_^]/g, '\\$&');

/** The command for a mark above a letter. */
export const accentOf = (mark: string): string | undefined =>
  ACCENTS.find(([, marks]) => [...marks].includes(mark))?.[0];

function token(element: XmlElement): string {
  const written = textOf(element).replace(/[\u2061-\u2064\u200b]/g, '');
  const text = written.trim();
  if (text === '') return written === '' ? '' : '\\ ';
  if (FUNCTION.test(text)) return `\\${text} `;
  if (element.name === 'mtext' && text.length > 1) return `\\text{${escaped(written.replace(/\s+/g, ' '))}}`;
  if (/^[A-Za-z]{2,}$/.test(text)) return `\\mathit{${text}}`;
  const face = /^[A-Z]$/.test(text) && FACES[element.attributes.mathvariant ?? ''];
  return face ? `\\${face}{${text}}` : escaped(text);
}

/** A script's base: one token or one bracket as it is, and anything longer in braces. */
const base = (tex: string): string => (/^(.|\\\w+\{[^{}]*\}|\d+)$|\\right.$|[)\]]$/u.test(tex) ? tex : `{${tex}}`);

function fenced(element: XmlElement, parts: string[]): string {
  // Publishers leave out `separators=""` where the operators between the children show that no list is meant.
  const isList = !childrenOf(element).some(({ name }) => name === 'mo' || name === 'mspace');
  const { open = '(', close = ')', separators = isList ? ',' : '' } = element.attributes;
  const side = (bracket: string): string => escaped(bracket.trim()) || '.';
  return `\\left${side(open)}${parts.join(separators.trim()[0] ?? '')}\\right${side(close)}`;
}

function withScripts([body = '', ...scripts]: string[], children: XmlElement[]): string {
  const split = children.findIndex(({ name }) => name === 'mprescripts') - 1;
  const pair = ([sub, sup]: string[]): string => `${sub ? `_{${sub}}` : ''}${sup ? `^{${sup}}` : ''}`;
  return split < 0
    ? base(body) + pair(scripts)
    : `{}${pair(scripts.slice(split + 1))}${base(body)}${pair(scripts.slice(0, split))}`;
}

/** Presentation MathML as LaTeX. */
export function mathmlToTex(element: XmlElement): string {
  const children = childrenOf(element);
  const parts = children.map(mathmlToTex);
  const [first = '', second = '', third = ''] = parts;
  switch (element.name) {
    case 'mi':
    case 'mn':
    case 'mo':
    case 'mtext':
      return token(element);
    case 'mfrac':
      return /^0[a-z]*$/.test(element.attributes.linethickness ?? '')
        ? `\\begin{array}{l}${first}\\\\${second}\\end{array}`
        : `\\frac{${first}}{${second}}`;
    case 'msub':
      return `${base(first)}_{${second}}`;
    case 'msup':
      return `${base(first)}^{${second}}`;
    case 'msubsup':
    case 'munderover':
      return `${base(first)}_{${second}}^{${third}}`;
    case 'mmultiscripts':
      return withScripts(parts, children);
    case 'msqrt':
      return `\\sqrt{${parts.join('')}}`;
    case 'mroot':
      return `\\sqrt[${second}]{${first}}`;
    case 'mover': {
      const accent = accentOf(textOf(children[1]).trim());
      return accent
        ? `\\${accent}{${first}}`
        : /[⏞︷]/.test(second)
          ? `\\overbrace{${first}}`
          : `\\overset{${second}}{${first}}`;
    }
    case 'munder':
      if (/^[⏟︸]$/.test(second)) return `\\underbrace{${first}}`;
      return /^(\\_|[¯‾―]|\u0332)$/.test(second) ? `\\underline{${first}}` : `${first}_{${second}}`;
    case 'mfenced':
      return fenced(element, parts);
    case 'mtable': {
      const width = Math.max(1, ...children.map((row) => childrenOf(row).length));
      return `\\begin{array}{${'l'.repeat(width)}}${parts.join(' \\\\ ')}\\end{array}`;
    }
    case 'mlabeledtr':
      return parts.slice(1).join(' & ');
    case 'mtr':
      return parts.join(' & ');
    case 'semantics':
      return first;
    case 'mspace':
      if (element.attributes.linebreak === 'newline') return ' \\\\ ';
      return Number.parseFloat(element.attributes.width ?? '0') >= (/em/.test(element.attributes.width ?? '') ? 0.9 : 9)
        ? '\\quad '
        : '\\,';
    case 'mphantom':
      return '\\ ';
    default:
      return parts.join('');
  }
}
