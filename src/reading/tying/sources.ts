import { say } from '../../language/say.ts';
import { groupBy, memoized, unique } from '../../math/collections.ts';
import { evaluate, isClose } from '../../math/evaluate.ts';
import { toText } from '../../math/print.ts';
import { initialOf } from '../../math/scope.ts';
import { CUES, cue } from '../languages/cues.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { type Column, shownLabel } from '../mentions/tables.ts';
import type { Given } from '../mentions/values.ts';
import { isNumeric } from '../notation/amounts.ts';
import { twinsOf } from '../notation/characters.ts';
import { isBackground, type Passage } from '../passages.ts';
import type { Dynamics } from './dynamics.ts';
import { countsPoints, showsOthers } from './namesakes.ts';
import { isForOthers } from './titles.ts';

/** Values that a paper gives together: a column or a row of a table, a paragraph, or a caption. */
export interface Source {
  label: string;
  order: number;
  column?: Column;
  /** Whether the text calls these its base values. */
  isBase?: boolean;
  /** Each under the name of the input that it is for. */
  givens: Given[];
}

/** The spellings of a state's initial value: `I_s(0)`, `I_s0`, `I_{s,0}` and `I_s^0`. */
export function startsOf(state: string): string[] {
  const [, base, sub = '', label = ''] = /^(.*?)(?:_\{?([^^}]*)\}?)?(\^.*)?$/.exec(state) ?? [];
  return [
    initialOf(state),
    `${base}_${sub}0${label}`,
    `${base}_{${sub},0}${label}`,
    `${base}_0${sub}${label}`,
    `${state}^0`,
  ];
}

export function sameValue({ value: a }: Given, { value: b }: Given): boolean {
  if (!a || !b) return false;
  if (!isNumeric(a) || !isNumeric(b)) return toText(a) === toText(b);
  // 1/7 in one place is 0.14 in another.
  const step = Math.max(
    ...[a, b].map((one) =>
      one.kind === 'num' && (one.printed?.digits ?? 0) > 1 && (a.kind !== 'num' || b.kind !== 'num')
        ? (one.printed?.step ?? 0)
        : 0,
    ),
  );
  return isClose(evaluate(a), evaluate(b), 1e-9, 0.5 * step);
}

export const distinct = (givens: Given[]): Given[] =>
  givens.filter((given, i) => givens.findIndex((other) => sameValue(given, other)) === i);

/** "If p = 0" opens a case in an argument, and gives p no value. */
function isSupposed({ name, passage, offset, value }: Given): boolean {
  // A start with one case, or with none, is as usual as any other.
  const isStart = name.endsWith('(0)') && CUES.initial.test(passage.plain) && !/\bif\b/i.test(passage.plain);
  const isExtreme = !isStart && value?.kind === 'num' && (value.value === 0 || value.value === 1);
  const words = `${passage.lead} ${passage.plain.slice(0, offset)}`;
  return (
    isBackground(passage) ||
    CUES.namesake.test(passage.plain.slice(0, offset).replace(/\b(gamma|beta)\(/g, '')) ||
    (name.endsWith('(0)') && CUES.diseaseFree.test(words) && !CUES.initial.test(words)) ||
    passage.sections.some((title) => CUES.theorem.test(title)) ||
    (isExtreme && (CUES.condition.test(words) || CUES.specialCase.test(words) || CUES.limitOf.test(passage.plain)))
  );
}

/** "We lower b to 0.1" varies a value, and "p = 0.4 means that" explains one. A result may be at either, but neither is the base. */
function isAside({ passage: { plain, kind }, offset, worded }: Given): boolean {
  if (kind === 'cell') return false;
  const words = plain.slice(Math.max(0, offset - 50), offset);
  return (
    (!!worded && CUES.change.test(words) && / to $/.test(words)) ||
    CUES.explains.test(plain.slice(offset).replace(/^\S+ ?= ?\S+/, ''))
  );
}

/** The sentences that announce a paper's base values. */
const basesIn = memoized(({ text }: Mentions): number[] =>
  text.passages.filter(({ plain }) => CUES.baseValues.test(plain)).map(({ order }) => order),
);

const SHARE = new RegExp(String.raw`^(?:the )?${cue('share')}\b`, 'i');

/** Whether most states are described as shares of the population, and none as anything else. */
function areShares(states: string[], { entries }: Mentions): boolean {
  const described = states.flatMap((state) => entries.get(state)?.find((one) => one.description)?.description ?? []);
  return described.length > states.length / 2 && described.every((description) => SHARE.test(description));
}

/** An initial value that is too large for a share, even in per cent. */
const isCount = ({ name, value }: Given): boolean => name.endsWith('(0)') && isNumeric(value) && evaluate(value) > 100;

/** Where a paper gives values to the inputs of one system. */
export class Sources {
  readonly all: Source[];
  /** The passages that print a value of R0. */
  readonly results: ReadonlySet<Passage>;
  /** Whether initial values were set aside, since they are counts and the states are shares. */
  readonly countsShares: boolean;
  private readonly byName: Map<string, Given[]>;
  private readonly usable: Source[];

  constructor(mentions: Mentions, { system, rates, parameters, frozen }: Dynamics) {
    const [states, varying] = [[...rates.keys()], [...frozen]];
    this.results = new Set(mentions.numbers.map(({ passage }) => passage));
    const starts = new Map(
      states.flatMap((state) => startsOf(state).map((spelling): [string, string] => [spelling, initialOf(state)])),
    );
    // A state's bare name in a table may head a result, or be a namesake. Its start is said to be one, or stands with the others'.
    const isStart = (given: Given, column: Column | undefined): boolean => {
      if (!column) return CUES.initial.test(given.passage.plain);
      const { grid, label, givens } = column;
      const row = grid.rows.find((cells) => cells.some((cell) => cell === given.passage)) ?? [];
      return (
        CUES.initial.test([grid.caption, label, ...[...grid.rows[0], ...row].map(({ plain }) => plain)].join(' ')) ||
        (givens.filter(({ name }) => states.includes(name)).length > states.length / 2 &&
          mentions.columns.filter((other) => other.grid === grid).length < 3)
      );
    };
    const inputOf = (given: Given, column?: Column): string | undefined => {
      const { name, value, ornate } = given;
      if (parameters.includes(name)) return name;
      const isOutcome =
        mentions.names.includes(name, ornate) &&
        name !== 'R(0)' &&
        (ornate ||
          (value?.kind === 'num' && !value.printed?.whole && value.value > 0.2) ||
          !this.speaksOfStart(given, mentions));
      if (isOutcome) return undefined;
      const total = /^(N(?:_[a-zA-Z]+)?)(?:\(0\)|_?0)$/.exec(name)?.[1];
      if (total && parameters.includes(total)) return total;
      const rate = varying.find((one) => parameters.includes(one) && startsOf(one).includes(name));
      if (rate) return rate;
      return starts.get(name) ?? (states.includes(name) && isStart(given, column) ? initialOf(name) : undefined);
    };
    const isUnlisted = (name: string): boolean => !mentions.entries.get(name)?.some(({ grid }) => grid);
    const renamed = (givens: Given[], column?: Column): Given[] =>
      givens.flatMap((given) => {
        const name = given.value && inputOf(given, column);
        if (name) return [{ ...given, name }];
        // A table may drop the mark of a rate's starting value, or take a letter that looks the same. Either is a guess.
        const spellings =
          column && given.value && !states.includes(given.name)
            ? [`${given.name}_0`, ...twinsOf(given.name).filter(isUnlisted)]
            : [];
        const [meant, rival] = spellings.filter(
          (one) => parameters.includes(one) && !givens.some((other) => other.name === one),
        );
        return meant && !rival ? [{ ...given, name: meant, worded: true }] : [];
      });
    const tabled = mentions.columns
      .filter(({ ofIndices, grid }) => !ofIndices && !isForOthers(grid.caption, system))
      .map((column) => ({
        label: [column.grid.number ? say`Table ${column.grid.number}` : say`a table`, shownLabel(column)]
          .filter(Boolean)
          .join(', '),
        order: column.grid.order,
        column,
        givens: renamed(column.givens, column),
      }));
    const own = renamed(mentions.givens).filter(
      (given) => !countsPoints(given, mentions) && !showsOthers(given.passage, system, mentions),
    );
    const written = [...groupBy(own, ({ passage }) => passage.paragraph).values()].map((givens) => {
      const { at, order } = givens[0].passage;
      return {
        label: at,
        order,
        givens,
        isBase: basesIn(mentions).some((base) => order >= base && order <= base + 2),
      };
    });
    const found: Source[] = [...tabled, ...written];
    const isCounted = ({ givens }: Source): boolean => givens.some(isCount);
    this.countsShares = areShares(states, mentions) && found.some(isCounted);
    if (this.countsShares)
      for (const source of found.filter(isCounted))
        source.givens = source.givens.filter(({ name }) => !name.endsWith('(0)'));
    this.all = found.filter(({ givens }) => givens.length > 0);
    this.usable = this.all.map((source) =>
      source.column ? source : { ...source, givens: source.givens.filter((given) => !isSupposed(given)) },
    );
    this.byName = groupBy(
      this.usable.flatMap(({ givens }) => givens),
      ({ name }) => name,
    );
  }

  /** `R_0` is the number recovered at the start where it stands among other such numbers. */
  private speaksOfStart({ passage, name }: Given, { entries, givens }: Mentions): boolean {
    return passage.kind === 'cell'
      ? (entries.get(name) ?? []).some(({ description = '' }) => CUES.recovered.test(description))
      : givens.some((other) => other.passage === passage && /^[SEI]_0$/.test(other.name));
  }

  /** The different values that an input is given anywhere. */
  valuesOf(name: string): Given[] {
    return distinct(this.byName.get(name) ?? []);
  }

  /** The value of an input as printed: that of the fullest table, or else of the text, if it says one thing. */
  baseline(name: string): Given | undefined {
    const holding = this.usable.filter(
      ({ givens }) => distinct(givens.filter((given) => given.name === name && !isAside(given))).length === 1,
    );
    const size = ({ givens }: Source): number =>
      unique(givens.filter(({ worded }) => !worded).map((given) => given.name)).length;
    const rivalsOf = ({ grid }: Column): number => this.all.filter(({ column }) => column?.grid === grid).length;
    const isBase = (source: Source): boolean => !!source.isBase && size(source) > 2;
    const isBased = holding.some(isBase);
    // Values that the text calls its base come before a table of many fits, and after any other.
    const rank = (source: Source): number =>
      source.column ? (isBased && rivalsOf(source.column) > 2 ? 1 : 3) : isBase(source) ? 2 : 0;
    const isEstimate = ({ column }: Source): number => +CUES.estimated.test(column?.label ?? '');
    const [fullest] = [...holding].sort(
      (a, b) =>
        rank(b) - rank(a) || (a.column?.grid === b.column?.grid && isEstimate(b) - isEstimate(a)) || size(b) - size(a),
    );
    const isVaried = fullest?.column && rivalsOf(fullest.column) > 1;
    const isSoleEstimate = fullest && isEstimate(fullest) && holding.filter(isEstimate).length === 1;
    if (fullest && (size(fullest) > 2 || (fullest.column && (!isVaried || isSoleEstimate))))
      return fullest.givens.find((given) => given.name === name && !isAside(given));
    const givens = (this.byName.get(name) ?? []).filter((given) => !isAside(given));
    const stated = givens.filter(({ worded }) => !worded);
    const [only, rival] = distinct(stated.length > 0 ? stated : givens);
    return rival ? undefined : only;
  }
}
