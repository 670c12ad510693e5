import { slotsIn } from '../../language/recognise.ts';
import { groupBy } from '../../math/collections.ts';
import type { Place } from '../../math/input-error.ts';
import { toText } from '../../math/print.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Given } from '../mentions/values.ts';
import type { Phrase } from '../notation/phrases.ts';
import type { Passage } from '../passages.ts';
import type { Version } from '../tying/version.ts';
import { equationNotRead, type Unread, unreadText } from '../unread.ts';
import type { NamedClaim } from './claims.ts';
import type { Item } from './item.ts';

/** Where an item stands in the paper. */
export interface Mark extends Item {
  /** Its paragraph, formula, table, figure or cell. */
  place: Place;
  /** The sentence or formula there, in plain words, and the stretch of that which is meant. Absent where all is. */
  words?: { passage: string; start: number; end: number };
}

type Where = Pick<Mark, 'place' | 'words'>;

function within({ kind, place, plain }: Passage, phrase?: Phrase): Where {
  if (kind === 'cell' || (kind === 'display' && !phrase)) return { place };
  return { place, words: { passage: plain, start: phrase?.start ?? 0, end: phrase?.end ?? plain.length } };
}

const around = (passage: Passage, offset = -1): Where =>
  within(
    passage,
    passage.phrases.find(({ start, end }) => start <= offset && offset < end),
  );

function equationMarks({ choices, dynamics }: Version, { equalities }: Mentions): Mark[] {
  const definitions = [...dynamics.definitions].map(([name, [{ passage }]]) => ({
    name,
    passage,
    phrase: equalities.get(name)?.find((equality) => equality.passage === passage)?.phrase,
  }));
  return [...choices.system.equations, ...definitions].map(({ name, passage, phrase }) => ({
    kind: 'equation',
    name,
    ...within(passage, phrase),
  }));
}

const valueMark = (name: string, { passage, offset }: Given, scenario?: string): Mark => ({
  kind: 'value',
  name,
  scenario,
  ...around(passage, offset),
});

/** Each value of a setting, where it is printed nearest to the first claim that is made at that setting. */
function settingMarks({ inputs }: Version, claims: NamedClaim[]): Mark[] {
  const givens = groupBy(
    inputs.sources.all.flatMap((source) => source.givens),
    ({ name }) => name,
  );
  return [...groupBy(claims, ({ setting }) => setting)].flatMap(([setting, [{ scenario, passage }]]) => {
    const distance = ({ passage: { order, place } }: Given): number =>
      1e7 * Math.abs(order - passage.order) + Math.abs(place.start - passage.place.start);
    return [...(scenario?.set ?? [])].flatMap(([name, value]) => {
      const nearest = givens
        .get(name)
        ?.toSorted((a, b) => distance(a) - distance(b))
        .find((given) => {
          const printed = inputs.valueOf(given);
          return printed && toText(printed) === toText(value);
        });
      return nearest ? [valueMark(name, nearest, setting)] : [];
    });
  });
}

/** A claim has its whole sentence, unless it must share that with another. */
function claimMark(claim: NamedClaim, claims: NamedClaim[]): Mark {
  const { id, passage, offset } = claim;
  const isShared = passage.kind === 'display' || claims.some((other) => other !== claim && other.passage === passage);
  return { kind: 'claim', name: id, ...(isShared ? around(passage, offset) : within(passage)) };
}

/** The state whose equation a remark says was not read. */
export const unreadEquationIn = (remark: string): string | undefined => slotsIn(remark, equationNotRead)?.[0];

function unreadMarks(unread: Unread[], equations: Mark[], { text }: Mentions): Mark[] {
  return unread.flatMap((item): Mark[] => {
    if (!item.place) return [];
    const passage = text.passages.find(({ place }) => place === item.place);
    const state = unreadEquationIn(item.message);
    const equation = equations.find(({ name, place }) => name === state && place === item.place);
    const { place, words }: Where = equation ?? (passage ? within(passage) : { place: item.place });
    return [{ kind: 'unread', name: unreadText(item), place, words }];
  });
}

export function marksOf(version: Version, claims: NamedClaim[], unread: Unread[], mentions: Mentions): Mark[] {
  const equations = equationMarks(version, mentions);
  return [
    ...equations,
    ...[...version.inputs.baseline].map(([name, given]) => valueMark(name, given)),
    ...settingMarks(version, claims),
    ...claims.map((claim) => claimMark(claim, claims)),
    ...unreadMarks(unread, equations, mentions),
  ];
}
