import { symbolsOf, usesTime } from '../../math/expression.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { isBackground } from '../passages.ts';
import type { Family } from '../tying/families.ts';
import { restated } from '../tying/formulas.ts';
import { inheritedTotal } from '../tying/totals.ts';
import { type Choices, speaksOfFractions, type Version, versionOf } from '../tying/version.ts';
import type { Unread } from '../unread.ts';
import { placed } from './numbers.ts';
import { agreesAt, samplesOf } from './trials.ts';

const MOST_TRIED = 8;

/** How far the paper's own formulas and numbers bear a reading out. */
function scoreOf(version: Version, mentions: Mentions): number {
  const samples = samplesOf(version);
  if (samples.length === 0) return 0;
  const formulas = mentions.formulas
    .slice(0, 3 * MOST_TRIED)
    .flatMap(({ atoms, passage }) => restated(atoms, passage, version, mentions)?.expr ?? []);
  const numbers = mentions.numbers
    .filter(({ passage, value }) => !isBackground(passage) && (value.printed?.digits ?? 0) > 1)
    .sort((a, b) => +!!b.column - +!!a.column)
    .slice(0, MOST_TRIED);
  const confirmed = numbers.filter((number) => placed(number, version, []).by);
  const isEvidence = confirmed.length > 1 || confirmed.some(({ value }) => (value.printed?.digits ?? 0) > 2);
  return (
    1 +
    (formulas.length > 0 ? 0.1 : 0) +
    (formulas.some((expr) => agreesAt(expr, samples)) ? 10 : 0) +
    (isEvidence ? confirmed.length : 0)
  );
}

/** The changes to a reading that the text would also allow. */
function alternativesTo(
  { dynamics, inputs, openness, choices }: Version,
  { printings }: Family,
  mentions: Mentions,
): Partial<Choices>[] {
  const definitions = [...dynamics.definitions.values()];
  const names = [...dynamics.parameters, ...dynamics.definitions.keys()];
  const isAlsoDefined = dynamics.parameters.some(
    (name) =>
      dynamics.isValued(name) &&
      mentions.equalities
        .get(name)
        ?.some(({ bodies }) => bodies[0].some(({ kind }) => kind === 'letter' || kind === 'fraction')),
  );
  return [
    ...(['start', 'free'] as const).map(
      (time) => (choices.time === 'start' || definitions.some(([{ expr }]) => usesTime(expr))) && { time },
    ),
    ...printings.slice(0, 3).map((system) => system !== choices.system && { system }),
    isAlsoDefined && { written: true },
    names.some((name) => inheritedTotal(name, choices.system, mentions)) && { inherits: true },
    ...[1, 2].map((rank) => definitions.some(({ length }) => length > rank) && { rank }),
    ...(['size', 'one', 'start'] as const).map(
      (anchor) =>
        !!openness?.loose.length &&
        (anchor !== 'one' || speaksOfFractions(mentions) || !names.some((name) => /^N/.test(name))) && { anchor },
    ),
    ...[...dynamics.definitions].slice(0, MOST_TRIED).map(
      ([name, [{ expr, formals }]]) =>
        formals.length === 0 &&
        (/^N/.test(name) || !openness || ![...symbolsOf(expr)].some((other) => dynamics.rates.has(other))) && {
          plain: [...choices.plain, name],
        },
    ),
    inputs.mixesUnits && { converts: false },
  ].filter((change) => change !== false);
}

/** Among the readings of a model that the text allows, the one that the paper's results bear out, or else the plainest. */
export function bestVersion(family: Family, mentions: Mentions): Version | Unread[] {
  let best = versionOf(
    { system: family.printings[0], time: 'printed', written: false, rank: 0, plain: [], converts: true },
    mentions,
  );
  if (Array.isArray(best) || mentions.formulas.length + mentions.numbers.length === 0) return best;
  let score = scoreOf(best, mentions);
  const tried = new Set<string>();
  const seen = new Set([JSON.stringify(best.draft)]);
  for (;;) {
    const keyOf = ({ system, ...change }: Partial<Choices>): string => JSON.stringify([change, system?.first.order]);
    const change: Partial<Choices> | undefined = alternativesTo(best, family, mentions).find(
      (one) => !tried.has(keyOf(one)),
    );
    if (!change) return best;
    tried.add(keyOf(change));
    const version: Version | Unread[] = versionOf({ ...best.choices, ...change }, mentions);
    if (Array.isArray(version) || seen.has(JSON.stringify(version.draft))) continue;
    seen.add(JSON.stringify(version.draft));
    const own: number = scoreOf(version, mentions);
    // A definition is given up only for a formula or numbers that then agree.
    if (own >= score + (change.time || change.anchor === 'size' ? 0.05 : change.plain && score > 0 ? 2 : 1))
      [best, score] = [version, own];
  }
}
