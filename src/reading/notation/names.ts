import { type Atom, isBare, isGreek, isLetter, isSign, spell, splitAt } from './atom.ts';

/** A name as it was written, before the rest of the paper says what it is. */
export interface Written {
  /** As a model file spells it. */
  name: string;
  /** What stands in brackets after it, as in `f(S, I)`. */
  args?: Atom[][];
  ornate: boolean;
}

const SCRIPT_SIGNS: Record<string, string | undefined> = {
  ',': ',',
  '→': 'to',
  '+': 'plus',
  '-': 'minus',
  '*': 'star',
  '∞': 'inf',
  '°': '0',
};

/** A script as letters, digits and commas alone. */
export const scriptText = (atoms: Atom[]): string =>
  atoms
    .map(
      ({ kind, text, parts, sub, sups }) =>
        (kind === 'sign' ? (SCRIPT_SIGNS[text] ?? '') : kind === 'group' ? '' : text.replace(/[^\p{L}\d]/gu, '')) +
        [...parts, sub ?? [], ...sups].map(scriptText).join(''),
    )
    .join('');

/** What a superscript says when it is a label and no power: a star, a nought, or letters. */
export function labelOf(sup: Atom[]): string | undefined {
  if (sup.every((atom) => isSign(atom, '*'))) return '*'.repeat(sup.length);
  const isPlain = (atom: Atom): boolean => /letter|number|word|function/.test(atom.kind) || isSign(atom, ',', '°');
  if (sup.length === 1 && isSign(sup[0], '+', '-')) return scriptText(sup);
  const inside = sup.length === 1 && sup[0].kind === 'group' ? sup[0].parts[0] : sup;
  return inside.every(isPlain) && !/\./.test(spell(inside)) ? scriptText(inside) : undefined;
}

/** The name that a run of letters spells, with a label if the caller takes its superscript for one. */
export function spelledName(letters: Atom[], label = '', primes = 0): string {
  const base = letters.map(({ text }) => text).join('');
  const accent = letters[0].accent ?? '';
  const sub = scriptText(letters[letters.length - 1].sub ?? []).replace(/^,+|,+$/g, '');
  const isDrawn = /^(hat|bar|tilde)$/.test(accent);
  const above = isDrawn ? label : accent + label.replaceAll('*', accent ? 'star' : '*');
  return `${isDrawn ? `\\${accent}{${base}}` : base}${sub && (sub.includes(',') ? `_{${sub}}` : `_${sub}`)}${above && (above.length > 1 ? `^{${above}}` : `^${above}`)}${"'".repeat(primes)}`;
}

/** `β1` and `S*`, typed without lowering or raising, as `β_1` and `S^*`. */
export function withTypedScripts(atoms: Atom[]): Atom[] {
  const joined: Atom[] = [];
  for (const [i, atom] of atoms.entries()) {
    const [last, next] = [joined.at(-1), atoms[i + 1]];
    const touches = last?.kind === 'letter' && !atom.apart && last.sups.length === 0;
    if (touches && !last.sub && atom.kind === 'number' && /^\d\d?$/.test(atom.text))
      joined[joined.length - 1] = { ...last, sub: [{ ...atom, sups: [] }], sups: atom.sups };
    else if (touches && isSign(atom, '*') && (!next || isSign(next, '+', ',', '/', '*')))
      joined[joined.length - 1] = { ...last, sups: [[atom]] };
    else joined.push(atom);
  }
  return joined;
}

/** The one name that some atoms are, if they are nothing else. With `loosely`, any run of letters is a name. */
export function nameIn(written: Atom[], loosely = false): Written | undefined {
  const atoms = withTypedScripts(written);
  const bracket = atoms.length > 1 && atoms.at(-1)?.kind === 'group' ? atoms[atoms.length - 1] : undefined;
  const letters = bracket ? atoms.slice(0, -1) : atoms;
  const last = letters.at(-1);
  const isOneWord = letters.every(
    (atom, i) =>
      atom.kind === 'letter' &&
      (i === 0 || ((atom.glued || loosely) && !isGreek(atom))) &&
      (atom === last || (!atom.sub && atom.sups.length === 0)),
  );
  if (!last || !isOneWord || last.sups.length > 1 || (bracket && !isBare(bracket)) || last.text === '∂')
    return undefined;
  const label = last.sups[0] ? labelOf(last.sups[0]) : '';
  if (label === undefined) return undefined;
  const args = bracket && splitAt(bracket.parts[0], ',', ';');
  if (args?.some((arg) => arg.some((atom) => isSign(atom, '+', '-')))) return undefined;
  return { name: spelledName(letters, label, last.primes), args, ornate: letters[0].ornate ?? false };
}

export const isTime = (atoms: Atom[]): boolean => atoms.length === 1 && isLetter(atoms[0], 't');

/** Whether some atoms are a letter that papers use for time. */
export const isClock = (atoms: Atom[]): boolean =>
  atoms.length === 1 &&
  atoms[0].kind === 'letter' &&
  /^(t|tau|T|u)$/.test(atoms[0].text) &&
  (atoms[0].text.startsWith('t') || !atoms[0].sub);

/** Whether an argument is the start of time: `0`, `t_0` or `t = 0`. */
export const isStart = (atoms: Atom[]): boolean => /^(t ?= ?)?(0|t_0)$/.test(spell(atoms));

/** A name without its accent, its label and its primes. */
export const undecorated = (name: string): string => name.replace(/^\\\w+\{(.*?)\}/, '$1').replace(/\^.*|'+$/, '');
