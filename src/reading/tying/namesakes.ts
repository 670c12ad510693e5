import { memoized } from '../../math/collections.ts';
import { cue } from '../languages/cues.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Given } from '../mentions/values.ts';
import type { Passage } from '../passages.ts';
import { type PrintedSystem, printedSystems } from './systems.ts';
import { referenceTo } from './titles.ts';

// Values that a paper gives to a letter of a system, while it speaks of something else.

const COUNT_OF_POINTS = new RegExp(
  String.raw`\b${cue('numberOf')} ${cue('points')}(?: \w+){0,2},? (\w) ?(?:=|\w+) ?$`,
  'i',
);

/** Whether `N = 20` counts the points of a data set or a grid, and no people. */
export function countsPoints({ name, value, passage, offset }: Given, { text }: Mentions): boolean {
  if (!/^[kmn]$/i.test(name) || value?.kind !== 'num' || !Number.isInteger(value.value)) return false;
  const earlier = text.passages.find(({ order }) => order === passage.order - 1);
  const count = new RegExp(String.raw`(?<![\d.,])${value.value} ${cue('points')}`, 'i');
  const lead = passage.plain.slice(0, offset) + (passage.plain.startsWith(name, offset) ? `${name} =` : '');
  return count.test(`${earlier?.plain ?? ''} ${passage.plain}`) || COUNT_OF_POINTS.exec(lead)?.[1] === name;
}

/** The same for SIRS as for the states S, I and R. */
const lettersOf = (names: Iterable<string>): string =>
  [...new Set([...names].map((name) => name[0].toUpperCase()))].sort().join('');

const acronymsIn = (passages: Passage[]): string[] =>
  passages.flatMap(({ plain }) => plain.match(/\bS[EI][A-Z]{1,5}\b/g) ?? []).map(lettersOf);

/** The letters of each system that a paper both prints and calls by its acronym. */
const acronymsOfSystems = memoized((mentions: Mentions): string[] => {
  const used = acronymsIn(mentions.text.passages);
  return printedSystems(mentions)
    .map(({ states }) => lettersOf(states))
    .filter((letters) => used.includes(letters));
});

/** Whether a figure, in its caption and the paragraphs that cite it, is given only to other models, such as "the SIS model". */
export function showsOthers({ kind, number, paragraph }: Passage, system: PrintedSystem, mentions: Mentions): boolean {
  if (kind !== 'caption' || !number) return false;
  const [own, known] = [lettersOf(system.states), acronymsOfSystems(mentions)];
  if (!known.includes(own) || known.every((letters) => letters === own)) return false;
  const [{ passages }, reference] = [mentions.text, referenceTo('figure', number)];
  const citing = passages.filter(({ plain }) => reference.test(plain)).map((passage) => passage.paragraph);
  const named = acronymsIn(passages.filter((one) => one.paragraph === paragraph || citing.includes(one.paragraph)));
  return named.length > 0 && !named.includes(own);
}
