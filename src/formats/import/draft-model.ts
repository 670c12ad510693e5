import { groupBy, unique } from '../../math/collections.ts';
import { evaluateWith, isClose } from '../../math/evaluate.ts';
import { type Expr, substitute } from '../../math/expression.ts';
import { excerpt } from '../../math/input-error.ts';
import { seededRandom } from '../../math/random.ts';
import { listed } from '../../model/numbers.ts';
import { type TimeUnit, timeUnitNamed } from '../../model/units.ts';
import { type DraftSystem, draftSystem, type Evidence } from './draft-system.ts';
import { type Given, sameValue } from './given-values.ts';
import type { PrintedEquation } from './printed-systems.ts';
import { type Draft, equationLines, unlessEmpty, written } from './yaml-writer.ts';

export interface DraftedModel {
  draft: Draft;
  /** The main system under the empty id, then those variants that have states of their own. */
  systems: Map<string, DraftSystem>;
}

/** The unit of time that most units name, or else most descriptions. */
function timeUnitOf(given: Given[]): TimeUnit | undefined {
  const commonest = (texts: (string | undefined)[]): TimeUnit | undefined => {
    const named = texts.flatMap((text) =>
      (text?.match(/\p{L}+/gu) ?? []).flatMap((word) => timeUnitNamed(word.replace(/^per/, '')) ?? []),
    );
    return [...groupBy(named, (unit) => unit)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
  };
  return commonest(given.map(({ unit }) => unit)) ?? commonest(given.map(({ label }) => label));
}

/** What the manuscript gives for an input. A table beats the text; values that conflict are never chosen between. */
function inputDraft(name: string, key: 'value' | 'initial', { given, unread, passages: { decimal } }: Evidence): Draft {
  const about = given.filter((entry) =>
    key === 'value' ? entry.name === name : entry.name === `${name}(0)` || (entry.name === name && entry.table),
  );
  const tabled = about.filter(({ table, value }) => table && value);
  const [first, ...others] = tabled.length > 0 ? tabled : about.filter(({ value }) => value);
  const rival = others.find((other) => !sameValue(first, other));
  const chosen = rival ? undefined : first;
  const shown = key === 'value' ? name : `${name}(0)`;
  if (rival)
    unread.push({
      message: `${shown} has different values (${first.at}; ${rival.at}), and is left as a missing input.`,
      place: rival.place,
    });
  const unreadable = about.find((entry) => entry.unreadable);
  const lookalike = given.find(
    (entry) => entry.value && entry.name !== name && entry.name.toLowerCase() === name.toLowerCase(),
  );
  if (!first && (key === 'value' || unreadable)) {
    const reason = unreadable
      ? ` "${excerpt(unreadable.unreadable ?? '')}" could not be read as one.`
      : lookalike && key === 'value'
        ? ` It may be ${lookalike.name}.`
        : '';
    unread.push({ message: `No value was found for ${shown}.${reason}`, place: unreadable?.place });
  }
  return {
    [key]: chosen?.value && written(chosen.value, decimal),
    unit: chosen?.unit ?? about.find(({ unit, table }) => unit && table)?.unit,
    range: about.find(({ range }) => range)?.range?.map((end) => written(end, decimal)),
    label: about.find(({ label }) => label)?.label,
    at: chosen?.at,
  };
}

function systemDraft(system: DraftSystem, evidence: Evidence, inherited: string[]): Draft {
  const { decimal } = system.scope;
  const states = [...system.rates.keys()].map((name): [string, Draft] => [name, inputDraft(name, 'initial', evidence)]);
  const unstarted = states.filter(([, { initial }]) => !initial).map(([name]) => name);
  if (unstarted.length > 0)
    evidence.unread.push({ message: `No initial value was found for ${listed(unstarted, 'or')}.` });
  return {
    at: system.at,
    states: unlessEmpty(states),
    parameters: unlessEmpty(
      system.parameters
        .filter((name) => !inherited.includes(name))
        .map((name) => [name, inputDraft(name, 'value', evidence)]),
    ),
    definitions: unlessEmpty([...system.definitions].map(([name, [{ body }]]) => [name, written(body, decimal)])),
    equations: equationLines(system.rates, decimal),
    totals: unlessEmpty([...system.totals].map(([name, sum]) => [name, written(sum, decimal)])),
  };
}

/** Whether two systems give a state the same rate, however they write it. */
function sameRate(state: string, ...systems: DraftSystem[]): boolean {
  const [random, values] = [seededRandom(1), new Map<string, number>()];
  const valueFor = (name: string): number => values.get(name) ?? (values.set(name, 0.1 + random()).get(name) as number);
  const [a, b] = systems.map(({ rates, definitions }) => {
    const bodies = new Map([...definitions].map(([name, [{ body }]]) => [name, body]));
    return evaluateWith(
      [0, 1, 2].reduce((expr) => substitute(expr, bodies), rates.get(state) as Expr),
      valueFor,
    );
  });
  return isClose(a, b, 1e-10);
}

/** The other rows of the tables that hold the system's parameters, so that those tables are kept whole. */
function restOfTables({ parameters, definitions }: DraftSystem, { given, allStates }: Evidence): string[] {
  const tables = groupBy(
    given.filter(({ table, value }) => table && value),
    ({ table }) => table,
  );
  const rows = [...tables.values()].filter((entries) => entries.some(({ name }) => parameters.includes(name))).flat();
  const isNew = (name: string): boolean =>
    !parameters.includes(name) && !definitions.has(name) && !allStates.has(name) && !/\(0\)$|^R_?0$|^t$/.test(name);
  return unique(rows.map(({ name }) => name).filter(isNew));
}

/** The model of a manuscript: its largest system, with the other versions that it prints as variants. */
export function draftModel(printed: PrintedEquation[][], evidence: Evidence, name: string): DraftedModel {
  const {
    unread,
    passages: { decimal },
  } = evidence;
  const largest = printed.reduce((best, next) => (next.length > best.length ? next : best));
  const main = draftSystem(largest, evidence);
  main.parameters.push(...restOfTables(main, evidence));
  const body = systemDraft(main, evidence, []);
  const systems = new Map([['', main]]);
  const variants: [string, Draft][] = [];
  const addVariant = (draft: Draft): string => {
    const same = variants.find(
      ([, other]) => JSON.stringify({ ...other, at: '' }) === JSON.stringify({ ...draft, at: '' }),
    );
    return same?.[0] ?? variants[variants.push([`version-${variants.length + 2}`, draft]) - 1][0];
  };

  for (const [defined, [, ...others]] of main.definitions)
    for (const { body: other, at } of others) addVariant({ at, definitions: { [defined]: written(other, decimal) } });
  for (const equations of printed.filter((candidate) => candidate !== largest)) {
    const [shared, own] = [true, false].map((isShared) =>
      equations.filter(({ state }) => main.rates.has(state) === isShared),
    );
    if (shared.length === 0 && own.length > 1) {
      const system = draftSystem(equations, evidence);
      if (system.rates.size > 0) systems.set(addVariant(systemDraft(system, evidence, main.parameters)), system);
      continue;
    }
    for (const { state, formula } of own)
      unread.push({
        message: `The equation for ${state} is not part of the main system, and was left out.`,
        place: formula.place,
      });
    const restated = draftSystem(
      largest.map((equation) => shared.find(({ state }) => state === equation.state) ?? equation),
      { ...evidence, unread: [] },
    );
    const differing = [...restated.rates].filter(
      ([state]) => main.rates.has(state) && !sameRate(state, main, restated),
    );
    if (differing.length === 0) continue;
    const { parameters, definitions } = systemDraft({ ...restated, rates: new Map() }, evidence, main.parameters);
    addVariant({ at: shared[0].formula.at, parameters, definitions, equations: equationLines(differing, decimal) });
  }
  const time = timeUnitOf(evidence.given.filter((entry) => main.parameters.includes(entry.name)));
  if (!time) unread.push({ message: 'No unit of time was found, so days are assumed. That affects only the labels.' });
  return {
    systems,
    draft: {
      name,
      time: time ?? 'day',
      decimal: decimal === 'comma' ? decimal : undefined,
      ...body,
      variants: unlessEmpty(variants),
    },
  };
}
