import { expect, test } from 'vitest';
import { documentOf } from '../../src/document/read-document.ts';
import { NO_FILES, sourceFile } from '../../src/formats/decode.ts';
import { outlineOf, sourceAt } from './outline.js';

const read = (inside) => documentOf(sourceFile('paper.xml', `<article>${inside}</article>`), NO_FILES);
const outline = (body) => outlineOf(read(`<body>${body}</body>`)).trimEnd();

test('a cell that spans rows or columns fills each of them', () => {
  const rows = '<tr><td>a</td><td rowspan="2">0.1</td></tr><tr><td>b</td></tr><tr><td colspan="2">Hosts</td></tr>';
  expect(outline(`<table-wrap><label>Table 2.</label><table>${rows}</table></table-wrap>`)).toBe(
    'table 2:\n  | a | 0.1\n  | b | ↑\n  | Hosts | ←',
  );
});

test('a break, a footnote and a citation never join the digits beside them', () => {
  expect(outline('<p>0.1<break/>2</p>')).toBe('0.1⏎2');
  expect(outline('<p>0.1<sup><xref ref-type="table-fn">2</xref></sup></p>')).toBe('0.1‹mark 2›');
  expect(outline('<p>0.1<fn><label>3</label><p>Or 7.</p></fn></p>')).toBe('0.1‹mark 3›');
  expect(outline('<p>0.1<xref ref-type="bibr">14</xref></p>')).toBe('0.1‹citation 14›');
});

test('named entities are characters, and a review or a reference is not the paper', () => {
  const document = read(
    '<body><p>&beta;&nbsp;is 2</p></body><back><ref-list><p>R0 = 9</p></ref-list></back><sub-article><body><p>R0 = 8</p></body></sub-article>',
  );
  expect(outlineOf(document)).toBe('β⍽is 2\n');
  expect(sourceAt(document.blocks[0].place)).toMatch(/^<p/);
});

test('a formula is read from its MathML or its TeX, and one that is only a picture is listed', () => {
  const fraction = '<mml:math><mml:mfrac><mml:mi>a</mml:mi><mml:mn>2</mml:mn></mml:mfrac></mml:math>';
  const tex = String.raw`<tex-math>\documentclass{minimal}\begin{document}$$b^2$$\end{document}</tex-math>`;
  const formula = (inside) => outline(`<disp-formula><label>(3)</label>${inside}</disp-formula>`);
  expect(formula(fraction).replaceAll(' ', '')).toBe('formula:\n(3)\\frac{a}{2}');
  expect(formula(tex)).toBe('formula:\n  (3) b^2');
  expect(formula('<graphic/>')).toBe('unreadable formula: Equation (3) is only an image.');
});

test('a table that is anchored in a sentence does not cut it', () => {
  const table = '<table-wrap><caption><p>Rates</p></caption><table><tr><td>1</td></tr></table></table-wrap>';
  expect(outline(`<p>We find ${table}2.5.</p>`).split('\n')[0]).toBe('We find 2.5.');
});

test('other XML is refused with a remedy', () => {
  expect(() => documentOf(sourceFile('a.xml', '<html/>'), NO_FILES)).toThrow(/neither SBML nor a JATS article/);
});

test.each([
  [
    '<fpage>11</fpage><lpage>19</lpage>',
    '<license><ref>https://creativecommons.org/licenses/by-nc/3.0/</ref></license>',
    '11–19',
    'CC BY-NC 3.0',
  ],
  [
    '<fpage>7</fpage><lpage>7</lpage>',
    '<license href="http://creativecommons.org/publicdomain/zero/1.0/"/>',
    '7',
    'CC0 1.0',
  ],
  ['<elocation-id>e42</elocation-id>', '<license><p>Free under CC BY.</p></license>', 'e42', 'CC BY'],
  ['<product><fpage>3</fpage></product>', '<license><p>All rights reserved.</p></license>', undefined, undefined],
])('the pages and the licence come from %s and %s', (where, terms, pages, licence) => {
  const { paper } = read(`<front><article-meta>${where}<permissions>${terms}</permissions></article-meta></front>`);
  expect([paper.pages, paper.licence]).toEqual([pages, licence]);
});

test("an appendix's letter is part of a number, and an algorithm is not counted among the tables", () => {
  const [formula, picture] = read(
    '<body><disp-formula><label>B 2</label>x = 1</disp-formula><table-wrap><label>Algorithm 1</label><graphic/></table-wrap></body>',
  ).blocks;
  expect([formula.rows[0].number, picture.message]).toEqual(['B2', 'A table is only an image.']);
});

test('a paper is cited by the year of its volume', () => {
  const dates =
    '<pub-date pub-type="epub"><year>2018</year></pub-date><pub-date pub-type="ppub"><year>2019</year></pub-date>';
  expect(read(`<front><article-meta>${dates}</article-meta></front>`).paper.year).toBe('2019');
});
