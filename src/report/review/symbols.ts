// The reading's remarks and the paper's descriptions are plain text, in which symbols are spelled out.

import { greekName } from '../../math/greek.ts';
import { nameParts } from '../../math/names.ts';
import { nameToTex } from '../../math/tex.ts';
import { type Content, html } from '../html.ts';
import { math, words } from '../typeset.ts';
import { shownUnit } from '../unit-words.ts';

const WORD = /((?<![\w/-])[A-Za-z]+(?:[_^](?:\{[\w,]+\}|[A-Za-z\d]+))*(?![\w^/-]))/;

/** Only what can be nothing but a symbol: a Greek letter's name, or a letter with a script. */
function isSymbol(word: string): boolean {
  const base = word.replace(/[_^].*/, '');
  return (!!greekName(base) || (base.length === 1 && base !== word)) && !!nameParts(word);
}

export const withNames = (text: string): Content =>
  text.split(WORD).map((part, i) => (i % 2 === 1 && isSymbol(part) ? math(nameToTex(part)) : words(part)));

export const unitHtml = (unit = ''): Content =>
  shownUnit(unit)
    .replaceAll('*', '·')
    .split(/\^(-?\d+)/)
    .map((part, i) => (i % 2 === 1 ? html`<sup>${part.replace('-', '−')}</sup>` : part));
