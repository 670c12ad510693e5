import { currentLanguage } from './language.ts';

/** Marks a phrase that is written before the language is known, as in a constant. Show it through `translated`. */
export const phrase = (text: string): string => text;

export function translated(text: string): string {
  const { phrases } = currentLanguage();
  return (Object.hasOwn(phrases, text) && phrases[text]) || text;
}

/** How a template stands in a language's file: on one line, with its slots numbered. */
export const keyOf = (parts: readonly string[]): string =>
  parts.map((part, i) => (i === 0 ? '' : `{${i - 1}}`) + part.replace(/\s*\n\s*/g, ' ')).join('');

const keys = new WeakMap<TemplateStringsArray, string>();

/** The translation of a template, as its words and its slots by turns. A slot's text is never searched for others. */
export function arranged<Slot>(parts: TemplateStringsArray, slots: Slot[]): (string | Slot)[] {
  const key = keys.get(parts) ?? keyOf(parts);
  keys.set(parts, key);
  return translated(key)
    .split(/\{(\d+)\}/)
    .map((piece, i) => (i % 2 === 0 ? piece : slots[Number(piece)]));
}

/** Words for a reader, in the current language: say`We compute ${value}.` */
export const say = (parts: TemplateStringsArray, ...slots: (string | number)[]): string =>
  arranged(parts, slots).join('');

/** A number that was written with a decimal point, with the language's own mark. */
export const withDecimalMark = (digits: string): string => digits.replace('.', currentLanguage().decimal);

/** What stands between the numbers of a list or a point. */
export const separator = (): string => (currentLanguage().decimal === ',' ? '; ' : ', ');
