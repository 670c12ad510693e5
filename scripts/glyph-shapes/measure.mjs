// Measures the recogniser on fonts that it has not seen. Usage, with Node 24: node scripts/glyph-shapes/measure.mjs FONT-FOLDER...
import { boundsOf } from '../../src/document/pdf/glyphs/geometry.ts';
import { identify } from '../../src/document/pdf/glyphs/identify.ts';
import { SYMBOL } from '../../src/document/pdf/glyphs/labels/encodings.ts';
import { groupOf } from '../../src/document/pdf/glyphs/shapes/look-alikes.ts';
import { UNKNOWN } from '../../src/document/pdf/page.ts';
import { groupBy, indices } from '../../src/math/collections.ts';
import { HELD_OUT, readFonts, TUNING } from './fonts.mjs';
import { kindOf } from './repertoire.mjs';

let seed = 1;
function below(count) {
  seed = (seed * 48271) % 2147483647;
  return seed % count;
}

const latinCode = () => (below(4) ? 33 + below(94) : 192 + below(64));
const lie = (code) => ({ code, unicode: String.fromCharCode(code) });
const isCommon = (glyph) => kindOf(glyph)?.keep > 3 && !/^[\u239B-\u23BE]/.test(glyph.text);
const isSign = ({ text }) => /^[-+=−<>≤≥×±≈()[\]{}√∂/]$/.test(text);
const isGreek = ({ text, form }) => form === 'plain' && /^[α-ωΓΔΘΛΞΠΣΦΨΩ]$/.test(text) && SYMBOL.includes(text);

/** Which glyphs are tried, and what the file says of each. */
const TRIALS = {
  'true labels': [isCommon, ({ text }) => ({ code: 300 + below(1000), unicode: text })],
  'one lie in ten': [
    isCommon,
    ({ text }) => (below(10) ? { code: 300 + below(1000), unicode: text } : lie(latinCode())),
  ],
  'no labels': [isCommon, () => ({ code: 300 + below(1000) })],
  'scrambled labels': [isCommon, () => lie(latinCode())],
  'scrambled signs and brackets': [isSign, () => lie(latinCode())],
  'Greek at Latin codes': [isGreek, ({ text }) => lie(SYMBOL.indexOf(text))],
  'scrambled, with no prototype': [
    (glyph) => /^[\u2190-\u22FF]$/.test(glyph.text) && !kindOf(glyph),
    () => lie(latinCode()),
  ],
};

/** Deals glyphs into nameless fonts of one to twelve, as small as publishers' symbol fonts are. */
function* dealt(glyphs, labelFor) {
  const pack = [...glyphs];
  while (pack.length > 0) {
    const font = { name: 'F', sorts: new Map() };
    for (const index of indices(Math.min(pack.length, 1 + below(12)))) {
      const [glyph] = pack.splice(below(pack.length), 1);
      const { outline, advance, text } = glyph;
      font.sorts.set(index, { font, outline, advance, ink: boundsOf(outline), truth: text, ...labelFor(glyph) });
    }
    yield font;
  }
}

const isAlike = (one, other) => groupOf(one) === groupOf(other) || /^[-−–—]{2}$/.test(one + other);

const fonts = readFonts(process.env.TUNING ? TUNING : HELD_OUT, process.argv.slice(2));
for (const [trial, [isTried, labelFor]] of Object.entries(TRIALS)) {
  const results = fonts
    .flatMap(({ glyphs }) => [...dealt(glyphs.filter(isTried), labelFor)])
    .flatMap((font) => [...identify(font, () => undefined)].map(([{ truth }, { text }]) => ({ truth, text })));
  const unknown = results.filter(({ text }) => text === UNKNOWN);
  const wrong = results.filter(({ truth, text }) => text !== UNKNOWN && !isAlike(text, truth));
  const share = (count) => `${((100 * count) / results.length).toFixed(2)}%`;
  const commonest = (some, keyOf) =>
    [...groupBy(some, keyOf)]
      .sort((a, b) => b[1].length - a[1].length)
      .slice(0, 24)
      .map(([key, all]) => `${key}×${all.length}`)
      .join(' ');
  console.log(
    `${trial}: ${results.length} glyphs, ${share(results.length - unknown.length - wrong.length)} right, ${share(unknown.length)} unknown, ${share(wrong.length)} wrong`,
  );
  console.log(`  wrong: ${commonest(wrong, ({ truth, text }) => `${truth}→${text}`)}`);
  console.log(`  unknown: ${commonest(unknown, ({ truth }) => truth)}`);
}
