import { say } from '../../language/say.ts';
import { groupBy, memoized } from '../../math/collections.ts';
import { delaysIn, isDelay, lagOf, subjectOf } from '../../math/delay.ts';
import {
  add,
  argsOf,
  type Expr,
  isNumber,
  ONE,
  rewrite,
  sub,
  substitute,
  sym,
  symbolsOf,
  usesTime,
  ZERO,
} from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { CUES } from '../languages/cues.ts';
import { equalSides } from '../mentions/equalities.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { isNumeric } from '../notation/amounts.ts';
import { isSign, spell } from '../notation/atom.ts';
import { DELAYED_CALL, expressionIn, type Parsed, parse } from '../notation/expression.ts';
import { type Context, Unreadable } from '../notation/name-use.ts';
import { undecorated } from '../notation/names.ts';
import { before, isBackground, type Passage } from '../passages.ts';
import { equationNotRead, type Unread } from '../unread.ts';
import type { PrintedSystem } from './systems.ts';
import { inheritedTotal } from './totals.ts';

export interface Definition extends Parsed {
  passage: Passage;
  formals: string[];
}

/** Where the text leaves a choice about a definition. */
export interface DefinitionChoices {
  /** How a rate that is defined as a function of time is taken: as printed, as it is at time 0, or as a free constant. */
  time: 'printed' | 'start' | 'free';
  /** Whether a definition beats a value that is printed for the same name. */
  written: boolean;
  /** Whether the total of an earlier system is carried over to this one's states. */
  inherits?: boolean;
  /** Which of several definitions of one name. */
  rank: number;
  /** Names that stay parameters, though the text sets them equal to something. */
  plain: string[];
}

/** In passages: how far from its system a shorthand is looked for. */
const NEAR = 30;

interface Sum {
  parts: string[];
  whole: Expr;
  passage: Passage;
}

const contextOf = ({ states }: PrintedSystem, { lexicon }: Mentions): Context => ({ lexicon, states: new Set(states) });

/** Each sum of plain names that the text sets equal to 1 or to one name. Every reading of a system asks for them. */
const sumsIn = memoized((mentions: Mentions) =>
  memoized((system: PrintedSystem): Sum[] =>
    mentions.text.passages.flatMap((passage) =>
      passage.phrases
        .map(equalSides)
        .filter(
          (sides) =>
            sides.length > 1 &&
            sides.some((side) => side.some((atom) => isSign(atom, '+'))) &&
            sides.flat().length < 60,
        )
        .flatMap((sides) => {
          const exprs = sides.map((side) => expressionIn(side, contextOf(system, mentions)));
          const sum = exprs.find((expr) => expr?.kind === 'add' && expr.args.every(({ kind }) => kind === 'sym'));
          const whole = exprs.find((expr) => expr && isNumber(expr, 1)) ?? exprs.find((expr) => expr?.kind === 'sym');
          return sum && whole ? [{ parts: [...symbolsOf(sum)], whole, passage }] : [];
        }),
    ),
  ),
);

/** The names that a table gives a value to, or an equals sign one other than 0 and 1. */
const valuedIn = memoized(({ givens, columns }: Mentions): Set<string> => {
  const stated = givens.filter(
    ({ worded, value }) => !worded && isNumeric(value) && !isNumber(value, 0) && !isNumber(value, 1),
  );
  const tabled = columns.flatMap((column) => (column.ofIndices ? [] : column.givens.filter(({ value }) => value)));
  return new Set([...stated, ...tabled].map(({ name }) => name));
});

/** What each name is set equal to is the same in every reading of a system, and is asked for at every level of a definition. */
const knownBodies = memoized((_system: PrintedSystem) => new Map<string, Definition[]>());

/** The equations of one printed system, with the definitions that they need. */
export class Dynamics {
  readonly rates = new Map<string, Expr>();
  /** The one in use comes first. */
  readonly definitions = new Map<string, Definition[]>();
  readonly parameters: string[] = [];
  readonly totals = new Map<string, Expr>();
  /** Rates that change with time, and are taken as constants. */
  readonly frozen = new Set<string>();
  /** What was not read whole. No mismatch counts while there is any. */
  readonly troubles: Unread[] = [];
  readonly context: Context;
  readonly system: PrintedSystem;
  private readonly mentions: Mentions;
  private readonly choices: DefinitionChoices;

  constructor(system: PrintedSystem, mentions: Mentions, choices: DefinitionChoices) {
    [this.system, this.mentions, this.choices] = [system, mentions, choices];
    this.context = contextOf(system, mentions);
    const readings = system.equations.map((equation) => ({ ...equation, parsed: parse(equation.right, this.context) }));
    for (const { name, parsed, passage } of readings) {
      if (parsed instanceof Unreadable) this.trouble(passage, equationNotRead(name, parsed.reason));
      else this.rates.set(name, parsed.expr);
    }
    for (const { parsed, passage } of readings) if (!(parsed instanceof Unreadable)) this.need(parsed, passage, []);
    this.tieFractions();
    const lags = symbolsOf(...delaysIn(...this.bodies).map(lagOf));
    for (const [state, rate] of this.rates) this.rates.set(state, this.settled(rate));
    for (const versions of this.definitions.values())
      for (const version of versions) version.expr = this.settled(version.expr);
    const used = symbolsOf(...this.bodies);
    for (const name of lags)
      if (!used.has(name) && this.parameters.includes(name)) this.parameters.splice(this.parameters.indexOf(name), 1);
  }

  /** The right sides of its equations and definitions. */
  get bodies(): Expr[] {
    return [...this.rates.values(), ...[...this.definitions.values()].map(([{ expr }]) => expr)];
  }

  /** A constant is the same at an earlier time, and a function of delayed states is written out. */
  private settled(expr: Expr): Expr {
    const isConstant = (node: Expr): boolean => node.kind === 'sym' && this.parameters.includes(node.name);
    return rewrite(this.withStarts(expr), (node) => {
      if (isDelay(node) && isConstant(subjectOf(node))) return subjectOf(node);
      if (node.kind !== 'call' || node.name !== DELAYED_CALL) return undefined;
      const [name, ...delays] = node.args;
      const body = this.definitions.get(toText(name))?.[0].expr ?? name;
      return substitute(body, new Map(delays.map((delay) => [toText(subjectOf(delay)), delay])));
    });
  }

  /** Takes in the new names of what stands beside the equations, such as an order or a cost, as parameters. */
  takeConstants(...exprs: Expr[]): void {
    for (const name of symbolsOf(...exprs))
      if (!this.rates.has(name) && !this.definitions.has(name) && !this.parameters.includes(name))
        this.parameters.push(name);
  }

  private trouble({ at, place }: Passage, problem: string): void {
    this.troubles.push({ message: `${at}: ${problem}`, place });
  }

  /** Only a state has an initial value. `N(0)` is the constant N, or the sum of its states at the start. */
  withStarts(expr: Expr): Expr {
    const starts = [...symbolsOf(expr)].filter((name) => name.endsWith('(0)') && !this.rates.has(name.slice(0, -3)));
    return substitute(expr, new Map(starts.map((name) => [name, sym(name.slice(0, -3))])));
  }

  isValued(name: string): boolean {
    return valuedIn(this.mentions).has(name);
  }

  private distance({ order }: Passage): number {
    const { first, last } = this.system;
    return order < first.order ? 1.5 * (first.order - order) : Math.max(0, order - last.order);
  }

  private varies(expr: Expr, path: string[]): boolean {
    return [...symbolsOf(expr)].some(
      (name) =>
        this.system.states.includes(name) ||
        (path.length < 4 &&
          !path.includes(name) &&
          !this.isValued(name) &&
          this.bodiesOf(name).some((body) => this.varies(body.expr, [...path, name]))),
    );
  }

  /** Copies, since a reading changes those that it takes. */
  private bodiesOf(name: string): Definition[] {
    const known = knownBodies(this.system);
    const bodies = known.get(name) ?? this.readBodies(name);
    known.set(name, bodies);
    return bodies.map((body) => ({ ...body }));
  }

  /** What the text sets a name equal to, in this system's terms. A starred name belongs to an equilibrium. */
  private readBodies(name: string): Definition[] {
    const { equalities, states, names } = this.mentions;
    const isForeign = (other: string): boolean =>
      !this.system.states.includes(other) &&
      (other === name ||
        other === `${name}(0)` ||
        other.includes('*') ||
        (/^R/.test(other) && names.includes(other, false)) ||
        (states.has(other) && /^[A-Z]/.test(other) && !/^N/.test(other) && !this.isValued(other)));
    return (equalities.get(name) ?? []).flatMap((equality) => {
      const { inverse, bodies, passage, phrase, formals } = equality;
      const isSupposed =
        /\b(if|when|jika)\b[^,]{0,30}$/i.test(before(passage, phrase)) ||
        passage.sections.some((title) => CUES.theorem.test(title)) ||
        (isBackground(passage) && !isBackground(this.system.first));
      const parsed = bodies
        .map((body) => parse(body, this.context))
        .find(
          (one): one is Parsed =>
            (!(one instanceof Unreadable) && !isNumeric(one.expr) && ![...symbolsOf(one.expr)].some(isForeign)) ||
            (!(one instanceof Unreadable) && usesTime(one.expr) && symbolsOf(one.expr).size === 0),
        );
      if (!parsed || isSupposed) return [];
      // `a = b = 0` gives each a value, and does not define one by the other.
      const isShared = parsed.expr.kind === 'sym' && /^[\d.]+$/.test(spell(bodies[bodies.length - 1]).trim());
      if (isShared || (!this.isSum(parsed.expr) && this.characterises(parsed.expr, passage))) return [];
      return [
        {
          ...parsed,
          expr: inverse ? { kind: 'div', args: [ONE, parsed.expr] } : parsed.expr,
          passage,
          formals,
        },
      ];
    });
  }

  /** Whether a formula gives an optimal control in terms of costates, and so is no part of the system. */
  private characterises(expr: Expr, { order }: Passage): boolean {
    const { equations, costs } = this.mentions;
    if (costs.length === 0 || order <= this.system.last.order) return false;
    const others = [...symbolsOf(expr)].map(undecorated).filter((name) => /^(?:[A-Z]?[a-z]+)_/.test(name));
    const derived = equations
      .filter(({ passage }) => passage.order > this.system.last.order)
      .map(({ name }) => undecorated(name));
    return others.some((name) => derived.includes(name) && !this.system.states.includes(name));
  }

  private isSum(expr: Expr): boolean {
    return (
      expr.kind === 'add' && argsOf(expr).every((term) => term.kind === 'sym' && this.system.states.includes(term.name))
    );
  }

  private definitionsOf(name: string, isCalled: boolean, path: string[]): Definition[] {
    if (this.choices.plain.includes(name)) return [];
    const total = this.choices.inherits && inheritedTotal(name, this.system, this.mentions);
    if (total) return [{ ...total, formals: [], called: new Map(), varying: new Set() }];
    const isValued = this.isValued(name) && !this.choices.written;
    const usable = this.bodiesOf(name).filter(({ expr, passage, formals }) => {
      const names = [...symbolsOf(expr)];
      if (
        names.some((other) => path.includes(other)) ||
        (formals.length > 0 && !isCalled && !formals.every((formal) => this.system.states.includes(formal)))
      )
        return false;
      // Each system of a paper has its own total, which is printed beside it and is the fullest sum of its states.
      const isFuller = argsOf(expr).length > argsOf(this.totals.get(name) ?? ZERO).length;
      if (this.isSum(expr) && isValued && isFuller && this.distance(passage) <= NEAR) this.totals.set(name, expr);
      // Beside a fuller definition, `β(t) = γ` is one of its cases.
      if (
        expr.kind === 'sym' &&
        this.mentions.equalities.get(name)?.some(({ bodies: [body] }) => body.length > 1 || body[0].cells)
      )
        return false;
      if (usesTime(expr) && this.choices.time === 'free') return false;
      // Far from the system, `β = γ/S` is a threshold that was solved for, and no rate.
      const isSolved = expr.kind === 'div' && !this.varies(expr.args[0], [name]) && this.distance(passage) > NEAR / 3;
      if (this.varies(expr, [name])) return isCalled || (!isValued && !isSolved);
      return (
        (isCalled && formals.length > 0) ||
        (!isValued &&
          !/^N(_|$)/.test(name) &&
          (this.distance(passage) <= NEAR || (names.length > 0 && names.every((other) => this.isValued(other)))))
      );
    });
    const moving = usable.filter(({ expr }) => this.varies(expr, [name]));
    const versions = [...groupBy(moving.length > 0 ? moving : usable, ({ expr }) => toText(expr)).values()];
    const cost = (printings: Definition[]): number =>
      Math.min(...printings.map(({ passage }) => this.distance(passage))) - 10 * printings.length;
    const ranked = versions.sort((a, b) => cost(a) - cost(b)).map(([version]) => version);
    const chosen = ranked[this.choices.rank] ?? ranked[0];
    return chosen ? [chosen, ...ranked.filter((other) => other !== chosen)] : [];
  }

  /** Takes in every name of an expression, as a definition or as a parameter. */
  need({ expr, called, varying, ambiguity }: Parsed, passage: Passage, path: string[]): void {
    if (ambiguity) this.trouble(passage, `${ambiguity}.`);
    for (const written of symbolsOf(expr)) {
      const name = written.replace(/\(0\)$/, '');
      if (this.rates.has(name) || this.definitions.has(name) || this.parameters.includes(name)) continue;
      const args = called.get(name);
      const versions =
        path.length < 8 && !this.system.states.includes(name) ? this.definitionsOf(name, !!args, [...path, name]) : [];
      const [chosen] = versions.length > 0 ? versions : this.remainder(name);
      if (args && !(chosen && (chosen.formals.length === 0 || chosen.formals.join() === args.join())))
        this.trouble(
          passage,
          say`"${name}" is written as a function that the text does not define for these arguments.`,
        );
      if (chosen) {
        this.definitions.set(name, [chosen, ...versions.slice(1)]);
        this.need(chosen, chosen.passage, [...path, name]);
        if (usesTime(chosen.expr) && this.choices.time === 'start') {
          chosen.expr = rewrite(chosen.expr, ({ kind }) => (kind === 'time' ? ZERO : undefined));
          this.frozen.add(name);
        }
      } else this.parameters.push(name);
      const isTimed = this.bodiesOf(name).some((body) => usesTime(body.expr));
      const isConstant = this.isValued(name) && !isTimed;
      if (!chosen && (varying.has(name) || isTimed) && !isConstant) this.frozen.add(name);
    }
  }

  private static rest(name: string, { parts, whole, passage }: Sum): Definition {
    const expr = sub(whole, add(parts.filter((part) => part !== name).map(sym)));
    return { expr, passage, formals: [], called: new Map(), varying: new Set() };
  }

  /** A state that has no equation, since it is what the others leave of their total. */
  private remainder(name: string): Definition[] {
    const isRest = ({ parts }: { parts: string[] }): boolean =>
      parts.includes(name) && parts.length > 1 && parts.every((part) => part === name || this.rates.has(part));
    const found = this.system.states.includes(name) ? undefined : sumsIn(this.mentions)(this.system).find(isRest);
    for (const total of found ? symbolsOf(found.whole) : [])
      if (!this.parameters.includes(total) && !this.definitions.has(total)) this.parameters.push(total);
    return found && ![...symbolsOf(found.whole)].some((total) => this.definitions.has(total))
      ? [Dynamics.rest(name, found)]
      : [];
  }

  /** Fractions that the text says add up to 1 cannot move on their own. */
  private tieFractions(): void {
    for (const sum of sumsIn(this.mentions)(this.system)) {
      const last = sum.parts[sum.parts.length - 1];
      if (!isNumber(sum.whole, 1) || !sum.parts.every((name) => this.parameters.includes(name))) continue;
      this.parameters.splice(this.parameters.indexOf(last), 1);
      this.definitions.set(last, [Dynamics.rest(last, sum)]);
    }
  }
}
