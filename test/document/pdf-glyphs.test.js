import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { characterOf } from '../../src/document/pdf/glyphs/labels/character.ts';
import * as encodings from '../../src/document/pdf/glyphs/labels/encodings.ts';
import { readPages } from '../../src/document/pdf/glyphs/read-pages.ts';
import { UNKNOWN } from '../../src/document/pdf/page.ts';
import { InputError } from '../../src/math/input-error.ts';
import { pdf, stream } from '../support/small-pdf.js';

const fixture = (name) => readFileSync(`test/fixtures/pdf-glyphs/${name}.pdf`);

/** One of the fonts that come with pdf.js, with no name to go by. Its codes from 1 on have these glyphs and labels. */
function embedded(file, names, labels = '') {
  const hex = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex');
  const pairs = [...labels].map((label, index) => `<${(index + 1).toString(16).padStart(2, '0')}> <${hex(label)}>`);
  return {
    font: `<</Type/Font/Subtype/Type1/BaseFont/Font1/FirstChar 1/LastChar ${names.length}/Widths[${names.map(() => 700).join(' ')}]
      /Encoding<</Differences[1/${names.join('/')}]>>/FontDescriptor<</FontName/Font1/Flags 4/FontFile3 6 0 R>>/ToUnicode 7 0 R>>`,
    objects: [
      stream(readFileSync(`node_modules/pdfjs-dist/standard_fonts/${file}.pfb`), '/Subtype/Type1C'),
      stream(`begincmap ${pairs.length} beginbfchar ${pairs.join(' ')} endbfchar endcmap`),
    ],
  };
}

/** A font of drawn glyphs, at the codes from 1 on. */
const drawnFont = (glyphs) => ({
  font: `<</Type/Font/Subtype/Type3/FontMatrix[.001 0 0 .001 0 0]/FontBBox[0 0 800 800]/FirstChar 1/LastChar 9
    /Widths[${'780 '.repeat(9)}]/Encoding<</Differences[1/${Object.keys(glyphs).join('/')}]>>
    /CharProcs<<${Object.keys(glyphs)
      .map((name, index) => `/${name} ${6 + index} 0 R`)
      .join('')}>>>>`,
  objects: Object.values(glyphs).map((path) => stream(`780 0 d0 ${path} f`)),
});

const at = (x, y, text, setting = '') => `BT /F 10 Tf ${x} ${y} Td ${setting} (${text}) Tj ET `;
const codes = (count) =>
  at(20, 100, Array.from({ length: count }, (_, i) => `\\${(i + 1).toString(8).padStart(3, '0')}`).join(''));
const pageOf = async (bytes) => (await readPages('paper.pdf', bytes)).pages[0];
const read = (...args) => pageOf(pdf(...args));
const textOf = ({ glyphs }) => glyphs.map(({ text }) => text).join('');
const near = (numbers) =>
  Object.fromEntries(Object.entries(numbers).map(([key, value]) => [key, expect.closeTo(value, 1)]));
const PICTURE = {
  resources: '/XObject<</P 6 0 R>>',
  objects: [stream('not a JPEG', '/Subtype/Image/Width 9000/Height 9000/Filter/DCTDecode')],
};

describe('places', () => {
  test('the pen follows spacing, kerning, stretch and rise, and spaces are left out', async () => {
    const { glyphs } = await read('BT /F 10 Tf 20 100 Td 1 Tc 2 Tw [(1 2) -1000 (3)] TJ 50 Tz 4 Ts (45) Tj ET');
    expect(glyphs.map(({ x, y }) => [x, y])).toEqual([
      [20, 100],
      [31.5, 100],
      [47.5, 100],
      [53.5, 96],
      [56.5, 96],
    ]);
  });

  test('a box is that of the ink', async () => {
    const { glyphs } = await read(codes(1), embedded('FoxitSymbol', ['minus']));
    expect(glyphs).toMatchObject([{ text: '−', ...near({ size: 10, advance: 7 }) }]);
    expect(glyphs[0].left).toBeGreaterThan(20);
    expect(glyphs[0].bottom).toBeLessThan(98);
    expect(glyphs[0].bottom - glyphs[0].top).toBeLessThan(1);
  });

  test('forms, the crop box and rotation are applied', async () => {
    const page = await read('/X Do', {
      resources: '/XObject<</X 6 0 R>>',
      page: '/Rotate 90/CropBox[10 20 300 200]',
      objects: [stream(at(0, 0, 'a'), '/Subtype/Form/BBox[0 0 50 50]/Matrix[0 2 -2 0 100 50]')],
    });
    expect(page).toMatchObject({ width: 180, height: 290, glyphs: [{ text: 'a', x: 30, y: 90, size: 20 }] });
  });

  test('sideways text and its rules are turned', async () => {
    const { glyphs, sideways } = await read('0 1 -1 0 100 20 cm BT /F 10 Tf (ab) Tj ET 0 -5 50 1 re f');
    expect(glyphs).toEqual([]);
    expect(sideways).toMatchObject({
      turn: 90,
      glyphs: [{ x: 20, y: 100 }, {}],
      rules: [{ left: 20, right: 70, top: 104 }],
    });
  });
});

describe('what does not show is left out', () => {
  test.each([
    ['white', `1 g ${at(20, 50, 'x')}`],
    ['off the page', at(400, 50, 'x')],
    ['clipped', `0 0 10 10 re W n ${at(20, 50, 'x')}`],
    ['invisible', at(20, 50, 'x', '3 Tr')],
    ['slanted', `.7 .7 -.7 .7 0 0 cm ${at(90, 10, 'x')}`],
    ['large and pale', `.8 g 5 0 0 5 0 0 cm ${at(10, 10, 'x')}`],
    ['in a layer that is off', `/OC /L BDC ${at(20, 50, 'x')} EMC`],
  ])('%s', async (_, content) => {
    const page = await read(at(20, 100, 'a') + content, {
      resources: '/Properties<</L 6 0 R>>',
      root: '/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>',
      page: '/Annots[<</Subtype/Stamp/Rect[0 0 50 50]/AP<</N 7 0 R>>>>]',
      objects: ['<</Type/OCG/Name(Draft)>>', stream(at(5, 5, 'n'), '/Subtype/Form/BBox[0 0 50 50]')],
    });
    expect(textOf(page)).toBe('a');
  });

  test('but not white text on a dark ground', async () => {
    expect(textOf(await read(`10 90 100 30 re f 1 g ${at(20, 100, 'head')}`))).toBe('head');
  });

  test('invisible text on a picture of the page is a scan', async () => {
    const picture = 'q 300 0 0 200 0 0 cm /P Do Q ';
    const scan = await read(picture + at(20, 100, 'ocr', '3 Tr'), PICTURE);
    expect([scan.isScan, textOf(scan), scan.pictures]).toEqual([
      true,
      'ocr',
      [{ left: 0, top: 0, right: 300, bottom: 200 }],
    ]);
    expect((await read(picture + at(20, 100, 'seen'), PICTURE)).isScan).toBe(false);
  });
});

describe('characters', () => {
  test.each(['outlines', 'bitmaps', 'locked'])("TeX's fonts, and its tall signs, in %s.pdf", async (name) => {
    const { glyphs, rules } = await pageOf(fixture(name));
    expect(textOf({ glyphs })).toBe('Thefirstrates\u0307S=Λ−βSI+0.5μ\u0338=R→x′{()[|√x');
    const of = (text) => glyphs.find((glyph) => glyph.text === text);
    expect([of('S').italic, of('Λ').italic, of('T').italic, of('R').alphabet]).toEqual([
      true,
      false,
      false,
      'calligraphic',
    ]);
    for (const text of '{()[|√') expect(of(text).bottom - of(text).top).toBeGreaterThan(50);
    expect(Math.abs(of('S').size - 10)).toBeLessThan(0.5);
    expect(rules).toHaveLength(2);
  });

  test('signs that are labelled as letters are known by their shapes', async () => {
    const bar = (y) => `56 ${y} 666 42 re`;
    const font = drawnFont({
      thorn: `${bar(229)} 368 -83 42 666 re`,
      onequarter: `${bar(133)} ${bar(325)}`,
      C0: '83 229 611 42 re',
    });
    expect(textOf(await read(codes(3), font))).toBe('+=−');
  });

  test('Greek at Latin codes is Greek, and Latin is Latin', async () => {
    const greek = embedded('FoxitSymbol', ['alpha', 'beta', 'mu', 'Lambda', 'sigma'], 'abm3s');
    expect(textOf(await read(codes(5), greek))).toBe('αβμΛσ');
    expect(textOf(await read(codes(3), embedded('FoxitSerifItalic', [...'avw'], 'avw')))).toBe('avw');
  });

  test('a shape that is like nothing is unknown, whatever its label', async () => {
    const font = drawnFont({
      two: '0 0 200 200 re 400 0 200 200 re 200 200 200 200 re 0 400 200 200 re 400 400 200 200 re',
    });
    expect(textOf(await read(codes(1), font))).toBe(UNKNOWN);
  });

  test('the text of a font that is missing or broken is unknown, and not lost', async () => {
    for (const font of ['null', '<</Type/Font>>'])
      expect(textOf(await read(at(20, 100, 'a-b'), { font }))).toBe(UNKNOWN.repeat(3));
  });

  test('Symbol is known without its outlines', async () => {
    expect(textOf(await read(at(20, 100, 'b-L'), { font: '<</Type/Font/Subtype/Type1/BaseFont/Symbol>>' }))).toBe(
      'β−Λ',
    );
  });

  test.each([
    ['𝑆𝑆', { text: 'S', italic: true, bold: false }],
    ['𝜷', { text: 'β', italic: true, bold: true }],
    ['𝜖', { text: 'ϵ' }],
    ['ℛ', { text: 'R', alphabet: 'calligraphic' }],
    ['ℎ', { text: 'h', italic: true }],
    ['ﬃ', { text: 'ffi' }],
    ['\u00B5', { text: 'μ' }],
    ['˙', { text: '\u0307' }],
    ['\uF8F1', { text: '⎧' }],
  ])('the label %s is made plain', (label, character) => expect(characterOf(label)).toMatchObject(character));

  test('the tables of encodings keep in step to their ends', () => {
    const { OT1, T1, OML, OMS, OMX, SYMBOL, MT_EXTRA, MATHEMATICAL_PI } = encodings;
    expect([OT1[127], T1[255], OML[126], OMS[64], OMS[127], OMX[47], OMX[97], OMX[127]].join('')).toBe(
      '¨ß\u20D7ℵ♠\\∐⇓',
    );
    expect([SYMBOL[126], SYMBOL[254], MT_EXTRA[85], MT_EXTRA[114], MATHEMATICAL_PI[122]].join('')).toBe('∼⎭∪\u20D7ζ');
  });

  test('a raised caret is a hat', async () => {
    expect(textOf(await read(`${at(20, 100, 'x')}${at(20, 106, '^')}${at(40, 100, 'x^2')}`))).toBe('x\u0302x^2');
  });
});

describe('styles', () => {
  test.each([
    ['FoxitSerif', false, false],
    ['FoxitSerifItalic', true, false],
    ['FoxitSerifBold', false, true],
    ['FoxitSerifBoldItalic', true, true],
  ])('the shapes of %s tell its style', async (file, italic, bold) => {
    const { glyphs } = await read(codes(6), embedded(file, [...'Modelt']));
    expect(glyphs).toMatchObject(Array(6).fill({ italic, bold }));
  });

  test('a skew fakes italic, and printing twice fakes bold', async () => {
    const { glyphs } = await read(
      `${at(20, 100, 'll')}${at(20.3, 100, 'll')} BT /F 10 Tf 1 0 .25 1 50 100 Tm (x) Tj ET`,
    );
    expect(glyphs).toMatchObject([{ bold: true }, { bold: true }, { text: 'x', italic: true, bold: false }]);
  });
});

describe('lines and shapes', () => {
  test('rules are stroked, filled or stencilled, and a frame is four', async () => {
    const stencil = 'q 40 0 0 .4 10 150 cm BI /IM true /W 1 /H 1 /BPC 1 ID \0 EI Q';
    const page = await read(
      `.4 w 10 190 m 50 190 l S 10 170 40 .4 re f ${stencil} 10 10 50 50 re S 100 10 m 150 90 200 90 250 10 c S`,
    );
    expect(page.rules.slice(0, 3)).toMatchObject(
      [9.8, 29.6, 49.6].map((top) => near({ left: 10, right: 50, top, bottom: top + 0.4 })),
    );
    expect([page.rules.length, page.drawings.length, page.pictures.length]).toEqual([7, 1, 0]);
  });

  test('a drawn root is a glyph and a rule', async () => {
    for (const bar of ['50 110 l', 'S 29 110 m 50 110 l']) {
      const page = await read(`.5 w 20 102 m 22 103 l 25 97 l 29 110 l ${bar} S ${at(31, 100, 'ab')}`);
      expect([textOf(page), page.rules.length, page.drawings]).toEqual(['√ab', 1, []]);
    }
  });

  test('drawn brackets are glyphs', async () => {
    const page = await read(
      `.6 w 26 120 m 19 110 19 95 26 85 c S ${at(28, 100, 'a')} 36 120 m 44 110 44 95 36 85 c 42 95 42 110 36 120 c f`,
    );
    expect([textOf(page), page.drawings]).toEqual(['(a)', []]);
  });

  test('a drawn minus is a glyph, but the bar of a small fraction is not', async () => {
    const bar = `27 102.3 5.5 .5 re f ${at(35, 100, 'b')}`;
    expect(textOf(await read(at(20, 100, 'a') + bar))).toBe('a−b');
    expect(textOf(await read(at(27, 106.8, '1') + at(27, 93, '2') + bar))).toBe('12b');
  });
});

describe('refusals', () => {
  const whole = fixture('outlines');

  test.each([
    ['a password', () => fixture('password'), /encrypted/],
    ['no PDF at all', () => Buffer.from('%PDF-1.4 and no more'), /damaged/],
    ['half a file', () => whole.subarray(0, whole.length / 2), /damaged or incomplete/],
    [
      'a page that breaks off',
      () => pdf(`${at(20, 100, 'a')} ${'1 '.repeat(50)} ${at(20, 80, 'b')}`),
      /Page 1 .* damaged/,
    ],
    ['too many pages', () => pdf('', { pages: 301 }), /301 pages/],
  ])('%s', async (_, bytes, message) => {
    const error = await readPages('paper.pdf', bytes()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(error.place.file.name).toBe('paper.pdf');
  });

  test('a wrong index is mended in silence, the bytes are left alone, and progress is told', async () => {
    const spies = ['log', 'warn', 'error'].map((level) => vi.spyOn(console, level));
    const bytes = Buffer.from(
      pdf(at(20, 100, 'a'))
        .toString('latin1')
        .replace(/startxref\n\d+/, 'startxref\n9'),
      'latin1',
    );
    const [copy, onProgress] = [Buffer.from(bytes), vi.fn()];
    expect(textOf((await readPages('paper.pdf', bytes, onProgress)).pages[0])).toBe('a');
    expect([bytes.equals(copy), onProgress.mock.calls]).toEqual([true, [[1, 1]]]);
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });
});
