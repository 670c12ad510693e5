import { describe, expect, test } from 'vitest';
import { isPaper } from '../../src/formats/file-kind.ts';
import { analyze, Setting, sourceFile } from '../../src/index.ts';
import { toCsv, toCsvFile } from '../../src/report/csv.ts';
import { analysisOf, caseOf, expectNear, modelOf, refusalOf, sir } from '../support/engine.js';

const NBSP = '\u00a0';
const FENCE = '```';
const fenced = (text, language = 'yaml') => `${FENCE}${language}\n${text}${FENCE}\n`;

const MODEL = `name: "SIS: plain"
time: day # of course
states:
  x: 0.01
parameters:
  b: { value: 2.8, label: 'Contacts, per week', unit: 1/week, range: [1, 5] }
  g:
    value: 0.1
equations: |
  x' = b x (1 - x) - g x
`;
const CASE = `---
title: Pasted
model:
${MODEL.replace(/^(?=.)/gm, '  ')}claims:
  - id: first
    says: R0 = 4
  - { id: second, says: R0 > 1 }
---
`;

describe('no-break spaces', () => {
  test.each([
    ['after each key', (text) => text.replaceAll(': ', `:${NBSP}`)],
    ['before each colon', (text) => text.replaceAll(':', `${NBSP}:`)],
    ['after one key between braces', (text) => text.replace('unit: ', `unit:${NBSP}`)],
    ['as indents', (text) => text.replace(/^ +/gm, (indent) => NBSP.repeat(indent.length))],
    ['at the ends of lines', (text) => text.replaceAll('\n', `${NBSP}\n`)],
    ['everywhere', (text) => text.replaceAll(' ', NBSP)],
    ['of the narrow kind', (text) => text.replaceAll(' ', '\u202f')],
  ])('%s are read as spaces', (_name, paste) => {
    expectNear(analysisOf(paste(MODEL)).r0, 4);
    const { model, claims } = caseOf(paste(CASE));
    expectNear(analyze(new Setting(model)).r0, 4);
    expect(claims.map(({ id }) => id)).toEqual(['first', 'second']);
  });

  test('after what may be a sentence, the error names them', () => {
    expect(refusalOf(() => modelOf(`${MODEL}variants:\n  a: {}\n  with masks:${NBSP}{}\n`))).toMatch(
      /:13:13: A no-break space/,
    );
  });

  test('inside text they stay', () => {
    const text = `Dengue,${NBSP}Zika:${NBSP}a study`;
    const more = `summary: |\n  Note:${NBSP}x\nreading:\n  unread:\n    - Table 2:${NBSP}an image\ndisease: "${text}"\n`;
    expect(caseOf(CASE.replace('title: Pasted\n', `title: ${text}\n${more}`))).toMatchObject({
      title: text,
      disease: text,
      summary: `Note:${NBSP}x`,
      reading: { unread: [`Table 2:${NBSP}an image`] },
    });
  });
});

describe('a Markdown fence', () => {
  test.each([
    fenced(MODEL),
    `\n~~~\n${MODEL}~~~`,
    `${FENCE}yml\n${MODEL}`,
    `Here is the model:\n\n${fenced(MODEL)}\nIt has one state.\n`,
  ])('round a model is read %#', (text) => expectNear(analysisOf(text).r0, 4));

  test.each([
    [fenced(`${CASE}Prose\n${fenced('code\n', '')}`, 'markdown'), 2],
    [`${fenced(CASE)}Prose\n${fenced('code\n', '')}`, 2],
    [`---\n${fenced(CASE.slice(4, -4))}---\nProse\n`, 0],
  ])('round a case or its front matter is read %#', (text, fencesInProse) => {
    const { claims, prose } = caseOf(text);
    expect([claims.length, claims[0].line, prose.text.split(FENCE).length - 1]).toEqual([2, 16, fencesInProse]);
    expect(isPaper(sourceFile('pasted.md', text))).toBe(false);
  });

  test('moves no error from its place, and hides no key', () => {
    expect(refusalOf(() => modelOf(fenced(MODEL.replace('g x', 'h x'))))).toMatch(/^model\.yaml:11:22: "h"/);
    expect(refusalOf(() => modelOf(`${fenced(MODEL)}infected: x\n`))).toMatch(/^model\.yaml:1:1: A Markdown fence/);
  });
});

test('a CSV file has a byte order mark, which our own reader passes over', () => {
  const rows = Object.entries({ symbol: 'value', N: 1000, β: 0.4, γ: 0.1, μ: 0.1 });
  expect(toCsvFile(rows)).toBe(`\uFEFF${toCsv(rows)}`);
  expect(toCsv(rows)).toMatch(/^symbol/);
  const model = modelOf(sir().replace(/parameters.*/, 'parameters: t.csv'), sourceFile('t.csv', toCsvFile(rows)));
  expectNear(analyze(new Setting(model)).r0, 2);
});
