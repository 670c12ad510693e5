// Free fonts, from Debian's fonts-* and texlive-fonts-* packages. Only averaged measurements of them are kept.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { flatten, transformed } from '../../src/document/pdf/glyphs/geometry.ts';
import { characterOf } from '../../src/document/pdf/glyphs/labels/character.ts';
import { familyOf } from '../../src/document/pdf/glyphs/labels/families.ts';
import { textOfName } from '../../src/document/pdf/glyphs/labels/glyph-names.ts';

const each = (pattern, ...fillings) => fillings.map((filling) => pattern.replace('*', filling));
const STYLES = ['Regular', 'Italic', 'Bold', 'BoldItalic'];
const styles = STYLES.map((style) => style.toLowerCase());

export const TRAINING = [
  // Latin Modern and TeX Gyre, by B. Jackowski, J. M. Nowacki and others (GUST Font License).
  ...each('lmroman10-*.otf', ...styles),
  ...each('lm*.otf', 'roman7-regular', 'roman7-italic', 'sans10-regular', 'mono10-regular', 'romanslant10-regular'),
  'latinmodern-math.otf',
  ...['termes', 'pagella', 'heros', 'schola'].flatMap((name) => each(`texgyre${name}-*.otf`, ...styles)),
  ...each('texgyre*-math.otf', 'termes', 'pagella', 'schola', 'bonum', 'dejavu'),
  ...each('texgyre*.otf', 'chorus-mediumitalic', 'cursor-regular', 'heroscn-regular', 'adventor-regular'),
  // STIX, Liberation, Carlito, Caladea and Old Standard (SIL Open Font License).
  ...each('STIXGeneral-*.otf', ...STYLES),
  'STIXMath-Regular.otf',
  ...['LiberationSerif', 'LiberationSans', 'Carlito', 'Caladea'].flatMap((name) => each(`${name}-*.ttf`, ...STYLES)),
  ...each('OldStandard-*.otf', 'Regular', 'Italic'),
  // DejaVu (Bitstream Vera licence).
  ...each('DejaVu*.ttf', 'Sans', 'Sans-Oblique', 'Serif', 'Serif-Italic'),
  // Computer Modern, Euler and the AMS's symbols, by D. Knuth, H. Zapf and the AMS (SIL Open Font License).
  ...each('cm*.pfb', 'mi10', 'mi7', 'mi5', 'mib10', 'sy10', 'sy7', 'sy5', 'bsy10', 'ex10', 'r10', 'r6', 'bx10'),
  ...each('*10.pfb', 'eurm', 'eusm', 'eufm', 'msbm', 'rsfs'),
  // TX and PX fonts by Y. Ryu, Pazo by D. Puga, and URW's Symbol (GPL).
  ...each('*.pfb', 'rtxmi', 'txsy', 'txex', 'rpxmi', 'pxsy', 'pxex', 'fplmri', 'usyr'),
];

/** The limits of the recogniser were chosen on these. */
export const TUNING = [
  ...each('*.otf', 'LibertinusMath-Regular', 'KpMath-Regular', 'FiraMath-Regular', 'Garamond-Math'),
  ...each('LibertinusSerif-*.otf', ...STYLES),
  ...each('*.otf', 'EBGaramond-Regular', 'EBGaramond-Italic', 'FiraSans-Regular', 'FiraSans-Italic'),
];

export const HELD_OUT = [
  ...each('*.otf', 'STIXTwoMath-Regular', 'Erewhon-Math', 'XCharter-Math', 'GFSNeohellenicMath', 'Concrete-Math'),
  ...each('Cochineal-*.otf', 'Roman', 'Italic', 'Bold'),
  ...each('*.otf', 'Erewhon-Regular', 'Erewhon-Italic', 'SourceSansPro-Regular', 'SourceSerifPro-Regular'),
];

function outlinesOf(files, folders) {
  const script = new URL('outlines.py', import.meta.url).pathname;
  const digest = createHash('sha256').update(files.join()).update(readFileSync(script)).digest('hex');
  const kept = join(tmpdir(), `glyph-outlines-${digest}.json`);
  const options = { input: files.join(' '), maxBuffer: 1e9 };
  if (!existsSync(kept))
    writeFileSync(kept, execFileSync(process.env.PYTHON ?? 'python3', [script, ...folders], options));
  return readFileSync(kept, 'utf8').trim().split('\n').map(JSON.parse);
}

/** Each font's glyphs, with their true characters and their outlines in ems. */
export function readFonts(files, folders) {
  return outlinesOf(files, folders).map(({ file, em, glyphs }) => {
    const family = file.includes('chorus') ? { alphabet: 'calligraphic', capitalsOnly: true } : familyOf(file);
    const isItalic = /ital|obliq|slant|fplmri/i.test(file) || family.italic === true;
    const known = glyphs.flatMap(({ name, text, form, advance, path }) => {
      const character = characterOf(
        form === 'named' ? textOfName(name, (key) => (key === name ? text : namedText(glyphs, key))) : text,
      );
      if (!character) return [];
      const alphabet = character.alphabet ?? (/^[A-Za-z]$/.test(character.text) ? family.alphabet : undefined);
      const outline = transformed(flatten(path), [1 / em, 0, 0, -1 / em, 0, 0]);
      return [
        { ...character, italic: character.italic ?? isItalic, alphabet, form, name, outline, advance: advance / em },
      ];
    });
    return { file, glyphs: known };
  });
}

const LARGE = {
  parenleft: '(',
  parenright: ')',
  bracketleft: '[',
  bracketright: ']',
  braceleft: '{',
  braceright: '}',
  slash: '/',
  radical: '√',
  summation: '∑',
  product: '∏',
  integral: '∫',
  tilde: '˜',
  union: '∪',
  intersection: '∩',
};
const namedText = (glyphs, name) => glyphs.find((glyph) => glyph.name === name)?.text ?? LARGE[name];
