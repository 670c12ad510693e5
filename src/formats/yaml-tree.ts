import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  parseDocument,
  type Scalar,
  type YAMLError,
} from 'yaml';
import { InputError, type Snippet, slice } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import { refuseLarge } from './decode.ts';
import { unfencedYaml } from './fences.ts';
import { hasOddSpace, withPlainSpaces } from './odd-spaces.ts';
import type { Entry, Tree } from './tree.ts';

const MOST_NODES = 300_000;

const REMEDIES: Partial<Record<YAMLError['code'], [string, string]>> = {
  TAB_AS_INDENT: ['A tab indents this line', 'YAML allows no tab there. Indent with spaces.'],
  BAD_DQ_ESCAPE: ['A backslash stands inside double quotes', "Put LaTeX in single quotes, as in '\\beta'."],
  MULTIPLE_DOCS: ['A second document starts here', 'Keep one model in a file.'],
};

function refuseSyntax(error: YAMLError, source: Snippet): never {
  const [start, end] = error.pos;
  const line = source.text.slice(source.text.lastIndexOf('\n', start - 1) + 1, start + 1);
  const stuck = /:[^\S \t\n]/.exec(source.text.slice(start, end));
  if (stuck && hasOddSpace(stuck[0]))
    throw new InputError(
      'A no-break space follows this colon',
      'Type an ordinary space in its place.',
      source.place(start + stuck.index, start + stuck.index + 2),
    );
  const [problem, remedy] = REMEDIES[/^ *\t/.test(line) ? 'TAB_AS_INDENT' : error.code] ?? [
    `This is not valid YAML: ${error.message}`,
    'Check the indentation and the brackets, and put quotes round text that holds ": ", "#" or braces.',
  ];
  throw new InputError(problem, remedy, source.place(start, end));
}

/** The parser recurses, and is slow on a flood of brackets, so depth is checked first. */
function refuseDeepNesting(source: Snippet): void {
  let depth = 0;
  for (const { 0: mark, index } of source.text.matchAll(/[[\]{}]|(?:[-?] +){100}|\n {400}/g)) {
    depth = mark.length > 1 ? Number.POSITIVE_INFINITY : Math.max(0, depth + ('[{'.includes(mark) ? 1 : -1));
    if (depth > 2 * LIMITS.nesting)
      throw new InputError(
        'This is nested too deep',
        `Nest no more than ${LIMITS.nesting} levels.`,
        source.place(index, index + 1),
      );
  }
}

/** Reads YAML with every scalar left as text, so that `0.20` keeps its digits and `no` stays a name. */
export function readYaml(given: Snippet): Tree {
  refuseLarge(given.place().file.name, given.text.length, LIMITS.yamlBytes);
  const source = { ...given, text: withPlainSpaces(unfencedYaml(given)) };
  refuseDeepNesting(source);
  const document = parseDocument(source.text, { schema: 'failsafe', prettyErrors: false, uniqueKeys: false });
  if (document.errors[0]) refuseSyntax(document.errors[0], source);
  return new Converter(document, source).convert(document.contents, 0, 0);
}

class Converter {
  private readonly document: Document;
  private readonly source: Snippet;
  private readonly aliased = new Map<Node, Node | undefined>();
  private nodes = 0;

  constructor(document: Document, source: Snippet) {
    this.document = document;
    this.source = source;
  }

  convert(node: unknown, near: number, depth: number, isKey = false): Tree {
    const start = (node as Node | null)?.range?.[0] ?? near;
    const place = this.source.place(start, start + 1);
    if (++this.nodes > MOST_NODES || depth > LIMITS.nesting) {
      throw new InputError(
        'The aliases of this file expand too far, or it is nested too deep',
        'Write the values out.',
        place,
      );
    }
    if (isAlias(node)) {
      if (!this.aliased.has(node)) this.aliased.set(node, node.resolve(this.document));
      const target = this.aliased.get(node);
      if (!target)
        throw new InputError(
          `The alias "*${node.source}" has no anchor`,
          'Put quotes round text that starts with *.',
          place,
        );
      return this.convert(target, start, depth + 1);
    }
    if (isSeq(node))
      return { kind: 'list', place, items: node.items.map((item) => this.convert(item, start, depth + 1)) };
    if (isMap(node)) return { kind: 'map', place, entries: this.entries(node.items, !!node.flow, depth) };
    const isEmpty =
      !isScalar(node) || (node.type === 'PLAIN' && (isKey ? /^$/ : /^(|~|null)$/).test(String(node.value ?? '')));
    return isEmpty ? { kind: 'empty', place } : { kind: 'text', place, snippet: this.snippet(node) };
  }

  private entries(pairs: Pair[], flow: boolean, depth: number): Entry[] {
    const entries: Entry[] = [];
    let open: number | undefined;
    for (const { key, value } of pairs) {
      const name = this.convert(key, 0, depth + 1, true);
      if (name.kind !== 'text' || !isScalar(key))
        throw new InputError(
          'A name is expected here',
          'Put quotes round a name that holds braces or brackets.',
          name.place,
        );
      const previous = entries.at(-1);
      // Between braces YAML cuts `0,75` and `at(I, 30)` at the comma. The pieces are put back together.
      if (flow && value === null && open !== undefined && previous) {
        previous.value = {
          kind: 'text',
          place: previous.value.place,
          snippet: slice(this.source, open, key.range?.[1]),
        };
        continue;
      }
      open = isScalar(value) && value.type === 'PLAIN' && value.value ? value.range?.[0] : undefined;
      const converted = this.convert(value, key.range?.[0] ?? 0, depth + 1);
      if (name.snippet.text === '<<' && converted.kind === 'map')
        entries.push(...converted.entries.map((entry) => ({ ...entry, merged: true })));
      else entries.push({ key: name.snippet, value: converted });
    }
    const own = new Set(entries.filter(({ merged }) => !merged).map(({ key }) => key.text));
    return entries.filter(({ key, merged }) => !merged || !own.has(key.text));
  }

  /** Quotes, indents and folds shift a scalar against its source, so a place is found by walking both. */
  private snippet(scalar: Scalar): Snippet {
    const text = String(scalar.value);
    const [from = 0, to = 0] = scalar.range ?? [];
    const raw = this.source.text;
    const offsetOf = (index: number): number => {
      let at = scalar.type?.startsWith('BLOCK') ? raw.indexOf('\n', from) + 1 : from;
      for (let i = 0; i <= index && i < text.length; i++) {
        const found = /\s/.test(text[i]) ? -1 : raw.indexOf(text[i], at);
        if (found >= 0 && found < to) at = i === index ? found : found + 1;
      }
      return at;
    };
    return {
      text,
      place: (start = 0, end = text.length) => {
        // A place is asked for often and read seldom.
        const { file } = this.source.place();
        const shift = (index: number): number => this.source.place(offsetOf(index)).start;
        return {
          file,
          get start() {
            return shift(start);
          },
          get end() {
            return shift(Math.max(start, end - 1)) + 1;
          },
        };
      },
    };
  }
}
