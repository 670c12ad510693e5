import { say } from '../../language/say.ts';
import { groupBy } from '../../math/collections.ts';
import { evaluate } from '../../math/evaluate.ts';
import { type Expr, mul, nodesOf, num, rewrite, sym, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { initialOf } from '../../math/scope.ts';
import { conversionTo, DAYS, parseUnit, type TimeUnit, timeUnitNamed } from '../../model/units.ts';
import type { Draft } from '../draft/yaml.ts';
import { timeUnitsIn } from '../mentions/duration.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Entry } from '../mentions/tables.ts';
import { asRate, type Given } from '../mentions/values.ts';
import { isNumeric } from '../notation/amounts.ts';
import type { Dynamics } from './dynamics.ts';
import { roleOf } from './roles.ts';
import { Sources } from './sources.ts';
import { isForOthers } from './titles.ts';

const timePower = (unit = ''): number => parseUnit(unit)?.dimension.get('time') ?? 0;

/** The unit of time that most of some texts name. */
function commonest(texts: (string | undefined)[]): TimeUnit | undefined {
  const named = texts.flatMap((text) =>
    (text?.match(/\p{L}{3,}/gu) ?? []).flatMap((word) => timeUnitNamed(word.replace(/^per/, '')) ?? []),
  );
  return [...groupBy(named, (unit) => unit)].sort(
    (a, b) => b[1].length - a[1].length || DAYS[a[0]] - DAYS[b[0]],
  )[0]?.[0];
}

/** The values of one system's inputs, with their units and what the paper calls them. */
export class Inputs {
  readonly sources: Sources;
  readonly baseline = new Map<string, Given>();
  /** Undefined where the paper names none. */
  readonly time: TimeUnit | undefined;
  /** Inputs whose value was not taken as it stands, each with what was done. */
  readonly adjusted = new Map<string, string>();
  private readonly dynamics: Dynamics;
  private readonly mentions: Mentions;
  private readonly converts: boolean;
  private readonly order: string | undefined;

  /** Without `converts`, values in different units of time are used as they stand, as papers sometimes mean them. */
  constructor(dynamics: Dynamics, mentions: Mentions, converts: boolean, order?: Expr) {
    this.order = order?.kind === 'sym' ? order.name : undefined;
    [this.dynamics, this.mentions, this.converts] = [dynamics, mentions, converts];
    // A value such as `0.5 β` or `1/N(0)` brings further names in.
    for (const { name, value, passage } of mentions.columns.flatMap(({ givens }) => givens))
      if (
        value &&
        !isNumeric(value) &&
        dynamics.parameters.includes(name) &&
        [...symbolsOf(value)].every((other) => other !== name && (dynamics.isValued(other) || other.endsWith('(0)')))
      )
        dynamics.need({ expr: value, called: new Map(), varying: new Set() }, passage, [name]);
    const states = [...dynamics.rates.keys()];
    this.sources = new Sources(mentions, dynamics);
    for (const name of [...dynamics.parameters, ...states.map(initialOf)]) {
      const given = this.usable(this.sources.baseline(name));
      if (given) this.baseline.set(name, given);
    }
    const { stated, named } = timeUnitsIn(mentions.text);
    this.time =
      stated ??
      commonest(dynamics.parameters.map((name) => this.unitOf(name))) ??
      named ??
      commonest(dynamics.parameters.map((name) => this.descriptionOf(name)));
  }

  /** Several models may use one letter, each in a table of its own. */
  private entriesOf(name: string): Entry[] {
    const entries = this.mentions.entries.get(name) ?? [];
    return entries.filter(({ grid }) => !grid || !isForOthers(grid.caption, this.dynamics.system));
  }

  descriptionOf(name: string): string | undefined {
    return this.entriesOf(name).find(({ description }) => description)?.description;
  }

  private unitOf(name: string): string | undefined {
    const listed = this.entriesOf(name).find(({ unit }) => unit)?.unit;
    const given = this.baseline.get(name);
    return given?.unit ?? (given && timePower(listed) > 0 ? undefined : listed);
  }

  get mixesUnits(): boolean {
    return this.dynamics.parameters.some(
      (name) => this.baseline.has(name) && this.conversion(this.unitOf(name), true) !== 1,
    );
  }

  private conversion(unit: string | undefined, converts = this.converts): number {
    const parsed = unit && converts && parseUnit(unit);
    return parsed ? conversionTo(this.time ?? 'day', parsed) : 1;
  }

  /** Whether the equations multiply by a parameter, and never divide by it. */
  private isRate(name: string): boolean {
    return !nodesOf(...this.dynamics.bodies).some(
      (node) =>
        (node.kind === 'div' && symbolsOf(node.args[1]).has(name)) ||
        ((node.kind === 'pow' || node.kind === 'call') && symbolsOf(node).has(name)),
    );
  }

  /** A value in this system's names. A rate that is printed as a length of time is one over that. */
  private usable(given: Given | undefined): Given | undefined {
    if (!given?.value) return undefined;
    const { parameters, rates, definitions } = this.dynamics;
    const { name, unit } = given;
    const value = this.dynamics.withStarts(given.value);
    // The text on fractional calculus gives the same letter other values, which are no orders of this system.
    if (name === this.order && !(evaluate(value) > 0 && evaluate(value) <= 1)) return undefined;
    const starts = new Map([...symbolsOf(value)].map((other) => [other, other.replace(/\(0\)$/, '')]));
    if (
      [...starts].some(
        ([other, bare]) =>
          other === name ||
          !(
            parameters.includes(bare) ||
            (other !== bare && rates.has(bare)) ||
            (definitions.has(bare) && symbolsOf(given.value as Expr).has(initialOf(bare)))
          ),
      )
    )
      return undefined;
    const atStart = this.atStart(value);
    if (timePower(unit) !== 1 || !isNumeric(value) || /\(0\)$|^[tT]_/.test(name) || !this.isRate(name))
      return { ...given, value: atStart };
    const isPeriod = evaluate(value) > 1;
    this.adjusted.set(
      name,
      isPeriod
        ? say`${name} is a rate but is printed in ${unit ?? ''}, and is taken as one over that.`
        : say`${name} is a rate but is printed in ${unit ?? ''}, and is taken as a rate.`,
    );
    return { ...given, ...(isPeriod ? asRate(given) : { unit: asRate(given).unit }) };
  }

  /** A total in a value stands for its size at the start. */
  private atStart(value: Expr): Expr {
    const { definitions, rates } = this.dynamics;
    return rewrite(value, (node) => {
      if (node.kind !== 'sym') return undefined;
      const body = definitions.get(node.name)?.[0].expr;
      return body ? this.atStart(body) : rates.has(node.name) ? sym(initialOf(node.name)) : undefined;
    });
  }

  /** A value from anywhere in the paper, in the unit that the model holds that input in. */
  valueOf(written: Given): Expr | undefined {
    const given = this.usable(written);
    const factor = given?.unit ? this.conversion(given.unit) / this.conversion(this.unitOf(given.name)) : 1;
    return given?.value && (Math.abs(factor - 1) < 1e-9 ? given.value : mul([given.value, num(factor)]));
  }

  draftOf(name: string): Draft {
    const [bare, given] = [name.replace(/\(0\)$/, ''), this.baseline.get(name)];
    const isState = bare !== name;
    const label = this.descriptionOf(bare);
    const unit = isState ? given?.unit : this.unitOf(name);
    const range =
      given?.range ??
      this.mentions.entries.get(name)?.find((entry) => entry.range)?.range ??
      this.mentions.columns
        .flatMap(({ givens }) => givens)
        // A range that comes with another value belongs to that one.
        .find(
          (other) =>
            other.name === name && other.range && !other.value && (!given || other.passage.at === given.passage.at),
        )?.range;
    const aboutPeople = ![...this.dynamics.rates.keys()].some((state) =>
      /cells?\b/i.test(this.descriptionOf(state) ?? ''),
    );
    return {
      [isState ? 'initial' : 'value']: given?.value && toText(given.value),
      unit: this.converts || this.conversion(unit, true) === 1 ? unit : undefined,
      range: range?.map(toText),
      label,
      role:
        label && !isState
          ? roleOf(label, !!this.time && (this.isRate(name) || timePower(unit) === 1), aboutPeople)
          : undefined,
      at: given?.passage.at,
    };
  }
}
