import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { afterAll, expect, test } from 'vitest';
import { exampleCase } from '../../src/audit/explanation.ts';
import { readSettings } from '../../src/project/settings.ts';
import { epiaudit, ROOT, scratchFolders } from '../support/command.js';
import { refusalOf } from '../support/engine.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

const CASE = exampleCase({ says: ['R0 = 0.76'] });
const catalogue = (settings = 'lang: id\n') => folderWith({ 'epiaudit.yaml': settings, 'content/a.md': CASE });
const printed = async (args, folder) => (await epiaudit(args, folder)).stdout.replace(/\s+/g, ' ');

test("a command speaks the language of the case's catalogue, wherever it is run, unless told another", async () => {
  const folder = catalogue();
  const path = join(folder, 'content', 'a.md');
  expect(await printed(['check', path])).toMatch(/tidak sesuai.*2,91971.*model-translated/);
  expect(await printed(['report', path])).toMatch(/^# Komentar atas model.*model-translated/);
  expect(await printed(['explain', 'squared'], folder)).toContain('Kapan dapat menyesatkan');
  expect(await printed(['check', path, '--lang', 'en'])).toMatch(/contradicted.*2\.91971/);
  expect(await printed(['check', '.'], catalogue('title: Bahasa\n'))).toContain('contradicted');
});

test('JSON keeps its keys, its ids and its numbers', async () => {
  const folder = catalogue();
  const claimIn = async (lang) =>
    JSON.parse(await printed(['check', '.', '--json', '--lang', lang], folder)).cases[0].claims[0];
  const [indonesian, english] = [await claimIn('id'), await claimIn('en')];
  expect(indonesian.message).toContain('2,91971');
  expect({ ...indonesian, message: english.message, confirmation: english.confirmation }).toEqual(english);
});

test('the language reaches threads, and a cache of one does not serve another', async () => {
  const many = folderWith(Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`content/c${i}.md`, CASE])));
  expect((await printed(['check', '.', '--lang', 'id'], many)).match(/2,91971/g)).toHaveLength(12);
  const folder = catalogue();
  expect(await printed(['check', '.', '--cache'], folder)).toContain('2,91971');
  expect(await printed(['check', '.', '--cache', '--lang', 'en'], folder)).toContain('2.91971');
});

test('a paper is read in the language, and its annotations keep their lines', async () => {
  const linesIn = (text) => text.match(/(?<=::\w+ file=[^,]+,line=)\d+/g);
  const check = (lang) => printed(['check', 'test/fixtures/purworejo.txt', '--annotations', '--lang', lang]);
  const indonesian = await check('id');
  expect(indonesian).toMatch(/Draf yang belum ditelaah.*R0 = 3,44 \[HASIL, baris 47\]/);
  expect(linesIn(indonesian)).toContain('47');
  expect(linesIn(indonesian)).toEqual(linesIn(await check('en')));
});

test('the comments on a PDF are in the language', async () => {
  const out = join(folderWith(), 'marked.pdf');
  await epiaudit(['report', join(ROOT, 'test/fixtures/two-pages.pdf'), '--out', out, '--lang', 'id']);
  const pdf = await PDFDocument.load(readFileSync(out));
  const texts = pdf
    .getPages()
    .flatMap(({ node }) => node.Annots()?.asArray() ?? [])
    .flatMap((ref) =>
      ['Subj', 'Contents'].map((key) => pdf.context.lookup(ref).get(pdf.context.obj(key))?.decodeText()),
    )
    .join('\n');
  expect(texts).toMatch(/Ringkasan.*model-translated.*Kami membacanya sebagai R0 = \d+,\d/s);
  expect(texts).not.toMatch(/\b(We|the|Reproduced)\b/);
});

test('an unknown language is bad input, which names those that there are', async () => {
  for (const [args, folder, place] of [
    [['check', '.', '--lang', '../digest'], catalogue(), ''],
    [['check', '.'], catalogue('title: A\nlang: xx\n'), 'epiaudit.yaml:2'],
  ]) {
    const { status, stderr } = await epiaudit(args, folder);
    expect(status).toBe(2);
    for (const part of [place, 'There is no language', 'en, id']) expect(stderr).toContain(part);
  }
});

test('the settings give the language, its description, and the repository as an https address', () => {
  expect(readSettings(catalogue('lang: id\nrepository: https://github.com/a/b.git/\n'))).toMatchObject({
    lang: 'id',
    description: expect.stringMatching(/^Makalah/),
    repository: 'https://github.com/a/b',
  });
  for (const address of ['git@github.com:a/b.git', 'http://github.com/a/b', 'https://github.com'])
    expect(refusalOf(() => readSettings(catalogue(`repository: ${address}\n`)))).toContain('address of a repository');
});
