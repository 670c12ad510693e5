import katex, { type KatexOptions } from 'katex';
import { say } from '../language/say.ts';
import type { Notation } from './data/notation.ts';
import { type Content, Html, html } from './html.ts';

/** With `trust` off, `\href`, `\includegraphics` and the like do nothing. */
export const KATEX_OPTIONS = {
  trust: false,
  errorColor: 'currentcolor',
  strict: 'ignore',
  maxSize: 20,
  maxExpand: 2000,
} satisfies KatexOptions;

const LONGEST_TEX = 20_000;
const MOST_KEPT = 2000;

/**
 * Groups a whole part of five digits or more by threes. The mark is a space, since a comma or a point would be a
 * decimal mark to some readers. Digits after a decimal mark or in a script stay as they are.
 */
export const withGroupedDigits = (text: string, space = '\u202f'): string =>
  text.replace(/(?<![\w.]|\d,|\{,\}|[_^]\{)[1-9]\d{4,}(?!\w)/g, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, space));

/** The same names are set again and again, on a page and on each move of a slider. */
const recent = new Map<string, Html>();

export function math(tex: string, output: KatexOptions['output'] = 'htmlAndMathml'): Html {
  if (tex.length > LONGEST_TEX) return html`<span class="muted">${say`(too long to show)`}</span>`;
  const key = `${output} ${tex}`;
  const set =
    recent.get(key) ??
    new Html(
      katex.renderToString(withGroupedDigits(tex, '\\,'), {
        ...KATEX_OPTIONS,
        output,
        throwOnError: false,
        maxExpand: LONGEST_TEX,
      }),
    );
  if (recent.size > MOST_KEPT) recent.clear();
  recent.set(key, set);
  return set;
}

export const largeMath = (tex: string): Html => math(`\\displaystyle ${tex}`);

/** A box that scrolls by itself where it is too wide, so that the page never does. */
export const scrolling = (label: string, content: Content, kind = ''): Html =>
  html`<div class="scroll ${kind}" tabindex="0" role="group" aria-label="${label}">${content}</div>`;

export const R0_HTML = html`<i>R</i><sub>0</sub>`;

const SCRIPT = /([_^])(?:\{([^{}]{1,12})\}|([\p{L}\d]+|\*))/gu;

/** A reproduction number such as `R0`, `R_c` or `R_0^h`. */
function reproduction(name: string): Html {
  const scripts = [...name.replace(/^R0/, 'R_0').matchAll(SCRIPT)].map(([, mark, braced, bare]) =>
    mark === '_' ? html`<sub>${braced ?? bare}</sub>` : html`<sup>${braced ?? bare}</sup>`,
  );
  return html`<i>R</i>${scripts}`;
}

/** Text with its reproduction numbers, its large numbers and its powers of ten set properly. */
export function words(text: string): Content {
  return text
    .split(
      /(\bR(?:0(?![^\W_])|(?=_[{A-Za-z\d]))(?:[_^](?:\{[^{}]{1,12}\}|[A-Za-z\d]+|\*)){0,2}(?!\w)(?<!R)|(?<![\w.])-?\d+(?:[.,]\d+)?(?:e-?\d+)?(?!\w))/,
    )
    .map((part, i) => {
      if (i % 2 === 0) return part;
      const [digits, power] = part.replaceAll('-', '−').split('e');
      return part.startsWith('R')
        ? reproduction(part)
        : power
          ? html`<span class="whole">${digits} × 10<sup>${power}</sup></span>`
          : withGroupedDigits(digits);
    });
}

/** A message of the audit, with what stands between backticks typeset. */
export function sentence(message: string, notation: Notation, output?: KatexOptions['output']): Content {
  return message
    .split(/`([^`]+)`/)
    .map((part, i) =>
      i % 2 === 0
        ? words(part)
        : Object.hasOwn(notation, part)
          ? math(notation[part], output)
          : html`<code>${part}</code>`,
    );
}
