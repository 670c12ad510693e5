import { type Atom, spell, splitAt, within } from '../notation/atom.ts';
import type { Phrase } from '../notation/phrases.ts';
import type { Passage } from '../passages.ts';
import type { Equation } from './derivatives.ts';

const keyOf = (text: string, sub: Atom[] = []): string => `${text}_${spell(sub).replaceAll(' ', '')}`;

const withSubscript = (atoms: Atom[], joint: Atom[], own: Atom[]): Atom[] =>
  atoms.map((atom) => ({
    ...atom,
    sub: keyOf('', atom.sub) === keyOf('', joint) ? own : atom.sub,
    sups: atom.sups.map((sup) => withSubscript(sup, joint, own)),
    parts: atom.parts.map((part) => withSubscript(part, joint, own)),
  }));

/** Writes out, in place, `b_{h,v} = c_{h,v} p` as two formulas, where the equations have `b_h` and `b_v` and no `b_{h,v}`. */
export function writeOutJointSubscripts(passages: Passage[], equations: Equation[]): void {
  const used = new Set(equations.flatMap(({ right }) => within(right).map(({ text, sub }) => keyOf(text, sub))));
  const writtenOut = (phrase: Phrase): Phrase[] => {
    const [[head], body = []] = phrase.sides;
    const joint = head?.sub;
    if (!joint || phrase.relations[0] !== '=' || used.has(keyOf(head.text, joint))) return [phrase];
    const labels = splitAt(joint, ',');
    const isShared =
      labels.length > 1 &&
      labels.every((label) => used.has(keyOf(head.text, label))) &&
      within(body).some(({ sub }) => keyOf('', sub) === keyOf('', joint));
    return isShared
      ? labels.map((label) => ({ ...phrase, sides: phrase.sides.map((side) => withSubscript(side, joint, label)) }))
      : [phrase];
  };
  for (const passage of passages) passage.phrases = passage.phrases.flatMap(writtenOut);
}
