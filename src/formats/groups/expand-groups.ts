import { InputError, type Snippet } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import type { Entry, Tree } from '../tree.ts';
import { type Binding, bindingsOf, labelsOf, readGroups } from './indices.ts';
import { freeLetters, type Item, parseTemplate, statementsIn } from './template.ts';
import { entryFor } from './values.ts';
import { Writer } from './writer.ts';

/** The keys of a model that hold names with values. */
const BY_NAME = ['states', 'parameters', 'definitions', 'totals', 'new-infections', 'dfe', 'noise', 'controls', 'set'];
/** The fields of an input that may differ from group to group. */
const PER_GROUP = ['value', 'initial', 'assume'];
const UNBOUND: Binding = new Map();

const textTree = (snippet: Snippet, { place }: Tree): Tree => ({ kind: 'text', place, snippet });

const mapEntries = (tree: Tree, change: (entry: Entry) => Tree): Tree =>
  tree.kind === 'map' ? { ...tree, entries: tree.entries.map((entry) => ({ ...entry, value: change(entry) })) } : tree;

class Expander {
  private readonly writer: Writer;
  private readonly decimalComma: boolean;
  private readonly templates = new Map<Snippet, Item[]>();

  constructor(writer: Writer, decimalComma: boolean) {
    this.writer = writer;
    this.decimalComma = decimalComma;
  }

  /** A model, a variant or an event. */
  section(tree: Tree): Tree {
    return mapEntries(tree, ({ key: { text: key }, value }) => {
      if (BY_NAME.includes(key)) return this.named(value, key);
      if (key === 'equations') return this.each(value, (source) => this.equations(source));
      if (key === 'infected') return this.each(value, (source) => this.names(source));
      if (key === 'cost') return this.expression(value, UNBOUND);
      if (key === 'variants') return mapEntries(value, (variant) => this.section(variant.value));
      if (key === 'events' && value.kind === 'list')
        return { ...value, items: value.items.map((event) => this.section(event)) };
      return value;
    });
  }

  private template(source: Snippet): Item[] {
    const items = this.templates.get(source) ?? parseTemplate(source, this.writer.groups);
    this.templates.set(source, items);
    return items;
  }

  private bindings(items: Item[], source: Snippet): Binding[] {
    return bindingsOf(this.writer.groups, freeLetters(items), source.place(items[0]?.start));
  }

  private expression(tree: Tree, binding: Binding): Tree {
    if (tree.kind === 'list') return { ...tree, items: tree.items.map((item) => this.expression(item, binding)) };
    if (tree.kind !== 'text') return tree;
    return textTree(this.writer.write(tree.snippet, this.template(tree.snippet), binding), tree);
  }

  /** A text, or a list of them, as the list of all that they stand for. */
  private each(tree: Tree, expand: (source: Snippet) => Snippet[]): Tree {
    if (tree.kind !== 'text' && tree.kind !== 'list') return tree;
    const items = (tree.kind === 'list' ? tree.items : [tree]).flatMap((item) =>
      item.kind === 'text' ? expand(item.snippet).map((snippet) => textTree(snippet, item)) : [item],
    );
    return { kind: 'list', place: tree.place, items };
  }

  private names(source: Snippet): Snippet[] {
    const items = this.template(source);
    return this.bindings(items, source).map((binding) => this.writer.write(source, items, binding));
  }

  private equations(source: Snippet): Snippet[] {
    return statementsIn(this.template(source), source).flatMap(({ left, whole }) =>
      this.bindings(left, source).map((binding) => this.writer.write(source, whole, binding)),
    );
  }

  private named(tree: Tree, section: string): Tree {
    if (tree.kind !== 'map') return tree;
    let count = 0;
    const entries = tree.entries.flatMap(({ key, value }) => {
      const bindings = this.bindings(this.template(key), key);
      count += bindings.length;
      const most = section === 'states' ? LIMITS.states : LIMITS.parameters;
      if (count > most)
        throw new InputError(`"${section}" passes the limit of ${most} entries here`, 'Use fewer groups.', key.place());
      return bindings.map((binding) => ({
        key: this.writer.write(key, this.template(key), binding),
        // The list of a control is its bounds.
        value: section === 'controls' ? this.expression(value, binding) : this.value(key, value, binding),
      }));
    });
    return { ...tree, entries };
  }

  private value(name: Snippet, tree: Tree, binding: Binding): Tree {
    const { groups } = this.writer;
    if (tree.kind !== 'map') return this.expression(entryFor(name, tree, binding, groups, this.decimalComma), binding);
    const labels = [...binding].map(([letter, position]) => labelsOf(groups, letter)[position]).join(', ');
    return mapEntries(tree, ({ key, value }) => {
      if (PER_GROUP.includes(key.text)) return this.value(name, value, binding);
      if (key.text !== 'label' || value.kind !== 'text' || !labels) return value;
      return textTree({ ...value.snippet, text: `${value.snippet.text} (${labels})` }, value);
    });
  }
}

/** A model's tree with its indices written out: `S_i` as `S_1`, `S_2` and so on. Without `groups`, the tree itself. */
export function expandGroups(tree: Tree): Tree {
  if (tree.kind !== 'map') return tree;
  const field = (name: string): Entry | undefined => tree.entries.find(({ key }) => key.text === name);
  const [declared, decimal] = [field('groups'), field('decimal')?.value];
  if (!declared) return tree;
  const decimalComma = decimal?.kind === 'text' && /comma/i.test(decimal.snippet.text);
  const rest = { ...tree, entries: tree.entries.filter((entry) => entry !== declared) };
  return new Expander(new Writer(readGroups(declared.value)), decimalComma).section(rest);
}
