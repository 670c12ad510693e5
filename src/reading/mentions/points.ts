import { CUES } from '../languages/cues.ts';
import { type Atom, NEW_ROW, spell, splitAt } from '../notation/atom.ts';
import { nameIn } from '../notation/names.ts';
import type { Phrase } from '../notation/phrases.ts';
import { before, type Passage, wordsOf } from '../passages.ts';
import { equalSides, itemsIn } from './equalities.ts';

/** An equilibrium that is printed as a list of its components. */
export interface StatedPoint {
  kind: 'dfe' | 'endemic';
  /** The names of its components, where the paper lists them. */
  names?: string[];
  items: Atom[][];
  passage: Passage;
  phrase: Phrase;
}

/** The items of a tuple, which may follow its own name, as in `E_0(N, 0, 0)`. */
const tupleIn = (side: Atom[]): Atom[][] | undefined =>
  itemsIn(side.length === 2 && side[0].kind === 'letter' ? side.slice(1) : side)?.map((item) =>
    item.filter(({ text }) => text !== NEW_ROW && text !== '&'),
  );

/** A component that is only named, as `S^0`, is given by what the same or the next few passages set it equal to. */
function filledIn(item: Atom[], following: Passage[]): Atom[] {
  const stated =
    nameIn(item) &&
    following
      .flatMap(({ phrases }) => phrases.map(equalSides))
      .find((sides) => sides.length > 1 && spell(sides[0]).trim() === spell(item).trim());
  return stated?.at(-1) ?? item;
}

/** "S* = 172.7, I* = 34.5", with no brackets around them. */
function looseEndemic(passage: Passage): StatedPoint[] {
  const phrases = passage.phrases.filter(
    (phrase) =>
      /\^\{?\*/.test(nameIn(phrase.sides[0])?.name ?? '') &&
      /^[\d.]*[1-9][\d.]*$/.test(spell(equalSides(phrase).at(-1) ?? []).trim()),
  );
  const names = phrases.map(({ sides }) => nameIn(sides[0])?.name ?? '');
  return names.length > 1 && new Set(names).size === names.length && CUES.endemic.test(wordsOf(passage))
    ? [
        {
          kind: 'endemic',
          names,
          items: phrases.map((phrase) => equalSides(phrase).at(-1) as Atom[]),
          passage,
          phrase: phrases[0],
        },
      ]
    : [];
}

function pointsIn(phrase: Phrase, following: Passage[]): StatedPoint[] {
  const [passage] = following;
  const sides = equalSides(phrase);
  const tuples = sides.map(tupleIn).filter((items) => items !== undefined);
  const [lead, title] = [before(passage, phrase).slice(-200), spell(sides[0] ?? [])];
  if (tuples.length === 0 || /\(0\)/.test(title) || CUES.initial.test(lead.slice(-60)) || /^[JFVL]/.test(title))
    return [];
  const named = tuples
    .map((items) => items.map((item) => nameIn(splitAt(item, '=')[0], true)?.name))
    .find((names) => names.every(Boolean));
  return tuples.flatMap((written): StatedPoint[] => {
    const bare = written.map((item) => splitAt(item, '=').at(-1) as Atom[]);
    const items = bare.every((item) => nameIn(item, true)) ? bare : bare.map((item) => filledIn(item, following));
    if (items.every((item) => nameIn(item, true))) return [];
    const zeros = items.filter((item) => /^0(\.0+)?$/.test(spell(item))).length;
    const isFree =
      CUES.diseaseFree.test(`${lead} ${passage.plain}`) ||
      CUES.diseaseFree.test(passage.sections.at(-1) ?? '') ||
      /^[EP]_0$|^[EP]\^0$/.test(title);
    const isEndemic = CUES.endemic.test(`${lead} ${passage.plain}`) || /^[EPTXQ](\^[*1]|_[1*e])/.test(title);
    const kind = zeros > 0 && zeros < items.length && isFree ? 'dfe' : zeros === 0 && isEndemic ? 'endemic' : undefined;
    return kind ? [{ kind, names: named as string[] | undefined, items, passage, phrase }] : [];
  });
}

export const statedPoints = (passages: Passage[]): StatedPoint[] =>
  passages.flatMap((passage, i) => [
    ...passage.phrases.flatMap((phrase) => pointsIn(phrase, passages.slice(i, i + 4))),
    ...looseEndemic(passage),
  ]);
