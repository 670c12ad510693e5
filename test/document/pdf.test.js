import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readPages } from '../../src/document/pdf/glyphs/read-pages.ts';
import { UNKNOWN } from '../../src/document/pdf/page.ts';
import { paperIn } from '../../src/document/pdf/read-pdf.ts';
import { boxAround } from '../../src/document/transcript.ts';
import { everyDraft, readDraft } from '../../src/formats/read-draft.ts';
import { auditCase, InputError, importBytes } from '../../src/index.ts';
import { seededRandom } from '../../src/math/random.ts';
import { importOpened } from '../../src/reading/import-file.ts';
import { sample } from '../support/sampling.js';
import { allBlocks, outlineOf } from './outline.js';

// Each PDF stands beside its source, and beside the outline that it should give.
const FOLDER = 'test/fixtures/pdf-layouts';
const NAMES = ['maths', 'tables', 'columns', 'office'];
const bytesOf = (name) => readFileSync(`${FOLDER}/${name}.pdf`);
const expected = (name) => readFileSync(`${FOLDER}/${name}.outline`, 'utf8');
const contents = Object.fromEntries(
  await Promise.all(NAMES.map(async (name) => [name, await readPages(name, bytesOf(name))])),
);

const opened = (name, change = (page) => page) => paperIn(`${name}.pdf`, { pages: contents[name].pages.map(change) });
const gapsIn = ({ document }) => allBlocks(document.blocks).filter(({ kind }) => kind === 'unreadable');

/** All that a paper would be accused of, but for the short lives of its people, which it does print. */
function accusationsOf(paper) {
  try {
    return everyDraft(importOpened(paper))
      .map((draft) => auditCase(readDraft(draft)))
      .flatMap(({ claims, findings }) => [
        ...claims.filter(({ verdict }) => verdict === 'contradicted').map(({ says }) => says),
        ...findings.filter(({ notes, rule }) => !notes && rule !== 'implausible-rate').map(({ message }) => message),
      ]);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

describe('the layout', () => {
  test.each(NAMES)('of %s is read as its source has it', (name) => {
    expect(outlineOf(opened(name).document)).toBe(expected(name));
  });

  test.each(['tables', 'columns', 'office'])('of %s does not depend on the order of the glyphs in the file', (name) => {
    const byFont = (page) => ({
      ...page,
      glyphs: page.glyphs.toSorted((a, b) => b.size - a.size || a.face.name.localeCompare(b.face.name)),
    });
    expect(outlineOf(opened(name, byFont).document)).toBe(expected(name));
  });

  test('has no page numbers, though they stand far from the edge and under a formula', async () => {
    const { document } = paperIn(
      'two-pages.pdf',
      await readPages('two-pages.pdf', readFileSync('test/fixtures/two-pages.pdf')),
    );
    expect(outlineOf(document)).toContain('(4) ');
    expect(outlineOf(document)).not.toMatch(/^ *[12]$/m);
  });

  test('gives each formula and cell its page and its box', () => {
    const { document, transcript } = opened('columns');
    const blocks = allBlocks(document.blocks);
    const [region, ...others] = transcript.regionsAt(blocks.findLast(({ kind }) => kind === 'formula').place);
    const within = (box) => (glyph) =>
      glyph.left >= box.left && glyph.right <= box.right && glyph.top >= box.top && glyph.bottom <= box.bottom;
    const printedIn = (box) =>
      contents.columns.pages[box.page - 1].glyphs
        .filter(within(box))
        .map(({ text }) => text)
        .join('');
    expect(others).toEqual([]);
    expect(printedIn(region)).toBe('R0=βΛμ(μ+γ+d).(4)');
    const cell = blocks.find(({ kind }) => kind === 'table').rows[4][2];
    expect(transcript.regionsAt(cell.place).map(printedIn)).toEqual(['0.14']);
  });

  test('is read where every page lies on its side', () => {
    const turned = ({ glyphs, rules, width, height, ...page }) => ({
      ...page,
      width: height,
      height: width,
      glyphs: [],
      rules: [],
      sideways: { turn: 90, glyphs, rules },
    });
    expect(outlineOf(opened('maths', turned).document)).toBe(expected('maths'));
  });

  test('places a table on its side where it is printed', () => {
    const { document, transcript } = opened('tables');
    const table = allBlocks(document.blocks).findLast(({ kind }) => kind === 'table');
    const [first, second] = [1, 2].map((y) => boxAround(transcript.regionsAt(table.rows[y][1].place)));
    // It reads upwards, so its rows follow each other to the right.
    expect(first.bottom - first.top).toBeGreaterThan(5 * (first.right - first.left));
    expect(second.left).toBeGreaterThan(first.left);
    expect(second.bottom).toBeCloseTo(first.bottom, 0);
  });
});

describe('a paper in PDF', () => {
  test('is audited with no retyping, and its claims name their pages', async () => {
    const { claims } = auditCase(readDraft(await importBytes('columns.pdf', bytesOf('columns'))));
    expect(claims.map(({ verdict }) => verdict)).toEqual(['reproduced', 'reproduced', 'reproduced', 'reproduced']);
    expect(claims.find(({ says }) => says === 'R0 = 0.7895')).toMatchObject({
      at: 'Results, page 2',
      computed: expect.closeTo((3e-4 * 10) / (0.02 * 0.19), 9),
    });
  });

  test('is contradicted where a digit is wrong', () => {
    const withSlip = (page) => {
      const at = page.glyphs
        .map(({ text }) => text[0])
        .join('')
        .indexOf('2.895');
      return at < 0 ? page : { ...page, glyphs: page.glyphs.with(at, { ...page.glyphs[at], text: '3' }) };
    };
    expect(accusationsOf(opened('columns', withSlip))).toEqual(['R0 = 3.895']);
  });

  test('is never accused for a sign that could not be identified', () => {
    const signs = contents.columns.pages
      .flatMap(({ glyphs }) => glyphs)
      .filter(({ face, text }) => face.math || /[+=()]/.test(text));
    const digits = contents.columns.pages
      .flatMap(({ glyphs }) => glyphs)
      .filter(({ text, size }) => /[\d.]/.test(text) && size > 6);
    const random = seededRandom(1);
    const lost = [
      ...signs.filter(({ text }) => text === '−' || random() < 0.3),
      ...digits.filter(() => random() < 0.4),
    ];
    expect(lost.length).toBeGreaterThan(40);
    for (const sign of sample(lost)) {
      const paper = opened('columns', (page) => ({
        ...page,
        glyphs: page.glyphs.map((glyph) => (glyph === sign ? { ...glyph, text: UNKNOWN } : glyph)),
      }));
      expect(accusationsOf(paper), `${sign.text} at ${sign.x}, ${sign.y}`).toEqual([]);
      if (sign.text === '−') expect(gapsIn(paper)).toHaveLength(1);
    }
  });

  test('keeps a place for a minus sign that is only drawn', () => {
    const drawn = (page) => {
      const signs = page.glyphs.filter(({ text }) => text === '−');
      return {
        ...page,
        glyphs: page.glyphs.filter((glyph) => !signs.includes(glyph)),
        drawings: [...page.drawings, ...signs],
      };
    };
    const paper = opened('columns', drawn);
    expect(outlineOf(paper.document)).toContain(`γI${UNKNOWN}μR`);
    expect(outlineOf(paper.document)).not.toMatch(/10(‹sup [34]›|\^\{[34]\})/);
    expect(accusationsOf(paper)).toEqual([]);
  });

  test('does not read a fraction whose bar is lost', () => {
    const paper = opened('columns', (page) => ({
      ...page,
      rules: page.rules.filter(({ left, right }) => right - left < 30 || right - left > 100),
    }));
    expect(gapsIn(paper).map(({ message }) => message)).toEqual([
      'Equation (4) has parts whose place in it could not be made out.',
    ]);
    expect(accusationsOf(paper)).toEqual([]);
  });

  test('does not read a formula that runs off the page', () => {
    const moved = (page) => {
      const { y } = page.glyphs.find(({ alphabet }) => alphabet === 'calligraphic');
      const shift = (item) =>
        item.top > y - 23 && item.bottom < y + 14
          ? { ...item, x: item.x + 200, left: item.left + 200, right: item.right + 200 }
          : item;
      const [glyphs, rules] = [page.glyphs, page.rules].map((items) =>
        items.map(shift).filter(({ left }) => left < page.width),
      );
      return { ...page, glyphs, rules };
    };
    const rows = allBlocks(opened('maths', moved).document.blocks).flatMap(({ rows }) => rows ?? []);
    expect(rows.find(({ tex }) => tex.includes('mathcal')).tex).toMatch(
      new RegExp(`^.mathcal\\{R\\}_\\{0\\} = .*${UNKNOWN}$`),
    );
  });

  test('names an equation that is a picture, and reads the rest', () => {
    const { transcript, document } = opened('columns');
    const [box] = transcript.regionsAt(allBlocks(document.blocks).findLast(({ kind }) => kind === 'formula').place);
    const picture = { ...box, right: box.right - 30 };
    const isOutside = ({ top, left }) =>
      top < picture.top || top > picture.bottom || left > picture.right || left < picture.left - 1;
    const paper = opened('columns', (page) =>
      page.number === box.page
        ? { ...page, glyphs: page.glyphs.filter(isOutside), rules: page.rules.filter(isOutside), pictures: [picture] }
        : page,
    );
    expect(gapsIn(paper).map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Equation \(4\) is a picture.*Type it in/),
    ]);
    expect(auditCase(readDraft(importOpened(paper))).claims.map(({ says }) => says)).toContain('R0 = 2.895');
  });

  test('names a page that is too crowded to read, and reads the rest', () => {
    const [dot] = contents.columns.pages[0].glyphs;
    const points = Array.from({ length: 4000 }, (_, i) => {
      const [x, y] = [(i % 80) * 7, 5 + Math.floor(i / 80)];
      return { ...dot, text: 'o', size: 1, advance: 0.5, x, y, left: x, right: x + 0.5, top: y - 0.5, bottom: y };
    });
    const paper = opened('columns', (page) =>
      page.number === 1 ? { ...page, glyphs: [...page.glyphs, ...points] } : page,
    );
    expect(gapsIn(paper).map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/too many loose characters on page 1/),
    );
    expect(outlineOf(paper.document)).toContain(String.raw`R_{0} = \frac{βΛ}{μ(μ+γ+d)}`);
  });

  test('names a page that is a scan, and is refused if all are', () => {
    const paper = opened('columns', (page) => ({ ...page, isScan: page.number === 1 }));
    expect(gapsIn(paper).map(({ message }) => message)).toEqual([
      expect.stringMatching(/page 1 is a picture or a scan/),
    ]);
    expect(() => opened('columns', (page) => ({ ...page, isScan: true }))).toThrow(/This PDF is a scan/);
    expect(() => opened('columns', (page) => ({ ...page, glyphs: [] }))).toThrow(/This PDF has no text/);
  });
});
