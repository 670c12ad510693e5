import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { degrees, PDFDocument } from 'pdf-lib';
import { afterAll, expect, test } from 'vitest';
import { markedPdf } from '../../src/report/marks/marked-pdf.ts';
import { annotationsIn } from '../support/annotations.js';
import { epiaudit, scratchFolders } from '../support/command.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);
const [PDF, TEX] = ['pdf', 'tex'].map((ending) => readFileSync(`test/fixtures/two-pages.${ending}`));

test('each comment is an annotation at its place, and the rest are notes on the first page', async () => {
  const folder = folderWith({ 'paper.pdf': PDF });
  expect(await epiaudit(['report', 'paper.pdf', '--out', 'marked.pdf'], folder)).toMatchObject({
    status: 0,
    stderr: '',
  });
  const comments = await annotationsIn(readFileSync(join(folder, 'marked.pdf')));
  expect(comments.map(({ page, type, text }) => `${page} ${type} ${text.split(/[:.]/)[0]}`)).toEqual([
    '1 Text Comments on the model',
    '1 Text Not read',
    '1 Highlight Reproduced',
    '2 Highlight Contradicted',
    '2 Highlight Worth a look',
  ]);
  expect(comments.filter(({ author, isDrawn }) => author !== 'epiaudit' || !isDrawn)).toEqual([]);
  const [summary, , formula, failed, doubted] = comments;
  expect(summary.text).toContain('This reading is automatic');
  expect(formula.text).toContain('R0 = β·Λ/(μ·(γ + q + μ))');
  expect(doubted.text).toContain('may be our misreading');
  // Its sentence starts in the middle of one line and ends in the next.
  expect(failed.quads).toHaveLength(16);
  expect(failed.quads[0]).toBeGreaterThan(failed.quads[8] + 150);
  expect(failed.bounds[1]).toBeGreaterThan(doubted.bounds[3] - 5);
});

test.each([
  [['paper.pdf', '--out', 'taken.pdf'], 'already there'],
  [['paper.pdf', '--out', './paper.pdf', '--force'], 'never overwritten'],
  [['paper.tex', '--out', 'new.pdf'], 'not a PDF'],
  [['paper.pdf', '--format', 'pdf'], 'Add --out'],
])('report %j is refused', async (args, reason) => {
  const folder = folderWith({ 'paper.pdf': PDF, 'paper.tex': TEX, 'taken.pdf': 'kept' });
  const { status, stderr } = await epiaudit(['report', ...args], folder);
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  expect(readFileSync(join(folder, 'paper.pdf')).equals(PDF)).toBe(true);
  expect(readFileSync(join(folder, 'taken.pdf'), 'utf8')).toBe('kept');
});

const COMMENT = { subject: 'finding', text: 'Here', regions: [{ page: 1, left: 10, top: 20, right: 40, bottom: 30 }] };

test.each([
  [0, [60, 430, 90, 440]],
  [90, [70, 70, 80, 100]],
  [180, [310, 80, 340, 90]],
  [270, [320, 420, 330, 450]],
])('a highlight follows a page that is cropped, and turned by %i degrees', async (turn, bounds) => {
  const pdf = await PDFDocument.create();
  const page = pdf.addPage([500, 600]);
  page.setCropBox(50, 60, 300, 400);
  page.setRotation(degrees(turn));
  const [highlight] = await annotationsIn(await markedPdf('a.pdf', await pdf.save(), [COMMENT]));
  expect(highlight.bounds.map((edge) => 10 * Math.round(edge / 10))).toEqual(bounds);
});

test('a locked or damaged PDF is refused', async () => {
  const pdf = await PDFDocument.create();
  pdf.addPage();
  pdf.context.trailerInfo.Encrypt = pdf.context.register(pdf.context.obj({ Filter: 'Standard' }));
  await expect(markedPdf('a.pdf', await pdf.save(), [COMMENT])).rejects.toThrow('locked');
  await expect(markedPdf('a.pdf', new TextEncoder().encode('%PDF-1.4\n'), [COMMENT])).rejects.toThrow('damaged');
});
