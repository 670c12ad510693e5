import { expect, test } from 'vitest';
import { readLatex } from '../../src/document/latex/read-latex.ts';
import { filesInMemory, sourceFile } from '../../src/formats/decode.ts';
import { outlineOf, sourceAt } from './outline.js';

const read = (text, others = {}) =>
  readLatex(
    sourceFile('paper.tex', text),
    filesInMemory(Object.entries(others).map(([name, content]) => sourceFile(name, content))),
  );

test('the front matter gives the paper', () => {
  const { paper } = read(String.raw`\title[Short]{A \emph{test}\\ of $R_0$\thanks{Funded}}
    \author{Ann One$^{1}$, Bo Two and Cy Three\\ A University \and Di F\"our\thanks{Here}}
    \date{May 2021}\journal{A Journal}\doi{10.1000/a_b}\begin{document}\end{document}`);
  expect(paper).toEqual({
    title: 'A test of R_0',
    authors: ['Ann One', 'Bo Two', 'Cy Three', 'Di Föur'],
    year: '2021',
    journal: 'A Journal',
    doi: '10.1000/a_b',
  });
});

test('blocks and cells know their places, through macros and inputs', () => {
  const { blocks } = read('\\def\\eq#1{\\[#1\\]}Some \\emph{words}\n\n\\[ a \\] \\eq{b}\\input{values}', {
    'values.tex': '\\begin{tabular}{ll}\n$b$ & 0.3 \\\\\n\\end{tabular}',
  });
  expect(blocks.slice(0, 3).map(({ place }) => sourceAt(place))).toEqual(['Some \\emph{words}', '\\[ a \\]', '\\eq']);
  expect(blocks[3].rows[0].map(({ place }) => [place.file.name, sourceAt(place).trim()])).toEqual([
    ['values.tex', '$b$'],
    ['values.tex', '0.3'],
  ]);
});

test('an input is read once, and only from inside the folder', () => {
  const document = read('\\input part \\include{../other}\\input{absent}', {
    'part.tex': 'Part.\\input{part}',
    'other.tex': 'Other.',
  });
  expect(outlineOf(document)).toMatch(/^Part\.\n.*"part" was not read.*\n.*"\.\.\/other" was.*\n.*"absent" was.*\n$/);
});

test.each(['\\newcommand{\\a}{\\a\\a}\n\\a', '\\def\\a{\\a}\n\\a', '\\def\\a#1{\\a{#1#1}}\n\\a x'])(
  'an endless macro is refused at its place: %j',
  (text) => {
    expect(() => read(text)).toThrow(expect.objectContaining({ name: 'InputError', line: 2 }));
  },
);
