import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readLatex } from '../../src/document/latex/read-latex.ts';
import { readMarkdown } from '../../src/document/markdown/read-markdown.ts';
import { NO_FILES, sourceFile } from '../../src/formats/decode.ts';
import { InputError } from '../../src/math/input-error.ts';
import { share } from '../support/sampling.js';
import { allBlocks, outlineOf } from './outline.js';

const DAMAGE = String.raw`{ } $ $$ [ ] & \\ \ % # #1 * _ ^ | ~ < ( \[ \( \def \let \item \end{table} \begin{align} \begin{tabular} <table> <td>`;

describe.each([
  ['latex', (text) => readLatex(sourceFile('paper.tex', text), NO_FILES)],
  ['markdown', (text) => readMarkdown(sourceFile('paper.md', text))],
])('%s', (format, read) => {
  const cases = parse(readFileSync(`test/document/${format}.yaml`, 'utf8'));

  function expectReadOrRefused(text) {
    try {
      const places = allBlocks(read(text).blocks).map(({ place }) => place);
      expect(places.filter(({ file, start, end }) => !(start >= 0 && start <= end && end <= file.text.length))).toEqual(
        [],
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  test.each(cases)('$name', ({ input, tree }) => expect(outlineOf(read(input))).toBe(tree));

  test('damaged input is read or refused', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom('', '\n', '\n\n', '\t', ...DAMAGE.split(' ')));
    const damaged = (text, [position, length, put]) => {
      const at = position % (text.length + 1);
      return text.slice(0, at) + put + text.slice(at + length);
    };
    fc.assert(
      fc.property(fc.constantFrom(...cases), fc.array(edit, { maxLength: 8 }), ({ input }, edits) =>
        expectReadOrRefused(edits.reduce(damaged, input)),
      ),
      { numRuns: share(3000), seed: 1 },
    );
  });

  test.each([...DAMAGE.split(' '), ' ', '\n', 'a,1\n', '\\item[', 'x=(', '\\quad '])('a flood of %j ends', (piece) => {
    expectReadOrRefused(piece.repeat(share(20_000)));
    expectReadOrRefused(`$$${piece.repeat(2000)}$$\nx = ${piece.repeat(900)}`);
  });
});
