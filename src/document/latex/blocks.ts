import type { Flow } from '../flow.ts';
import { unbroken } from '../running-text.ts';
import type { Context } from './context.ts';
import { formulaOf, subequationsOf } from './displays.ts';
import { captionOf, FLOAT, floatOf, panelOf, tableNotesOf } from './floats.ts';
import { abstractOf, HEADINGS, headingOf } from './headings.ts';
import { inlinesOf } from './inlines.ts';
import { type Command, type Environment, lastArgument, type Node, placeOf } from './nodes.ts';
import { SILENT, WRAPPERS } from './signatures.ts';
import { TABULAR, tabularOf } from './tabular.ts';
import { declareTheorem, theoremNamed, theoremOf } from './theorems.ts';

const COMMANDS = new Map<string, (command: Command, context: Context) => Flow[]>([
  ...HEADINGS.map((name) => [name, headingOf] as const),
  ...['caption', 'captionof', 'subcaption'].map((name) => [name, captionOf] as const),
  ...['subfloat', 'subfigure', 'subcaptionbox'].map((name) => [name, panelOf] as const),
  ['abstract', abstractOf],
  ['newtheorem', declareTheorem],
  ['par', () => []],
]);

/** Lists, and environments that we do not know, are read for what they hold. */
function environmentOf(environment: Environment, context: Context): Flow[] {
  const { name, nodes } = environment;
  if (TABULAR.test(name)) return tabularOf(environment, context);
  if (FLOAT.test(name)) return floatOf(environment, context);
  if (name === 'subfigure' || name === 'subtable') return panelOf(environment, context);
  if (name === 'tablenotes') return tableNotesOf(environment, context);
  if (name === 'subequations') return subequationsOf(environment, context);
  if (name === 'abstract') return abstractOf(environment, context);
  const theorem = theoremNamed(name, context);
  return theorem ? theoremOf(theorem, environment, context) : context.flowOf(nodes, context);
}

/** What a group or a command such as `\resizebox` holds. */
function wrapped(node: Node): Node[] {
  if (node.kind === 'group') return node.nodes;
  return node.kind === 'command' && (WRAPPERS.has(node.name) || /^(textit|emph)$/.test(node.name))
    ? lastArgument(node)
    : [];
}

const isBlock = (node: Node): boolean =>
  ['environment', 'display', 'paragraph'].includes(node.kind) || (node.kind === 'command' && COMMANDS.has(node.name));

/** Takes off the wrappers round blocks, and leaves those round running text. */
function unwrap(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => {
    const inner = unwrap(wrapped(node));
    return inner.some(isBlock) ? inner : [node];
  });
}

function blockOf(node: Node, context: Context): Flow[] {
  if (node.kind === 'environment') return environmentOf(node, context);
  if (node.kind === 'display') return formulaOf(node, context);
  return (node.kind === 'command' && COMMANDS.get(node.name)?.(node, context)) || [];
}

/** A paragraph lies where its words do, and not at a `\maketitle` or a `\label` before them. */
const printsNothing = (node: Node): boolean =>
  node.kind === 'command' && (SILENT.has(node.name) || /^(label|item|noindent)$/.test(node.name));

export function flowOf(nodes: Node[], context: Context): Flow[] {
  const flow: Flow[][] = [];
  let run: Node[] = [];
  const endParagraph = (): void => {
    const content = unbroken(inlinesOf(run, context));
    const place = placeOf(run.filter((node) => !printsNothing(node))) ?? placeOf(run);
    if (place && content.length > 0) flow.push([{ kind: 'paragraph', content, place }]);
    flow.push(context.asides.splice(0));
    run = [];
  };
  for (const node of unwrap(nodes)) {
    const isItem = node.kind === 'command' && node.name === 'item';
    if (isItem || isBlock(node)) endParagraph();
    if (isBlock(node)) flow.push(blockOf(node, context), context.asides.splice(0));
    else if (node.kind !== 'command' || !context.counters.obey(node)) run.push(node);
  }
  endParagraph();
  return flow.flat();
}
