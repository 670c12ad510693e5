import katex from 'katex';
import type { Nodes, Parent, Root } from 'mdast';
import rehypeKatex from 'rehype-katex';
import rehypeStringify from 'rehype-stringify';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { SKIP, visit } from 'unist-util-visit';
import { InputError, type Snippet, slice } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import type { Article } from './article.ts';
import { DIRECTIVES, renderDirective } from './directives.ts';
import { Html, html, safeUrl } from './html.ts';
import { KATEX_OPTIONS } from './typeset.ts';

// Raw HTML is allowed through because the only raw nodes left are our own: the author's have become text.
const pipeline = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkDirective)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeKatex, KATEX_OPTIONS)
  .use(rehypeStringify, { allowDangerousHtml: true });

const LONGEST_PROSE = 200_000;

const sourceOf = (node: Nodes, prose: Snippet): Snippet =>
  slice(prose, node.position?.start.offset ?? 0, node.position?.end.offset);

function checkMath(tex: string, displayMode: boolean, source: Snippet): void {
  try {
    katex.renderToString(tex, { ...KATEX_OPTIONS, displayMode });
  } catch (error) {
    throw new InputError(
      `This maths cannot be typeset: ${(error as Error).message.replace(/^KaTeX parse error: | at position.*/gs, '')}`,
      'Mend the LaTeX, or write \\$ for a dollar sign.',
      source.place(),
    );
  }
}

/** Takes from the author's Markdown all power to run script, fetch from elsewhere or leave the site's base. */
function disarm(node: Nodes, prose: Snippet, root: string): Nodes {
  const asText: Nodes = { type: 'text', value: sourceOf(node, prose).text };
  if (node.type === 'html') return /^<!--.*-->$/s.test(node.value) ? { type: 'text', value: '' } : asText;
  if (
    node.type === 'imageReference' ||
    (node.type === 'textDirective' && !DIRECTIVES.has(node.name) && node.children.length === 0)
  )
    return asText;
  if (node.type === 'math' || node.type === 'inlineMath')
    checkMath(node.value, node.type === 'math', sourceOf(node, prose));
  if (node.type === 'heading') node.depth = Math.max(2, node.depth) as 2;
  if (node.type !== 'link' && node.type !== 'image' && node.type !== 'definition') return node;
  if (!safeUrl(node.url)) return asText;
  const isOutside = /^([a-z]+:|[\\/]{2})/i.test(node.url.replace(/\s/g, ''));
  if (node.url.startsWith('/') && !isOutside) node.url = root + node.url.slice(1);
  return node.type === 'image' && isOutside
    ? { type: 'link', url: node.url, children: [{ type: 'text', value: node.alt || node.url }] }
    : node;
}

/** The prose of a case, with its directives filled in. */
export async function renderProse(article: Article): Promise<Html> {
  const { prose } = article.study;
  const flood = new RegExp(`(?:[>*+-] *){${LIMITS.nesting}}[^\\s>*+-]|[[(]{${LIMITS.nesting}}`).exec(
    prose.text.slice(0, LONGEST_PROSE),
  );
  if (flood || prose.text.length > LONGEST_PROSE) {
    throw new InputError(
      flood ? 'The prose is nested too deep' : `The prose is longer than the limit of ${LONGEST_PROSE} characters`,
      'Shorten it.',
      prose.place(flood?.index ?? 0, (flood?.index ?? 0) + 1),
    );
  }
  const tree: Root = pipeline.parse(prose.text);
  const pending: (() => Promise<void>)[] = [];
  visit(tree, (original, index, parent: Parent | undefined) => {
    if (!parent || index === undefined) return undefined;
    const node = disarm(original as Nodes, prose, article.root);
    parent.children[index] = node as Parent['children'][number];
    if (node.type !== 'textDirective' && node.type !== 'leafDirective' && node.type !== 'containerDirective')
      return node === original ? undefined : SKIP;
    const source = sourceOf(node, prose);
    const [, opening = '', label = ''] = /^(:+[\w-]+\[)(.*)\](\{.*\})?\s*$/s.exec(source.text) ?? [];
    const use = {
      label: slice(source, opening.length, opening.length + label.length),
      attributes: node.attributes as Record<string, string>,
      place: source.place(),
    };
    pending.push(async () => {
      parent.children[index] = {
        type: 'html',
        value: html`${await renderDirective(article, node.name, node.type === 'textDirective', use)}`.markup,
      };
    });
    return SKIP;
  });
  for (const fill of pending) await fill();
  return new Html(
    pipeline
      .stringify(pipeline.runSync(tree))
      .replaceAll('<span class="katex-display">', '<span class="katex-display" tabindex="0">')
      .replaceAll('<pre>', '<pre tabindex="0">'),
  );
}
