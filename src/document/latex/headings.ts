import type { Flow } from '../flow.ts';
import { plainText } from '../running-text.ts';
import type { Context } from './context.ts';
import { inlinesOf } from './inlines.ts';
import { type Command, type Environment, lastArgument } from './nodes.ts';

export const HEADINGS = 'part chapter section subsection subsubsection paragraph subparagraph'.split(' ');

export function headingOf(command: Command, context: Context): Flow[] {
  const { name, args, place } = command;
  if (args[0].length === 0 && !name.endsWith('paragraph'))
    context.references.current = { word: 'Section', number: context.counters.step(name) };
  // Under a star, authors type the number themselves.
  const title = plainText(inlinesOf(lastArgument(command), context)).replace(/^\d{1,2}(\.\d+)*\.? (?=\p{Lu})/u, '');
  return [{ kind: 'heading', title, level: HEADINGS.indexOf(name), place }];
}

/** An abstract has an end of its own, so what follows it is no part of it. */
export function abstractOf(node: Command | Environment, context: Context): Flow[] {
  const flow = context.flowOf(node.kind === 'command' ? lastArgument(node) : node.nodes, context);
  const blocks = flow.filter((item) => item.kind !== 'heading' && item.kind !== 'caption');
  return [{ kind: 'section', title: 'Abstract', blocks, place: node.place }];
}
