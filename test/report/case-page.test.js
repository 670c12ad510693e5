import { expect, test } from 'vitest';
import { caseText } from '../../bench/families.mjs';
import { Article } from '../../src/report/article.ts';
import { casePage } from '../../src/report/case-page.ts';
import { citationHtml } from '../../src/report/citation.ts';
import { dossierOf } from '../../src/report/data/dossier.ts';
import { statementOf } from '../../src/report/data/statement.ts';
import { html } from '../../src/report/html.ts';
import { math, withGroupedDigits, words } from '../../src/report/typeset.ts';
import { caseOf, sir, yaml } from '../support/engine.js';

const statement = (says) => statementOf(caseOf(caseText(sir(), [says])).claims[0]);
const R0 = '\\mathcal{R}_0';

test.each([
  ['stable(dfe)', 'The disease-free equilibrium is stable', undefined],
  ['not exists(endemic)', 'There is no endemic equilibrium', undefined],
  ['not backward(beta)', 'The bifurcation in $\\beta$ is not backward', undefined],
  ['R0 = 2.92', '', `${R0} = 2.92`],
  ['endemic(S, I) = (342, 57)', 'At the endemic equilibrium:', '\\left(S,\\ I\\right) = (342,\\ 57)'],
  ['dfe(S) = N', 'At the disease-free equilibrium:', 'S = N'],
  ['peak(I) > 300', 'At its peak:', 'I > 300'],
  ['peak_time(I) < 20', 'The peak of $I$ comes at:', 't < 20'],
  ['at(I + R, 30) = 5', 'At time $30$:', 'I + R = 5'],
  ['threshold(beta) = 0.137', 'R0 is 1 at:', '\\beta = 0.137'],
  [
    'sensitivity(R0, beta) = 1',
    'Sensitivity index:',
    `\\frac{\\beta}{${R0}} \\frac{\\partial ${R0}}{\\partial \\beta} = 1`,
  ],
  ['change(R0, beta, 10%) = 10%', 'When $\\beta$ changes by $10\\%$:', `\\frac{\\Delta ${R0}}{${R0}} = 10\\%`],
  ['peak(I)/limit(S) < 2', '', '\\frac{\\max_t I}{\\lim_{t \\to \\infty} S} < 2'],
  ['peak(I) - N < 0', '', '\\left(\\max_t I\\right) -N < 0'],
  ['endemic(I) < dfe(S)', 'At the endemic equilibrium:', 'I < \\left.S\\right|_{\\text{disease-free}}'],
])('%s is put in words and maths', (says, lead, formula) => {
  const stated = statement(says);
  expect([stated.words, stated.formula]).toEqual([lead, formula]);
  expect(stated.tex).not.toMatch(/operatorname\{|dfe/);
  expect(math(stated.tex).markup).not.toContain('katex-error');
});

test.each([
  ['769880 of 1234567.891234', '769 880 of 1 234 567.891234'],
  ['1158 in 2021', '1158 in 2021'],
  ['0.000741 or 0,123456 or 0{,}123456', '0.000741 or 0,123456 or 0{,}123456'],
  ['PMC8012847, x_{12345} and 00123456', 'PMC8012847, x_{12345} and 00123456'],
])('the digits of %s are grouped', (text, grouped) => {
  expect(withGroupedDigits(text, ' ')).toBe(grouped);
});

test('numbers are grouped in words and in maths, with either decimal mark', () => {
  expect(html`${words('22159.83; 22159,834567')}`.markup).toBe('22\u202f159.83; 22\u202f159,834567');
  expect(math('\\frac{769880}{2}').markup).toContain('769\\,880');
});

async function pageOf(claims, prose = html``) {
  const study = caseOf(caseText(sir(), claims));
  return (await casePage(new Article(study, dossierOf(study), ''), prose)).markup;
}

test('a page gives the account, then what fails, then a row for each claim that holds', async () => {
  const page = await pageOf(['R0 = 2.92', 'stable(dfe)', 'R0 = 2.925'], html`<p>Our account.</p>`);
  const places = [
    'Our account.',
    '<div class="claim contradicted"',
    '<table class="held"',
    '<details class="more">',
  ].map((part) => page.indexOf(part));
  expect(places[0]).toBeGreaterThan(0);
  expect(places).toEqual(places.toSorted((a, b) => a - b));
  expect(page.match(/<tr id="claim-/g)).toHaveLength(2);
  expect(page).toContain('within the rounding of the printed inputs');
  expect(page).not.toContain('stable(dfe)');
});

test('a long run of failures is folded, but never one that affects a conclusion', async () => {
  const values = await pageOf([5, 6, 7, 8, 9, 11, 12].map((value) => `R0 = ${value}.137`));
  expect(values.split('<details class="folded">')[1].match(/id="claim-/g)).toHaveLength(2);
  expect(await pageOf([1, 2, 3, 4, 5, 6, 7].map((value) => `R0 = 0.${value}37`))).not.toContain('class="folded"');
});

test('the costates in a message are typeset', () => {
  const control = 'controls: { u: [0, 1] }\ncost: I_h + u^2/2';
  const model = yaml('S: 9, I_h: 1', 'b: 0.1', "S' = -b S I_h; I_h' = b S I_h - u I_h", control);
  const { claims, notation } = dossierOf(caseOf(caseText(model, ['adjoint(S) = b I_h (lambda_S + lambda_I_h)'])));
  const pieces = claims[0].message.split('`').filter((_, i) => i % 2 === 1);
  expect(pieces.map((piece) => notation[piece])).toEqual(Array(2).fill(expect.stringContaining('\\lambda_{I_{h}}')));
});

test('a citation credits the licence, and says what it lacks', () => {
  const cited = (paper) => html`${citationHtml({ authors: ['A. Author'], title: 'A title.', ...paper })}`.markup;
  expect(cited({ year: '2021', journal: 'A journal', licence: 'CC BY 4.0' })).toBe(
    'A. Author (2021). <cite>A title</cite>. A journal. Published under CC BY 4.0. ',
  );
  expect(cited({ year: '2021' })).toContain('We have no journal for it');
});
