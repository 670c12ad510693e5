import { typedCaption, withNotes } from '../captions.ts';
import type { Inline } from '../document.ts';
import type { Caption, Flow } from '../flow.ts';
import { textOf, tidy, unbroken } from '../running-text.ts';
import type { Context } from './context.ts';
import { inlinesOf } from './inlines.ts';
import { type Command, type Environment, isBlank, lastArgument, literal, type Node, splitAt } from './nodes.ts';

export const FLOAT = /^(?:sideways|wrap|SC|margin|special)?(table|figure)\*?$/;

const joined = (parts: Inline[][]): Inline[] => tidy(parts.flatMap((part) => [...part, textOf(' ')]));

export function captionOf(command: Command, context: Context): Flow[] {
  const { name, args, place } = command;
  const of = name === 'captionof' ? literal(args[1]) : context.float;
  const isCounted = (of === 'table' || of === 'figure') && args[0].length === 0 && name !== 'subcaption';
  const number = isCounted ? context.counters.step(of) : undefined;
  if (number) context.references.current = { word: of === 'table' ? 'Table' : 'Figure', number };
  const content = unbroken(inlinesOf(lastArgument(command), context));
  if (isCounted) return [{ kind: 'caption', of, number, content, place }];
  return content.length > 0 ? [{ kind: 'paragraph', content, place }] : [];
}

/** One panel of a float. Its caption is a paragraph that starts with its letter. */
export function panelOf(node: Command | Environment, context: Context): Flow[] {
  const { counters, references, float, floatNumber = '' } = context;
  const letter = counters.step('panel');
  references.current = { word: float === 'table' ? 'Table' : 'Figure', number: floatNumber + letter };
  const nodes: Node[] = node.kind === 'environment' ? node.nodes : node.args.flat();
  const flow = context.flowOf(nodes, { ...context, float: undefined });
  const first = flow.find((item) => item.kind === 'paragraph');
  if (first) first.content = tidy([textOf(`(${letter}) `), ...first.content]);
  return flow;
}

/** The items of `tablenotes`, each after its mark. */
export function tableNotesOf({ nodes, place }: Environment, context: Context): Flow[] {
  const isItem = (node: Node): node is Command => node.kind === 'command' && node.name === 'item';
  const marks = nodes.filter(isItem).map(({ args }) => literal(args[0].filter((node) => !isBlank(node))));
  const notes = splitAt(nodes, isItem).map((words, at): Inline[] => [
    ...(marks[at - 1] ? [{ kind: 'mark', text: marks[at - 1] } as const] : []),
    ...unbroken(inlinesOf(words, context)),
  ]);
  const content = joined(notes);
  return content.length > 0 ? [{ kind: 'paragraph', content, place }] : [];
}

/** Words in a float that are not its caption are the notes of its table, or go on the caption of its figure. */
export function floatOf({ name, nodes, place }: Environment, context: Context): Flow[] {
  const float = name.includes('table') ? 'table' : 'figure';
  context.counters.reset('panel');
  const flow = context
    .flowOf(nodes, { ...context, float, floatNumber: context.counters.upcoming(float) })
    .map((item) => (item.kind === 'paragraph' ? (typedCaption(item) ?? item) : item));
  const words = joined(flow.flatMap((item) => (item.kind === 'paragraph' ? [item.content] : [])));
  const captions = flow.filter((item) => item.kind === 'caption');
  const rest = flow.filter((item) => item.kind !== 'paragraph');
  if (float === 'figure') {
    const last = captions.at(-1);
    if (last) last.content = joined([last.content, words]);
    return last ? rest : flow;
  }
  const lastTable = rest.findLast((item) => item.kind === 'table');
  if (!lastTable) return flow;
  const captionsLead = rest.find(({ kind }) => kind === 'table' || kind === 'caption')?.kind === 'caption';
  let passed = 0;
  return rest.flatMap((item): Flow[] => {
    if (item.kind === 'caption') passed++;
    if (item.kind !== 'table') return item.kind === 'caption' && item.of === 'table' ? [] : [item];
    const caption: Caption | undefined = captions[captionsLead ? passed - 1 : passed] ?? captions.at(-1);
    const table = { ...item, place: captions.length > 1 ? item.place : place };
    const named = caption ? { ...table, number: caption.number, caption: caption.content } : table;
    return [item === lastTable ? withNotes(named, words) : named];
  });
}
