import { childOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../../formats/xml.ts';
import { say } from '../../language/say.ts';
import { InputError } from '../../math/input-error.ts';
import type { Block, Document } from '../document.ts';
import { paperOf } from './front.ts';
import { inlinesOf, texOf, tidy, typedAsTex } from './inlines.ts';
import { captionOf, numberOf, tablesOf } from './tables.ts';

/** Other people's words, and the paper's words about other things than its work. */
const LEFT_OUT = /^(ref-list|sub-article|response|ack|fn-group|notes|bio|front|label|title|object-id)$/;
const BLOCK =
  /^(disp-formula(-group)?|table-wrap(-group)?|array|list|def-list|fig(-group)?|statement|boxed-text|disp-quote|p|supplementary-material)$/;

function formulaOf(element: XmlElement): Block {
  const { place, content } = element;
  const tex = texOf(element) ?? tidy(typedAsTex(inlinesOf(content)));
  const number = numberOf(element);
  return /^[\s\ufffc]*$/.test(tex)
    ? {
        kind: 'unreadable',
        what: 'formula',
        message: number ? say`Equation (${number}) is only an image.` : say`A formula is only an image.`,
        place,
      }
    : { kind: 'formula', rows: [{ tex, number }], place };
}

function paragraphsOf({ content, place }: XmlElement): Block[] {
  const blocks: Block[] = [];
  let run: XmlElement['content'] = [];
  const flush = (): void => {
    if (run.some((part) => typeof part !== 'string' || part.trim()))
      blocks.push({ kind: 'paragraph', content: inlinesOf(run), place });
    run = [];
  };
  // A float is anchored in the middle of a sentence, which must stay whole.
  const floats: Block[] = [];
  for (const part of content) {
    if (typeof part === 'string' || !BLOCK.test(part.name)) run.push(part);
    else if (/^(table-wrap|fig)/.test(part.name) && childOf(part, 'caption')) floats.push(...blocksOf(part));
    else {
      flush();
      blocks.push(...blocksOf(part));
    }
  }
  flush();
  return [...blocks, ...floats];
}

function blocksOf(element: XmlElement): Block[] {
  const { name, place } = element;
  if (LEFT_OUT.test(name)) return [];
  if (name === 'p') return paragraphsOf(element);
  if (name === 'disp-formula') return [formulaOf(element)];
  if (name === 'table-wrap' || name === 'array' || name === 'table') return tablesOf(element);
  if (name === 'fig') return [{ kind: 'figure', number: numberOf(element), caption: captionOf(element), place }];
  if (name === 'def-item')
    return [
      {
        kind: 'paragraph',
        content: childrenOf(element).flatMap((part) => [
          ...inlinesOf(part.content),
          { kind: 'text' as const, text: ' ' },
        ]),
        place,
      },
    ];
  const blocks = childrenOf(element).flatMap(blocksOf);
  const title = tidy(textOf(childOf(element, 'title')).replace(/\\documentclass[\s\S]*?\\end\{document\}/g, ''));
  if (name === 'abstract') return [{ kind: 'section', title: 'Abstract', blocks, place }];
  if (name === 'app')
    return [{ kind: 'section', title: /^appendix/i.test(title) ? title : `Appendix ${title}`.trim(), blocks, place }];
  return name === 'sec' ? [{ kind: 'section', title, blocks, place }] : blocks;
}

export function readJats(root: XmlElement): Document {
  const [article] = root.name === 'article' ? [root] : descendantsOf(root, 'article');
  if (!article)
    throw new InputError(
      'This XML is neither SBML nor a JATS article',
      'Use the full text as PubMed Central gives it, or the LaTeX source.',
      root.place,
    );
  const parts = [...descendantsOf(childOf(article, 'front'), 'abstract'), ...childrenOf(article)];
  return { paper: paperOf(article), blocks: parts.flatMap(blocksOf) };
}
