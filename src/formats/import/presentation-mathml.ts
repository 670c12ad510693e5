import { childrenOf, descendantsOf, textOf, type XmlElement } from '../xml.ts';

const ACCENTS = Object.entries({
  dot: '.˙·\u0307',
  ddot: '¨\u0308',
  hat: '^ˆ\u0302',
  tilde: '~˜∼\u0303',
  bar: '¯‾_―\u0304\u0305',
});
const escaped = (sign: string): string => sign.replace(/[{}%]/, '\\$&');

function fenced(open: string, inside: string, close: string): string {
  return open === '{' && close === '' ? `\\left\\{ ${inside} \\right.` : `${escaped(open)}${inside}${escaped(close)}`;
}

/** Presentation MathML as LaTeX. */
export function mathmlToTex(element: XmlElement): string {
  const children = childrenOf(element);
  const parts = children.map(mathmlToTex);
  const [first = '', second = '', third = ''] = parts.map((part) => part.trim());
  const text = textOf(element)
    .replace(/[\u2061-\u2064]/g, '')
    .trim();
  const script = (part: string): string => `{${part.replace(/\s+(?![A-Za-z])|(?<!\\[A-Za-z]+)\s+/g, '')}}`;
  switch (element.name) {
    case 'mi':
    case 'mtext':
      return /^(exp|ln|log|sin|cos|tan|min|max)$/.test(text)
        ? `\\${text} `
        : text.length > 2 && element.name === 'mtext'
          ? `\\text{${text}} `
          : `${text} `;
    case 'mn':
    case 'mo':
      return escaped(text);
    case 'mfrac':
      return `\\frac{${first}}{${second}}`;
    case 'msub':
      return `${first}_${script(second)} `;
    case 'msup':
      return `${first}^{${second}} `;
    case 'msubsup':
      return `${first}_${script(second)}^{${third}} `;
    case 'msqrt':
      return `\\sqrt{${parts.join('')}}`;
    case 'mroot':
      return `\\sqrt[${second}]{${first}}`;
    case 'mover':
      return `\\${ACCENTS.find(([, marks]) => [...marks].includes(textOf(children[1]).trim()))?.[0] ?? 'overset'}{${first}}`;
    case 'mfenced':
      return fenced(
        element.attributes.open ?? '(',
        parts.join(element.attributes.separators ?? ','),
        element.attributes.close ?? ')',
      );
    case 'mtable':
      return parts.join(' \\\\ ');
    case 'mlabeledtr':
      return parts.slice(1).join(' & ');
    case 'mtr':
      return parts.join(' & ');
    case 'semantics':
      return first;
    case 'mphantom':
    case 'mspace':
      return ' ';
    default: {
      const gathers = first === '\\{' && !parts.includes('\\}') && descendantsOf(element, 'mtable').length > 0;
      return gathers ? fenced('{', parts.slice(1).join(''), '') : parts.join('');
    }
  }
}
