import { english } from './english.ts';
import { indonesian } from './indonesian.ts';

/** The words that give a text its structure where no markup does, in lower case. */
export interface Language {
  /** The first word of a caption. */
  table: string[];
  figure: string[];
  /** The first word of a note under a table. */
  note: string[];
  /** Whole headings. */
  abstract: string[];
  introduction: string[];
  references: string[];
  /** What stands before the date of publication. */
  published: string[];
  /** What stands between two authors. */
  and: string[];
  /** Small words that tell a sentence from a formula. */
  prose: string[];
  /** Parts of words that tell an address from a person's name. */
  affiliation: string[];
}

const LANGUAGES = [english, indonesian];

/** The words of a kind in every language, as alternatives for a pattern. */
export const anyWord = (kind: keyof Language): string => LANGUAGES.flatMap((language) => language[kind]).join('|');

const whole = (kind: keyof Language): RegExp => new RegExp(`^(?:${anyWord(kind)})[.:]?$`, 'i');

export const WORDS = {
  table: whole('table'),
  figure: whole('figure'),
  note: whole('note'),
  abstract: whole('abstract'),
  introduction: whole('introduction'),
  references: whole('references'),
};
