import { say } from '../../language/say.ts';
import { groupBy, unique } from '../../math/collections.ts';
import { evaluate, isClose } from '../../math/evaluate.ts';
import { type Expr, mul, num, ZERO } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { CUES, cue } from '../languages/cues.ts';
import type { Column } from '../mentions/tables.ts';
import type { Given } from '../mentions/values.ts';
import { isNumeric } from '../notation/amounts.ts';
import { nameIn } from '../notation/names.ts';
import { type Passage, wordsOf } from '../passages.ts';
import { distinct, type Source } from './sources.ts';
import { referenceTo } from './titles.ts';
import type { Version } from './version.ts';

/** Values at which a result may have been computed. */
export interface Candidate {
  /** Where they differ from the model as printed. */
  set: Map<string, Expr>;
  label: string;
  /** The inputs whose value the result's own sentence, column or named table gives, once. */
  pinned: Set<string>;
  /** What was supposed to reach it. */
  guess?: string;
  /** The table or paragraph that it starts from, if not from the model as printed. */
  base?: Source;
}

/** Where a result stands. */
export interface Spot {
  passage: Passage;
  offset: number;
  column?: Column;
  /** The values that an earlier result of its section was found to be at. */
  carried?: Source;
}

const MOST_CANDIDATES = 80;

export const keyOf = ({ set }: Pick<Candidate, 'set'>): string =>
  [...set]
    .map(([name, value]) => `${name}=${toText(value)}`)
    .sort()
    .join();

/** The ways to take one value of each name from a sentence: the nearest to the result, by rank in a list, or only those before it. */
function picksFrom(givens: Given[], offset: number): Given[][] {
  const lists = [...groupBy(givens, ({ name }) => name).values()];
  const longest = Math.min(8, Math.max(1, ...lists.map(({ length }) => length)));
  return [
    lists.map((list) => list.findLast((given) => given.offset <= offset) ?? list[0]),
    ...Array.from({ length: longest > 1 ? longest : 0 }, (_, i) =>
      lists.map((list) => list[i] ?? list[list.length - 1]),
    ),
    lists.flatMap((list) => list.findLast((given) => given.offset <= offset) ?? []),
  ];
}

/** Whether the words of a result point to a source: by its number, and by its column's heading where there are several. */
function isNamed({ column, givens: [{ passage }] }: Source, words: string, all: Source[]): boolean {
  if (!column)
    return passage.kind === 'caption' && !!passage.number && referenceTo('figure', passage.number).test(words);
  const siblings = all.filter((other) => other.column?.grid === column.grid);
  if (siblings.length === 1) return !!column.grid.number && referenceTo('table', column.grid.number).test(words);
  const marks = (source: Source): string[] =>
    source.column?.label.match(/(?!The\b)\p{Lu}\p{L}{2,}(?: (?:[IVX]+|\d|[A-Z])\b)?/gu) ?? [];
  const named = siblings.filter((source) =>
    marks(source).some(
      (mark) =>
        new RegExp(`${mark}(?![IVX\\d])`).test(words) &&
        siblings.every((other) => other === source || !marks(other).includes(mark)),
    ),
  );
  return named.length === 1 && named[0].column === column;
}

const CLAUSE_START = new RegExp(`(?=;| ${cue('nextClause')} )`);

/** "It is 2.1 in Case I and 3.4 in Case II": the source that a result's clause names, if each that is named has a number beside it. */
function namedInClause({ plain }: Passage, offset: number, namedIn: (words: string) => Source[]): Source[] {
  const clauses = plain.split(CLAUSE_START);
  const naming = clauses.filter((clause) => namedIn(clause).length > 0);
  // In "for Case I and Case II it is 2.1 and 3.4", a number stands by the wrong name, and another by none.
  const isPaired = (clause: string): boolean => (clause.match(/\d[.,]\d/g)?.length ?? 0) === +naming.includes(clause);
  if (naming.length < 2 || !clauses.every(isPaired)) return [];
  return namedIn(clauses.find((_, i) => clauses.slice(0, i + 1).join('').length > offset) ?? '');
}

/** "If β is raised by 25%": the parameters that a sentence names, each moved either way by each percentage in it. */
function relativeChanges({ plain, phrases }: Passage, { inputs }: Version): Map<string, Expr>[] {
  const shares = CUES.change.test(plain)
    ? [...plain.matchAll(/(\d+(?:\.\d+)?) ?%/g)].map(([, share]) => Number(share))
    : [];
  const names = unique(phrases.flatMap(({ sides }) => (sides.length === 1 && nameIn(sides[0])?.name) || []));
  return names.flatMap((name) => {
    const value = inputs.baseline.get(name)?.value;
    return value
      ? unique(shares).flatMap((share) =>
          [share, -share].map((by) => new Map([[name, mul([value, num((100 + by) / 100)])]])),
        )
      : [];
  });
}

/** The settings that the text allows for a result, the likeliest first. */
export function candidatesFor(
  { passage, offset, column, carried }: Spot,
  version: Version,
  needs: string[],
): Candidate[] {
  const { sources, baseline } = version.inputs;
  const words = wordsOf(passage);
  const home = sources.all.find((source) =>
    column ? source.column === column : !source.column && source.givens[0].passage.paragraph === passage.paragraph,
  );
  const isOwn = (given: Given): boolean =>
    !!column || given.passage === passage || (passage.kind === 'display' && given.passage.plain === passage.lead);
  const own = home?.givens.filter(isOwn) ?? [];
  // A later sentence with a result of its own keeps its values to itself.
  const isTaken = (given: Given): boolean => given.passage.order > passage.order && sources.results.has(given.passage);
  const around = home?.givens.filter((given) => !isOwn(given) && !isTaken(given)) ?? [];
  // Within a paragraph the last value before the result holds, or else the first after it.
  const nearby = [
    ...around.filter((given) => given.passage.order > passage.order).reverse(),
    ...around.filter((given) => given.passage.order < passage.order),
  ];
  const distance = ({ order }: Source): number => (order < passage.order ? 1 : 2) * Math.abs(order - passage.order);
  const others = sources.all
    .filter((source) => source !== home && (!column || source.column?.grid !== column.grid))
    .sort((a, b) => +!!b.column - +!!a.column || distance(a) - distance(b));
  const namedIn = (text: string): Source[] => others.filter((source) => isNamed(source, text, sources.all));
  const inSentence = namedIn(words);
  const named = inSentence.length > 0 || column ? inSentence : namedInClause(passage, offset, namedIn);
  // A result's row may have its inputs in the row of another table with the same label.
  const joined = others.filter(
    (source) => column && /^(?!row|column)\p{L}/u.test(column.label) && source.column?.label === column.label,
  );
  const once = (givens: Given[]): string[] =>
    [...groupBy(givens, ({ name }) => name)]
      .filter(([, list]) => distinct(list).length === 1 && !list[0].worded)
      .map(([name]) => name);

  const found = new Map<string, Candidate>();
  const add = (
    layers: Given[][],
    base: Source | undefined,
    more = new Map<string, Expr>(),
    guess?: string,
  ): Map<string, Expr> => {
    const values = new Map([
      ...layers.flat().flatMap((given): [string, Expr][] => {
        const value = version.inputs.valueOf(given);
        return value ? [[given.name, value]] : [];
      }),
      ...more,
    ]);
    const isChanged = ([name, value]: [string, Expr]): boolean => {
      const printed = baseline.get(name)?.value;
      return (
        !printed ||
        (isNumeric(value) && isNumeric(printed)
          ? !isClose(evaluate(value), evaluate(printed), 1e-12)
          : toText(value) !== toText(printed))
      );
    };
    const set = new Map([...values].filter(isChanged));
    const pinned = new Set([
      ...once(own),
      ...(layers[1] === nearby
        ? once(home?.givens ?? []).filter((name) =>
            around.some((given) => given.name === name && given.passage.order === passage.order - 1),
          )
        : []),
      ...(base && named.includes(base)
        ? once(base.givens).filter((name) => !around.some((given) => given.name === name))
        : []),
    ]);
    const label = column
      ? (home?.label ?? passage.at)
      : unique(
          [base?.label, layers.slice(1).flat().length > 0 || more.size > 0 ? passage.at : undefined].filter(Boolean),
        ).join('; ');
    const isCarried = !!base && base === carried && !named.includes(base);
    if (!found.has(keyOf({ set })))
      found.set(keyOf({ set }), {
        set,
        label,
        pinned,
        base,
        guess: guess ?? (isCarried ? say`the values of an earlier result in its section are kept` : undefined),
      });
    return values;
  };
  for (const base of joined.length > 0 ? joined : unique([...named, carried, undefined, ...others])) {
    if (found.size >= MOST_CANDIDATES) break;
    const given = picksFrom(base?.givens ?? [], 0)[0];
    for (const pick of picksFrom(own, offset))
      for (const layer of nearby.length > 0 ? [nearby, []] : [[]]) {
        const values = add([given, layer, pick], base);
        const absent = needs.filter((name) => !name.endsWith('(0)') && !values.has(name) && !baseline.has(name));
        if (absent.length > 0 && CUES.specialCase.test(words))
          add(
            [given, layer, pick],
            base,
            new Map(absent.map((name) => [name, ZERO])),
            say`inputs that are not given are taken as absent`,
          );
      }
    if (!base)
      for (const change of relativeChanges(passage, version))
        for (const layer of [[], nearby])
          add([[], layer, []], base, change, say`a change in per cent is applied to the printed value`);
  }
  return [...found.values()];
}
