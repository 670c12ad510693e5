// Small files that are refused only after all the work that a limit allows, which takes seconds.
import { deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readPages } from '../../src/document/pdf/glyphs/read-pages.ts';
import { InputError } from '../../src/math/input-error.ts';
import { open } from '../support/packed.js';
import { pdf } from '../support/small-pdf.js';

test.each([
  ['a bomb', () => Buffer.alloc(140e6, ' '), /unpacks to more/],
  ['endless drawing', () => '0 w '.repeat(5.1e6), /drawing operations/],
])('a PDF is refused for %s', async (_, content, message) => {
  const bytes = pdf(deflateSync(content()), { filter: '/Filter/FlateDecode' });
  const error = await readPages('paper.pdf', bytes).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.place.file.name).toBe('paper.pdf');
});

test('a gzipped file is refused when its members together pass the limit', async () => {
  const bytes = Buffer.concat(new Array(26).fill(gzipSync(Buffer.alloc(1e7))));
  const error = await open('given', bytes).catch((thrown) => thrown);
  expect(error.describe()).toMatch(/^given.*limit of 250 MB/s);
});
