import { childrenOf, descendantsOf, textOf, type XmlElement } from '../xml.ts';

const ACCENTS: [RegExp, string][] = [
  [/^[.˙·\u0307]$/, 'dot'],
  [/^[¨\u0308]$/, 'ddot'],
  [/^[\^ˆ\u0302]$/, 'hat'],
  [/^[~˜∼\u0303]$/, 'tilde'],
  [/^[¯‾_―\u0304\u0305]$/, 'bar'],
];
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
      return `\\${ACCENTS.find(([pattern]) => pattern.test(textOf(children[1]).trim()))?.[1] ?? 'overset'}{${first}}`;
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
