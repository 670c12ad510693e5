import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/math/limits.ts';
import { compoundOf, open, tarOf, zipOf } from '../support/packed.js';
import { docxOf, p } from '../support/word.js';
import { outlineOf } from './outline.js';

const tex = (body, kind = 'article') => `\\documentclass{${kind}}\n\\begin{document}\n${body}\n\\end{document}\n`;
const PROJECT = { 'src/ms.tex': tex('First.\n\n\\input{parts/Model}'), 'src/parts/model.tex': 'Second.' };
const TAR = tarOf(Object.entries(PROJECT).map(([path, text]) => [`./${path}`, text]));

test.each([
  ['a.zip', zipOf(PROJECT)],
  ['stored.zip', zipOf(PROJECT, { level: 0 })],
  ['a.tar', TAR],
  ['a.tar.gz', gzipSync(TAR)],
  ['padded.tgz', Buffer.concat([gzipSync(TAR), Buffer.alloc(3000)])],
])('%s: inputs are found, and places name the files inside', async (name, bytes) => {
  const { file, document } = await open(name, bytes);
  expect(outlineOf(document)).toBe('First.\nSecond.\n');
  expect([file, document.blocks[1].place.file].map((one) => one.name)).toEqual([
    `${name}/src/ms.tex`,
    `${name}/src/parts/model.tex`,
  ]);
});

test('a lone gzipped file, as arXiv gives it', async () => {
  expect(outlineOf((await open('2003.01234v1', gzipSync(tex('Text.')))).document)).toBe('Text.\n');
});

test('long paths in a tar archive', async () => {
  const path = `${'folder/'.repeat(20)}a.tex`;
  for (const header of [
    ['@', path, 'L'],
    ['@', `160 path=${path}\n`, 'x'],
  ])
    expect((await open('a.tar', tarOf([header, ['cut', tex('Text.')]]))).file.name).toBe(`a.tar/${path}`);
});

test('links are not followed, and no path leads out', async () => {
  const entries = [
    ['../../a.tex', tex('\\input{link}\n\n\\input{../b}')],
    ['link.tex', '', '2'],
  ];
  const { file, document } = await open('a.tar', tarOf(entries));
  expect([file.name, ...document.blocks.map(({ kind }) => kind)]).toEqual(['a.tar/a.tex', 'unreadable', 'unreadable']);
});

describe('the paper among other files', () => {
  const long = 'Words. '.repeat(50);
  test.each([
    ['a resource fork', { '__MACOSX/._b.tex': '\0\0' }],
    ['a figure', { 'plot.tex': tex(long, 'standalone') }],
    ['a supplement', { 'SupplementaryMaterial.tex': tex(long) }],
    ['a supplement by its title', { 'x.tex': tex(`\\title{Supporting Information}${long}`) }],
    ['a letter', { 'response_to_reviewers.tex': tex(long) }],
    ['a template', { 'elsarticle-template.tex': tex(long) }],
    ['a class that is commented out', { 'part.tex': `% \\documentclass{article}\n${long}` }],
    [
      'its preamble',
      {
        'b.tex': '\\input{setup}\\begin{document}Text.\\end{document}',
        'setup.tex': `\\documentclass{article}\\title{${long}}`,
      },
    ],
    ['a shorter document', { 'a.tex': tex('') }],
    ['its PDF', { 'b.pdf': '%PDF-1.4' }],
  ])('%s', async (_, others) => {
    expect((await open('a.zip', zipOf({ 'b.tex': tex('Text.'), ...others }))).file.name).toBe('a.zip/b.tex');
  });

  test('the documents that were not read are named', async () => {
    const { document } = await open('a.zip', zipOf({ 'main.tex': tex('Text.'), 'si.tex': tex(long) }));
    expect(document.blocks.at(-1).message).toContain('main.tex was read, and not si.tex');
  });

  test.each([
    ['a.nxml', '<article><body><p>Text.</p></body></article>', { 'a.pdf': '%PDF-1.4', 'manifest.xml': '<files/>' }],
    ['a.docx', docxOf(p('Text.')), { 'cover letter.docx': docxOf(p('Dear editor')), 'fig1.pdf': '%PDF-1.4' }],
  ])('without LaTeX, %s', async (path, contents, others) => {
    const { file, document } = await open('a.zip', zipOf({ ...others, [path]: contents }));
    expect([file.name, outlineOf(document)]).toEqual([`a.zip/${path}`, 'Text.\n']);
  });
});

/** A zip archive with one number changed in the listing of each file. */
function withListing(zip, offset, value, length = 4) {
  const changed = Buffer.from(zip);
  for (let at = changed.indexOf('PK\x01\x02'); at >= 0; at = changed.indexOf('PK\x01\x02', at + 1))
    changed.writeUIntLE(value, at + offset, length);
  return changed;
}
const [FLAGS, METHOD, SUM, SIZE] = [8, 10, 16, 24];
const ZIP = zipOf({ 'a.tex': tex('Text. '.repeat(9000)) });
const stream = Buffer.from('data');
const links = (count) => Array.from({ length: count }, () => ['a', '', '2']);

test.each([
  ['Office file is encrypted.*password', () => compoundOf('EncryptedPackage', stream)],
  ['old Word file \\(.doc\\), which.*\\.docx', () => compoundOf('WordDocument', stream)],
  ['old Word file \\(.doc\\), or', () => compoundOf('WordDocument', stream).subarray(0, 8)],
  ['Excel.*CSV', () => compoundOf('Workbook', stream)],
  ['Excel.*CSV', () => zipOf({ 'xl/workbook.xml': '' })],
  ['PowerPoint', () => zipOf({ 'ppt/presentation.xml': '' })],
  ['OpenDocument.*\\.docx', () => zipOf({ mimetype: '', 'content.xml': '' })],
  ['holds no paper', () => zipOf({})],
  ['holds no paper', () => zipOf({ 'inner.zip': ZIP })],
  ['inside an archive', () => gzipSync(gzipSync('a'))],
  ['several files.*a.pdf and b.pdf', () => zipOf({ 'a.pdf': '', 'b.pdf': '' })],
  ['archive is encrypted', () => withListing(ZIP, FLAGS, 1, 2)],
  ['rare method', () => withListing(ZIP, METHOD, 14, 2)],
  ['damaged', () => ZIP.subarray(0, -30)],
  ['damaged', () => withListing(ZIP, SUM, 1)],
  ['damaged', () => withListing(ZIP, SIZE, 100)],
  ['damaged', () => gzipSync(TAR).subarray(0, -20)],
  ['damaged', () => TAR.subarray(0, 520)],
  ['Word file is damaged', () => docxOf('<w:p>')],
  ['Word file is damaged', () => docxOf('<w:p>&outside;</w:p>')],
  ['limit of 250 MB', () => withListing(ZIP, SIZE, LIMITS.unpackedBytes + 1)],
  ['limit of 50 MB', () => withListing(docxOf(''), SIZE, LIMITS.markupBytes + 1)],
  ['limit of 5 MB', () => withListing(ZIP, SIZE, LIMITS.fileBytes + 1)],
  ['million XML elements', () => docxOf('<w:p/>'.repeat(LIMITS.markupTags))],
  ['limit of 20000 files', () => tarOf(links(LIMITS.archiveEntries + 1))],
])('refuses: %s', async (words, bytesOf) => {
  const error = await open('given', bytesOf()).catch((thrown) => thrown);
  expect(error.describe()).toMatch(new RegExp(`^given.*${words}`, 's'));
});
