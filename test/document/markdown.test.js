import katex from 'katex';
import { expect, test } from 'vitest';
import { plainTex } from '../../src/document/markdown/plain-tex.ts';
import { readMarkdown } from '../../src/document/markdown/read-markdown.ts';
import { sourceFile } from '../../src/formats/decode.ts';
import { sourceAt } from './outline.js';

const read = (text) => readMarkdown(sourceFile('paper.md', text));

test('front matter gives the paper', () => {
  const { paper, blocks } = read(
    '---\ntitle: "A: test"\nauthor:\n  - name: Ann One\n  - Bo Two\ndate: 2021-05-01\n---\nText.',
  );
  expect(paper).toEqual({ title: 'A: test', authors: ['Ann One', 'Bo Two'], year: '2021' });
  expect(blocks.map(({ place }) => sourceAt(place))).toEqual(['Text.']);
});

test('so do the lines above the abstract', () => {
  const { paper } = read(
    '**A test\nof ours**\n\nAnn One<sup>1</sup>, Bo Two² dan Cy Three*\n\nSome University\n\ndoi:10.1000/ab. Published 20-10-2023\n\nAbstract\n\nDi Four',
  );
  expect(paper).toEqual({
    title: 'A test of ours',
    authors: ['Ann One', 'Bo Two', 'Cy Three'],
    year: '2023',
    doi: '10.1000/ab',
  });
});

test('blocks and cells know their places', () => {
  const { blocks } = read('<!-- x -->So $$a$$ and\nmore\n\n| b | 0.3 |\n\nx = 1\n + 2');
  expect(blocks.map(({ place }) => sourceAt(place))).toEqual([
    'So',
    '$$a$$',
    'and\nmore',
    '| b | 0.3 |',
    'x = 1\n + 2',
  ]);
  expect(blocks[3].rows[0].map(({ place }) => sourceAt(place))).toEqual(['b', '0.3']);
});

test.each(['a_b_c + x^ + {y', 'k = 5% & #2', 'abs(x)*sqrt 2 <= Lambda_h^2', 'E^* = (S*, I*)'])(
  '%s becomes valid LaTeX',
  (text) => {
    expect(() => katex.renderToString(plainTex(text))).not.toThrow();
  },
);
