import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, test } from 'vitest';
import { faultsOf, keysIn, languages, sourceKeys } from '../../scripts/phrases.mjs';
import { EXPLANATIONS } from '../../src/audit/explanations.ts';
import { readDraft } from '../../src/formats/read-draft.ts';
import { ENGLISH, importFile, readCase, reportHtml, reportMarkdown, sourceFile, useLanguage } from '../../src/index.ts';
import { DISK, readSource } from '../../src/project/disk.ts';
import { Article } from '../../src/report/article.ts';
import { badge } from '../../src/report/badge.ts';
import { casePage } from '../../src/report/case-page.ts';
import { figureRows } from '../../src/report/chart.ts';
import { toCsv } from '../../src/report/csv.ts';
import { dossierOf } from '../../src/report/data/dossier.ts';
import { foldUndecided } from '../../src/report/draft.ts';
import { html } from '../../src/report/html.ts';
import { markOfFinding } from '../../src/report/marks/finding-marks.ts';
import { renderProse } from '../../src/report/prose.ts';
import { Items } from '../../src/report/review/items.ts';
import { panelContents, reviewPanel } from '../../src/report/review/panel.ts';
import { auditOf, sir } from '../support/engine.js';
import { sample } from '../support/sampling.js';

const KEYS = sourceKeys();
const INDONESIAN = JSON.parse(readFileSync('src/language/id.json', 'utf8'));

afterEach(() => useLanguage(ENGLISH));

describe.each(languages())('$name', ({ name, language }) => {
  test('has every phrase, no other, and the same slots', () => {
    expect(faultsOf(language, KEYS)).toEqual({ lacking: [], excess: [], slots: [] });
  });

  test('is named by its code, and says who translated it', () => {
    expect(name).toBe(`${language.code}.json`);
    expect(['.', ',']).toContain(language.decimal);
    expect(language.notice).toMatch(/\S/);
  });

  test('marks as maths what the English does', () => {
    const marks = (text) => text.replace(/[^`$]/g, '');
    expect(Object.entries(language.phrases).filter(([key, text]) => text && marks(key) !== marks(text))).toEqual([]);
  });
});

describe('the list of phrases', () => {
  // Written with a sign in place of the dollar, so that these are no templates of this file.
  const keysOf = (name, code) => keysIn(name, code.replaceAll('§', '$'));

  test('has each kind of mark, nested or over several lines, and no comment', () => {
    const code = "// say`no`\nf(told`A §{b ? say`one` : phrase('two')}\n   of §{counted(n, 'cat')}.`, html`no`);";
    expect(keysOf('a.ts', code)).toEqual(['A {0} of {1}.', 'one', 'two', '{0} cat', '{0} cats']);
    expect(keysOf('a.astro', "<p title={say`It's §{x}`}>Don't {say`go`}</p>")).toEqual(["It's {0}", 'go']);
  });

  test('has the title of every verdict, note, cause and rule', () => {
    const titles = Object.values(EXPLANATIONS).flatMap((entries) => entries.map(({ id }) => id.replaceAll('-', ' ')));
    expect(titles.filter((title) => !KEYS.has(title))).toEqual([]);
  });

  test('finds what a language lacks, has in excess, or gives other slots', () => {
    const keys = new Map(['a', 'b', '{0} of {1}', '{0} to {1}'].map((key) => [key]));
    const phrases = { b: '', c: 'x', '{0} of {1}': '{1} x {0}', '{0} to {1}': '{0} x' };
    expect(faultsOf({ phrases }, keys)).toEqual({ lacking: ['a', 'b'], excess: ['c'], slots: ['{0} to {1}'] });
  });
});

/** A language with no Latin letter, so that any which is left on a page was never marked. */
const PSEUDO = {
  code: 'qps',
  decimal: ',',
  phrases: Object.fromEntries(
    [...KEYS.keys()].map((key) => [
      key,
      key.replace(/[A-Za-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 975)),
    ]),
  ),
};

/** What a reader sees or hears. Of the maths only its words and numbers are kept. */
function shownIn(markup) {
  const labels = [...markup.matchAll(/ (?:aria-label|title|alt|placeholder)="([^"]*)"/g)].map(([, text]) => text);
  const text = markup
    .replace(/<(style|annotation|mi|code)\b.*?<\/\1>/gs, ' ')
    .replace(/<span class="katex-html".*?(?=<span class="katex">|<(?!\/?(span|svg|path|line)\b))/gs, ' ')
    .replace(/<[^>]*>/g, ' ');
  return [text, ...labels].join(' ').replace(/&#?\w+;/g, ' ');
}

const wordsIn = (text) => text.match(/[A-Za-z]{3,}/g) ?? [];
const NAMES = 'CSV SBML LaTeX Python SciPy deSolve epiaudit doi https org'.split(' ');

/** The Latin words of some markup, but for the names of formats, and the words of the case's own data. */
function strayWords(markup, study) {
  const own = new Set(NAMES);
  const { prose: _prose, transcription: _transcription, summary: _summary, ...data } = study;
  const sentences = [];
  JSON.stringify(data, (key, value) => {
    if (['kind', 'time', 'scope', 'places', 'reading'].includes(key)) return undefined;
    if (typeof value === 'string') sentences.push(...[value, ...value.split('$')].map(wordsIn));
    return value instanceof Map ? [...value] : value;
  });
  // A label's words excuse only that label, or else "the" would be allowed everywhere.
  return sentences
    .filter((words) => words.length > 0)
    .sort((a, b) => b.length - a.length)
    .reduce(
      (text, words) => text.replace(new RegExp(`(?<=^| )${words.join(' ')}(?= |$)`, 'g'), '·'),
      wordsIn(shownIn(markup)).join(' '),
    )
    .split(' ')
    .filter((word) => word !== '·' && !own.has(word));
}

async function everythingOf(study) {
  const dossier = dossierOf({ ...study, transcription: undefined, summary: undefined });
  const page = await casePage(new Article(study, dossier, ''), html``);
  const bench = [reviewPanel(study, dossier, new Items([], []), ''), panelContents(dossier)];
  return html`${page}${bench}`.markup + reportHtml(dossier) + badge(dossier);
}

describe('no English is left unmarked', () => {
  const cases = [
    ...readdirSync('examples/kinds/content').map((name) => `examples/kinds/content/${name}`),
    ...['minahasa', 'purworejo', 'saturated-birth'].map((id) => `content/${id}.md`),
  ];

  test.each(sample(cases))('on the page, the workbench, the report and the badge of %s', async (path) => {
    useLanguage(PSEUDO);
    const study = readCase(readSource(path), DISK);
    expect([...new Set(strayWords(await everythingOf(study), study))]).toEqual([]);
  });

  test('nor for a paper that is read automatically', async () => {
    useLanguage(PSEUDO);
    const study = readDraft(importFile(readSource('test/fixtures/purworejo.txt')));
    expect([...new Set(strayWords(await everythingOf(study), study))]).toEqual([]);
  });

  test('and the search for it does find English', async () => {
    const study = readCase(readSource(cases[0]), DISK);
    expect(strayWords(await everythingOf(study), study)).toEqual(expect.arrayContaining(['the', 'Figure', 'Time']));
  });
});

describe('in Indonesian', () => {
  const CASE = `---
title: Flu
paper: { authors: [A. Penulis], title: Flu, doi: 10.1234/ab-56789.5 }
model:
  states: { S: 990, I: 10, R: 0 }
  parameters: { N: 1000, beta: { value: 0.4, unit: 1/day }, gamma: 0.125, mu: 0.012 }
  equations: |
    S' = mu N - beta S I/N - mu S
    I' = beta S I/N - (gamma + mu) I
    R' = gamma I - mu R
claims:
  - { id: r0, says: R0 = 3.44, at: Bagian 2.1 }
  - { id: point, says: "endemic(S, I) = (342.5, 12345.6)" }
---

Nilainya :value[R0]{digits=3}.
`;

  async function madeIn(language) {
    useLanguage(language);
    const study = readCase(sourceFile('flu.md', CASE));
    const dossier = dossierOf(study);
    const article = new Article(study, dossier, '');
    return { dossier, article, page: (await casePage(article, await renderProse(article))).markup };
  }

  test('every number that is shown has a decimal comma, but for places and the DOI', async () => {
    const { page, dossier } = await madeIn(INDONESIAN);
    for (const markup of [page, reportHtml(dossier)])
      expect(new Set(shownIn(markup).match(/\d+\.\d+/g))).toEqual(new Set(['2.1', '10.1234', '56789.5']));
    for (const part of [
      '<span class="computed">2,92</span>',
      '3{,}44',
      '1/hari',
      'Sebagaimana tercetak',

      '(342{,}5;\\ ',
    ])
      expect(page).toContain(part);
    expect(page).toMatch(/<text[^>]*>0,\d+<\/text>/);
  });

  test('the report says that it is model-translated, and keeps the DOI whole', async () => {
    const { dossier } = await madeIn(INDONESIAN);
    expect(reportHtml(dossier)).toContain('<html lang="id">');
    for (const report of [reportHtml(dossier), reportMarkdown(dossier)])
      for (const part of ['model-translated', 'https://doi.org/10.1234/ab-56789.5', 'Kami', '2,91971'])
        expect(report).toContain(part);
    expect(reportMarkdown(dossier)).toContain('12\\,345{,}6');
  });

  test('the data are those of the English page', async () => {
    const dataOf = ({ dossier, article }) => [
      dossier.claims.map(({ verdict, computed }) => [verdict, computed]),
      dossier.structure,
      [...article.figures.values()].map((figure) => toCsv(figureRows(figure).map(([, , x]) => [x]))),
    ];
    expect(dataOf(await madeIn(INDONESIAN))).toEqual(dataOf(await madeIn(ENGLISH)));
  });

  test('undecided claims are still folded by what they lack', () => {
    useLanguage(INDONESIAN);
    const { claims } = auditOf(sir('N: 1000, beta: null, gamma: 0.125, mu: 0.012'), [
      'R0 = 2',
      'R0 = 3',
      'R0 = 4',
      'R0 = 5',
    ]);
    expect(foldUndecided(claims, true).folded.map(({ reason }) => reason)).toEqual([
      'Kami tidak menemukan nilai untuk `beta`.',
    ]);
  });

  test("a finding about a scenario is still marked at that scenario's value", () => {
    useLanguage(INDONESIAN);
    const model = sir('N: 1000, beta: 0.4, gamma: { value: 0.125, role: recovery }, mu: 0.012');
    const { findings } = auditOf(model, ['R0 = 2.92'], 'scenarios:\n  odd: { label: Aneh, set: { gamma: -1 } }\n');
    const marks = [undefined, 'odd'].map((scenario) => ({ kind: 'value', name: 'gamma', scenario }));
    const finding = findings.find(({ rule }) => rule === 'implausible-rate');
    expect(markOfFinding(finding, { scenarios: [{ id: 'odd', label: 'Aneh' }] }, marks)).toBe(marks[1]);
  });
});
