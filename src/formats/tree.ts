import { excerpt, InputError, type Place, type Snippet } from '../math/input-error.ts';
import { didYouMean } from '../math/suggest.ts';
import type { Shape } from '../model/schema.ts';

/** Structured text with the place of every part, from YAML or from a table. */
export type Tree =
  | { kind: 'empty'; place: Place }
  | { kind: 'text'; place: Place; snippet: Snippet }
  | { kind: 'list'; place: Place; items: Tree[] }
  | { kind: 'map'; place: Place; entries: Entry[] };

export interface Entry {
  key: Snippet;
  value: Tree;
  merged?: boolean;
}

export function snippetIn(tree: Tree, what: string): Snippet {
  if (tree.kind === 'text') return tree.snippet;
  if (tree.kind === 'empty') throw new InputError(`${what} is empty`, 'Give it a value.', tree.place);
  throw new InputError(
    `${what} must be one value, not a ${tree.kind}`,
    'Put quotes round text that holds brackets, braces or ": ".',
    tree.place,
  );
}

export function entriesIn(tree: Tree | undefined, what: string, most = Number.POSITIVE_INFINITY): Entry[] {
  if (!tree || tree.kind === 'empty') return [];
  if (tree.kind !== 'map')
    throw new InputError(
      `${what} must be a set of names with values`,
      'Write one "name: value" on each line, with a space after the colon.',
      tree.place,
    );
  if (tree.entries.length > most)
    throw new InputError(`${what} has more than the limit of ${most} entries`, 'Use fewer.', tree.place);
  const seen = new Set<string>();
  for (const { key } of tree.entries) {
    if (seen.has(key.text))
      throw new InputError(`"${excerpt(key.text)}" is given twice`, 'Remove one of them.', key.place());
    seen.add(key.text);
  }
  return tree.entries;
}

export function itemsIn(tree: Tree | undefined, what: string, most = Number.POSITIVE_INFINITY): Tree[] {
  if (!tree || tree.kind === 'empty') return [];
  if (tree.kind === 'map')
    throw new InputError(`${what} must be a list`, 'Start each item with "- ", or write [a, b].', tree.place);
  if (tree.kind === 'text') return [tree];
  if (tree.items.length > most)
    throw new InputError(`${what} has more than the limit of ${most} items`, 'Use fewer.', tree.place);
  return tree.items;
}

/** A map whose keys a schema fixes. */
export class Fields {
  readonly place: Place;
  private readonly values = new Map<string, Tree>();

  constructor(tree: Tree, shape: Shape, what: string) {
    this.place = tree.place;
    const known = Object.keys(shape.properties);
    for (const { key, value } of entriesIn(tree, what)) {
      if (!known.includes(key.text)) {
        const remedy = `${didYouMean(key.text, known)}The keys here are ${known.join(', ')}.`;
        throw new InputError(`"${excerpt(key.text)}" is not a key of ${what.toLowerCase()}`, remedy, key.place());
      }
      if (value.kind !== 'empty') this.values.set(key.text, value);
    }
    const absent = shape.required.find((key) => !this.values.has(key));
    if (absent) throw new InputError(`${what} has no "${absent}", or it is empty`, `Add "${absent}:".`, tree.place);
  }

  get(key: string): Tree | undefined {
    return this.values.get(key);
  }

  snippet(key: string): Snippet | undefined {
    const tree = this.get(key);
    return tree && snippetIn(tree, `"${key}"`);
  }

  text(key: string): string | undefined {
    return this.snippet(key)?.text.trim();
  }

  choice<Option extends string>(key: string, options: readonly Option[]): Option | undefined {
    const text = this.text(key);
    const chosen = options.find((option) => option === text?.toLowerCase());
    if (text === undefined || chosen) return chosen;
    throw new InputError(
      `"${excerpt(text)}" is not a choice for "${key}"`,
      `${didYouMean(text, options)}Choose from ${options.join(', ')}.`,
      this.snippet(key)?.place(),
    );
  }

  flag(key: string): boolean {
    return /true|yes/.test(this.choice(key, ['true', 'false', 'yes', 'no']) ?? '');
  }
}
