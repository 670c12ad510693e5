import { childrenOf, descendantsOf, textOf, type XmlElement } from '../../formats/xml.ts';
import type { Inline } from '../document.ts';
import { mathmlToTex } from './mathml.ts';

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The LaTeX of a formula that is marked up as maths. MathML comes first, since it holds no private macros. */
export function texOf(formula: XmlElement): string | undefined {
  const mathml = formula.name === 'math' ? [formula] : descendantsOf(formula, 'math');
  if (mathml.length > 0) return tidy(mathml.map(mathmlToTex).join(' \\\\ '));
  const [tex] = descendantsOf(formula, 'tex-math');
  // PubMed Central wraps each formula in a whole LaTeX document.
  return (
    tex &&
    tidy(textOf(tex).replace(/^[\s\S]*\\begin\{document\}|\\end\{document\}[\s\S]*$/g, '')).replace(
      /^(\$\$?|\\[[(])|(\$\$?|\\[\])])$/g,
      '',
    )
  );
}

function fromElement(element: XmlElement, italic: boolean): Inline[] {
  const { name, attributes } = element;
  const kind = attributes['ref-type'] ?? '';
  if (name === 'inline-formula' || name === 'disp-formula' || name === 'math') {
    const tex = texOf(element);
    return tex ? [{ kind: 'math', tex }] : inlinesOf(element.content, italic);
  }
  if (name === 'label' || name === 'object-id' || name === 'alt-text') return [];
  if (name === 'break') return [{ kind: 'break' }];
  // A picture among the words may be a symbol, and what stands round it must not close up.
  if (name === 'inline-graphic' || name === 'graphic') return [{ kind: 'text', text: '\ufffc' }];
  if (name === 'fn') return [{ kind: 'mark', text: tidy(textOf(childrenOf(element, 'label')[0])) }];
  if (name === 'xref' && kind === 'bibr') return [{ kind: 'citation', text: tidy(textOf(element)) }];
  if (name === 'xref' && /fn$|^aff$|^author-notes$/.test(kind)) return [{ kind: 'mark', text: tidy(textOf(element)) }];
  const content = inlinesOf(element.content, italic || name === 'italic');
  if (name === 'sub' || name === 'sup') {
    const pointers = content.filter((inline) => inline.kind === 'citation' || inline.kind === 'mark');
    return pointers.length > 0 ? pointers : [{ kind: 'script', side: name, content }];
  }
  return /^(p|title|list-item)$/.test(name) ? [...content, { kind: 'break' }] : content;
}

export function inlinesOf(content: XmlElement['content'] = [], italic = false): Inline[] {
  return content.flatMap((part): Inline[] =>
    typeof part === 'string'
      ? [{ kind: 'text', text: part.replace(/[ \t\n]+/g, ' '), ...(italic && { italic }) }]
      : fromElement(part, italic),
  );
}

/** A formula that is typed as text, with italics and scripts, as LaTeX. */
export function typedAsTex(inlines: Inline[]): string {
  return inlines
    .map((inline) => {
      if (inline.kind === 'script') return `${inline.side === 'sub' ? '_' : '^'}{${typedAsTex(inline.content)}}`;
      if (inline.kind === 'math') return inline.tex;
      if (inline.kind === 'break') return ' \\\\ ';
      return inline.kind === 'text'
        ? inline.text.replace(/[{}%&#$]/g, '\\$&').replace(/[A-Za-z]{2,}/g, '\\mathit{$&}')
        : '';
    })
    .join('');
}
