import { groupBy, memoized } from '../../math/collections.ts';
import { argsOf, type Expr, symbolsOf } from '../../math/expression.ts';
import { type Glyph, isSign, spell } from '../../math/glyphs.ts';
import { InputError } from '../../math/input-error.ts';
import { parseGlyphs } from '../../math/parse.ts';
import { toText } from '../../math/print.ts';
import { Scope } from '../../math/scope.ts';
import type { Given } from './given-values.ts';
import type { Unread } from './manuscript.ts';
import type { Formula, Passages } from './passages.ts';
import { namesUsedBy, type PrintedEquation } from './printed-systems.ts';
import { chainsIn, glyphsOf, nameIn, parsed, tried, unknownNames } from './symbols.ts';

export interface DraftSystem {
  at: string;
  scope: Scope;
  rates: Map<string, Expr>;
  /** For each defined name, its versions in the text, the one printed most often first. */
  definitions: Map<string, { body: Expr; at: string }[]>;
  totals: Map<string, Expr>;
  parameters: string[];
}

interface Equality {
  name: string;
  left: string;
  body: string;
  formula: Formula;
}

export interface Evidence {
  passages: Passages;
  given: Given[];
  /** The states of every system in the manuscript. */
  allStates: Set<string>;
  unread: Unread[];
}

/** Each `name = expression` in the text, and each sum that is set equal to a name. */
function equalities({ formulas }: Passages): Equality[] {
  return formulas.flatMap((formula) =>
    chainsIn(formula.tex).flatMap(([left, right]) => {
      const [forward, backward] = [left, right].map((side) => nameIn(side.replace(/(?<=[^^{])\([^()]*\)$/, '')));
      const found = forward
        ? { name: forward, left, body: right }
        : backward && /^[^-/]*\+[^-/]*$/.test(left)
          ? { name: backward, left: right, body: left }
          : undefined;
      return found && /\p{L}/u.test(found.body.replace(/\\(text|mathrm)\{[^}]*\}|\\(times|frac|cdot)|\de/g, ''))
        ? [{ ...found, formula }]
        : [];
    }),
  );
}

export const equalitiesByName = memoized((passages: Passages) => groupBy(equalities(passages), ({ name }) => name));

/** A parameter written as a function of a state, as in `f(I)`, which would be misread as a product. */
function undefinedFunction(right: Glyph[], scope: Scope): string | undefined {
  for (const [i, glyph] of right.entries()) {
    const close =
      isSign(glyph, '(') && !glyph.apart ? right.slice(i, i + 10).findIndex((other) => isSign(other, ')')) : -1;
    if (close < 0 || scope.find(spell(right.slice(i + 1, i + close)))?.kind !== 'state') continue;
    const before = [1, 2, 3, 4, 5]
      .map((length) => scope.find(spell(right.slice(Math.max(0, i - length), i))))
      .findLast(Boolean);
    if (before?.kind === 'parameter') return before.name;
  }
  return undefined;
}

/** Parses a printed system, finding its parameters and the definitions that it needs. */
export function draftSystem(
  equations: PrintedEquation[],
  { passages, given, allStates, unread }: Evidence,
): DraftSystem {
  const scope = new Scope(passages.decimal);
  const valued = new Set(
    given
      .filter(({ value, table, name }) => value && !name.endsWith('(0)') && (table || !allStates.has(name)))
      .map(({ name }) => name),
  );
  for (const { name, table } of given)
    if (valued.has(name) && (table || name.length < 3 || !equations[0].formula.isLatex))
      scope.declare(name, 'parameter');
  for (const { state } of equations) scope.declare(state, 'state');
  const stated = equalitiesByName(passages);
  const isOwn = (name: string): boolean => scope.find(name)?.kind === 'state' || !allStates.has(name);

  const wanted = new Set(equations.flatMap((equation) => namesUsedBy(equation, scope)));
  const bodies = new Map<string, Equality[]>();
  for (const name of wanted) {
    const needs = ({ body, formula }: Equality): string[] =>
      unknownNames(glyphsOf(body, scope.decimal), scope, formula.isLatex);
    // A starred name belongs to an equilibrium, and not to the system.
    const usable =
      valued.has(name) || !isOwn(name)
        ? []
        : (stated.get(name) ?? []).filter((equality) =>
            needs(equality).every((other) => other !== name && isOwn(other) && !other.includes('*')),
          );
    scope.declare(name, usable.length > 0 ? 'definition' : 'parameter');
    if (usable.length > 0) {
      bodies.set(name, usable);
      scope.declareFormals(name, usable[0].left);
    }
    for (const other of usable.flatMap(needs)) wanted.add(other);
  }

  const definitions: DraftSystem['definitions'] = new Map();
  for (const [name, candidates] of bodies) {
    const readable = candidates.flatMap(({ body, formula }) => {
      const expr = parsed(body, scope);
      return expr && !symbolsOf(expr).has(name) ? [{ body: expr, at: formula.at }] : [];
    });
    const versions = [...groupBy(readable, ({ body }) => toText(body)).values()]
      .sort((a, b) => b.length - a.length)
      .map(([version]) => version);
    if (versions.length > 0) definitions.set(name, versions);
    else scope.declare(name, 'parameter');
  }

  const rates = new Map<string, Expr>();
  for (const { state, right, source, formula } of equations) {
    const [rate, call] = [tried(() => parseGlyphs(right, source, scope)), undefinedFunction(right, scope)];
    const problem =
      rate instanceof InputError
        ? `${rate.message}. ${rate.remedy}`
        : call && `"${call}" is written as a function that the text does not define.`;
    if (problem)
      unread.push({
        message: `The equation for ${state} was not read, and ${state} is left as a missing input: ${problem}`,
        place: formula.place,
      });
    else rates.set(state, rate as Expr);
  }
  const used = symbolsOf(...rates.values(), ...[...definitions.values()].flat().map(({ body }) => body));
  const isSum = (expr: Expr | undefined): expr is Expr =>
    expr?.kind === 'add' && argsOf(expr).every((term) => term.kind === 'sym' && rates.has(term.name));
  const totals = [...used]
    .filter((name) => valued.has(name))
    .flatMap((name) =>
      (stated.get(name) ?? [])
        .map(({ body }) => parsed(body, scope))
        .filter(isSum)
        .map((sum): [string, Expr] => [name, sum]),
    );
  const parameters = [...used].filter((name) => !rates.has(name) && !definitions.has(name) && !name.endsWith('(0)'));
  return { at: equations[0].formula.at, scope, rates, definitions, totals: new Map(totals), parameters };
}
