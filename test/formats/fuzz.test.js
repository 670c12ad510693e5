import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exampleCase } from '../../src/audit/explanation.ts';
import { parametersIn } from '../../src/formats/parameter-table.ts';
import { auditCase, InputError, importFile, readCase, readModel, sourceFile } from '../../src/index.ts';
import { share } from '../support/sampling.js';

const read = (path) => readFileSync(path, 'utf8');
const PIECES = [
  '(',
  ')',
  '{',
  '}',
  '[',
  ']',
  '\\',
  '^',
  '_',
  ',',
  ';',
  ':',
  '=',
  '$',
  '&',
  '%',
  '"',
  "'",
  '\n',
  '\t',
  ' ',
  '-',
  '/',
  '*',
  '|',
  '<',
  '>',
  '0',
  '1e999',
  'é',
  'β',
  '²',
  '\\frac',
  '\\left',
  '\\begin{cases}',
  '\\\\',
  'S',
  '(t)',
  '(0)',
  '__proto__',
  '',
];

const READERS = {
  'a model': [read('models/minahasa.yaml').replace(/, label:.*}/g, ' }'), readModel],
  'a case and its audit': [
    exampleCase({
      more: 'scenarios: { a: { set: { I: 5 } } }',
      says: ['R0 = beta/(gamma + mu)', 'endemic(S, I) = (342.5, 57.6)', 'at(I, 3) > 2'],
    }),
    (file) => auditCase(readCase(file)),
  ],
  SBML: [read('test/fixtures/features.xml'), readModel],
  'a table': ['Title\nsymbol;value;unit;range\nbeta;0,4;"per day";0,1-0,9\n', (file) => parametersIn(file, 'point')],
  LaTeX: [read('test/fixtures/article.tex') + read('test/fixtures/values.tex'), importFile],
  text: [read('test/fixtures/purworejo.txt'), importFile],
  JATS: [read('test/fixtures/article.xml'), importFile],
};

test.each(Object.entries(READERS))('any damage to %s ends in a result or an input error', (_name, [sample, reader]) => {
  const edit = fc.tuple(fc.noBias(fc.nat(sample.length)), fc.nat(6), fc.constantFrom(...PIECES));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (damaged, [at, cut, piece]) => damaged.slice(0, at) + piece + damaged.slice(at + cut),
        sample,
      );
      try {
        reader(sourceFile('damaged', text));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.describe()).toMatch(/^damaged:\d+:\d+: .+\n[\s\S]+\n.+$/);
      }
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? share(300)) },
  );
});
