import { say } from '../../language/say.ts';
import { groupBy } from '../../math/collections.ts';
import { delaysIn } from '../../math/delay.ts';
import { type Expr, substitute, sym, symbolsOf, usesTime } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { isNumeric } from '../notation/amounts.ts';
import type { Atom } from '../notation/atom.ts';
import { twinsOf } from '../notation/characters.ts';
import { parse } from '../notation/expression.ts';
import { Unreadable } from '../notation/name-use.ts';
import { nameIn, undecorated } from '../notation/names.ts';
import type { Passage } from '../passages.ts';
import { startsOf } from './sources.ts';
import type { Version } from './version.ts';

/** A printed formula in the names of one system. */
export interface Restated {
  expr: Expr;
  /** What had to be supposed to restate it. A mismatch then proves nothing. */
  guesses: string[];
}

const DEEPEST_SHORTHAND = 5;
const MOST_NODES = 3000;
/** In passages: a shorthand this near to its use is the one meant, whatever else has that name. */
const BESIDE = 8;

/** The state that `S_0`, `S^*`, `\bar{S}` or `S_{df}^*` marks. */
export function stateMarked(name: string, states: string[]): string | undefined {
  const bare = undecorated(name);
  const unmarked = bare.replace(/_?(,?[01]|df|dfe|DFE|e|eq|end)(\}?)$/, '$2').replace(/_\{(\w+)\}$/, '_$1');
  const same = (spelling: string): string | undefined =>
    states.find((state) => state === spelling) ?? states.find((state) => state.replace(/\^\*$/, '') === spelling);
  return (
    states.find((state) => startsOf(state).includes(name)) ??
    same(name) ??
    same(name.replace(/(?<=\^\{?\w+)(star|0)(?=\}?$)/, '').replace(/\^\{(\w)\}$/, '^$1')) ??
    same(bare) ??
    same(unmarked)
  );
}

/**
 * The one name of the system that a stray name may be a slip for: the same but for its case, its alphabet or a mark for a constant,
 * or else the same letter, where the formula uses that name nowhere.
 */
function lookalike(name: string, own: string[], used: ReadonlySet<string>): string | undefined {
  const core = (spelling: string): string =>
    undecorated(spelling)
      .replace(/_t$/, '')
      .replace(/[_{},]/g, '')
      .replace(/(?<=.)0$/, '');
  const letter = (spelling: string): string => undecorated(spelling).replace(/_.*/, '');
  const tests = [
    (other: string) => core(other) === core(name),
    (other: string) => !used.has(other) && twinsOf(name).includes(other),
    (other: string) => !used.has(other) && other.length > 1 && other.toLowerCase() === name.toLowerCase(),
    (other: string) =>
      !used.has(other) && letter(other) === letter(name) && (other === letter(name) || name === letter(name)),
  ];
  const [only, rival] = tests.map((test) => own.filter(test)).find(({ length }) => length > 0) ?? [];
  return rival ? undefined : only;
}

class Restater {
  readonly guesses: string[] = [];
  private readonly version: Version;
  private readonly mentions: Mentions;
  private readonly passage: Passage;
  private readonly used = new Set<string>();
  private readonly meanings: Map<string, Expr | undefined>;

  constructor(version: Version, mentions: Mentions, passage: Passage, known: ReadonlyMap<string, string>) {
    this.meanings = new Map([...known].map(([name, meaning]) => [name, sym(meaning)]));
    [this.version, this.mentions, this.passage] = [version, mentions, passage];
  }

  restate(atoms: Atom[], path: string[]): Expr | undefined {
    const parsed = parse(atoms, this.version.dynamics.context);
    if (parsed instanceof Unreadable || usesTime(parsed.expr) || delaysIn(parsed.expr).length > 0) return undefined;
    const meanings = new Map<string, Expr>();
    for (const name of symbolsOf(parsed.expr)) this.used.add(name);
    for (const name of symbolsOf(parsed.expr)) {
      if (!this.meanings.has(name)) this.meanings.set(name, this.meaningOf(name, path));
      const meaning = this.meanings.get(name);
      if (!meaning) return undefined;
      meanings.set(name, meaning);
    }
    if (parsed.ambiguity) this.guesses.push(parsed.ambiguity);
    return substitute(parsed.expr, meanings);
  }

  private shorthand(name: string, path: string[]): Expr | undefined {
    const distance = ({ order }: Passage): number => Math.abs(order - this.passage.order);
    const stated = [...(this.mentions.equalities.get(name) ?? [])]
      .filter(({ inverse }) => !inverse)
      .sort((a, b) => distance(a.passage) - distance(b.passage));
    const readings = stated.slice(0, 4).flatMap(({ bodies, passage }) => {
      const exprs = bodies.map((body) => this.restate(body, [...path, name]));
      // `u = v = 0` gives each a value, and does not define one by the other.
      const isValue = isNumeric(exprs.at(-1));
      const expr = exprs.findLast((one, i) => one && !isNumeric(one) && !(isValue && nameIn(bodies[i])));
      return expr ? [{ expr, passage }] : [];
    });
    const [nearest] = readings;
    if (groupBy(readings, ({ expr }) => toText(expr)).size > 1 && distance(nearest.passage) > BESIDE)
      this.guesses.push(say`${name} is defined in more than one way`);
    return nearest?.expr;
  }

  private meaningOf(name: string, path: string[]): Expr | undefined {
    const { parameters, definitions, rates } = this.version.dynamics;
    const [states, own] = [[...rates.keys()], [...parameters, ...definitions.keys()]];
    if (own.includes(name) || states.includes(name)) return sym(name);
    // In its own formula, `R_0` can only be the number recovered at the start.
    const { names, equalities } = this.mentions;
    const isReproduction =
      (names.includes(name, false) || (/^R_\d/.test(name) && equalities.has(name))) && !path.includes(name);
    // Any other number on both sides is an equation that is still to be solved.
    if (path[0] === name && /^R_[1-9a-z]/.test(name)) return undefined;
    const state = isReproduction ? undefined : stateMarked(name, states);
    if (state || path.includes(name)) return state ? sym(state) : undefined;
    const size = /^N/.test(name) ? stateMarked(name, own) : undefined;
    const meaning = size
      ? sym(size)
      : path.length < DEEPEST_SHORTHAND
        ? (this.shorthand(name, path) ?? (/^N[_^(][0*]/.test(name) ? this.shorthand('N', path) : undefined))
        : undefined;
    if (meaning) return meaning;
    const alike = lookalike(name, own, this.used);
    // `β_0` is the usual name for the constant value of `β(t)`.
    const isConstant = alike && this.version.dynamics.frozen.has(alike) && startsOf(alike).includes(name);
    if (alike && !isConstant) this.guesses.push(say`${name} is taken to be ${alike}`);
    return alike ? sym(alike) : undefined;
  }
}

const sizeOf = (expr: Expr, known = new Map<Expr, number>()): number => {
  if (!known.has(expr))
    known.set(expr, 1 + ('args' in expr ? expr.args.reduce((sum, arg) => sum + sizeOf(arg, known), 0) : 0));
  return known.get(expr) as number;
};

/** A marked state is that state at the equilibrium, and a shorthand is written out. Undefined if a name is not the system's. */
export function restated(
  atoms: Atom[],
  passage: Passage,
  version: Version,
  mentions: Mentions,
  about: string[] = [],
  known: ReadonlyMap<string, string> = new Map(),
): Restated | undefined {
  const restater = new Restater(version, mentions, passage, known);
  const expr = restater.restate(atoms, about);
  return expr && sizeOf(expr) <= MOST_NODES ? { expr, guesses: restater.guesses } : undefined;
}
