import type { Flow } from '../flow.ts';
import { textOf, tidy, unbroken } from '../running-text.ts';
import type { Context, Theorem } from './context.ts';
import { inlinesOf } from './inlines.ts';
import { type Command, type Environment, literal } from './nodes.ts';

const USUAL = 'Theorem Lemma Proposition Corollary Definition Remark Example Assumption Conjecture Proof'.split(' ');
const SHORT = new Map(
  Object.entries({
    thm: 'theorem',
    lem: 'lemma',
    prop: 'proposition',
    cor: 'corollary',
    defn: 'definition',
    rem: 'remark',
    pf: 'proof',
  }),
);

export function declareTheorem({ args }: Command, { theorems, counters }: Context): Flow[] {
  const [star, name, shared, word, parent] = args.map(literal);
  theorems.set(name, { word: word.replace(/\\[a-z]+|[{}]/g, '').trim(), counter: star ? undefined : shared || name });
  if (parent) counters.numberWithin(name, parent);
  return [];
}

/** Many classes declare the usual ones themselves. */
export function theoremNamed(name: string, { theorems }: Context): Theorem | undefined {
  const bare = name.replace('*', '').toLowerCase();
  const word = USUAL.find((usual) => usual.toLowerCase() === (SHORT.get(bare) ?? bare));
  return theorems.get(name) ?? (word ? { word, counter: word === 'Proof' ? undefined : name } : undefined);
}

export function theoremOf({ word, counter }: Theorem, { args, nodes, place }: Environment, context: Context): Flow[] {
  if (counter) context.references.current = { word, number: context.counters.step(counter) };
  const title = unbroken(inlinesOf(args[0] ?? [], context));
  const opening = [textOf(`${word}. `), ...(title.length > 0 ? [textOf('('), ...title, textOf(') ')] : [])];
  const flow = context.flowOf(nodes, context);
  const [first, ...rest] = flow;
  return first?.kind === 'paragraph'
    ? [{ ...first, content: tidy([...opening, ...first.content]) }, ...rest]
    : [{ kind: 'paragraph', content: tidy(opening), place }, ...flow];
}
