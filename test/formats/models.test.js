import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { analyze, decode, filesInMemory, readCase, readModel, SCHEMAS, Setting, sourceFile } from '../../src/index.ts';
import { conversionTo, dimensionText, parseUnit } from '../../src/model/units.ts';
import { analysisOf, caseOf, expectNear, modelOf, refusalOf, SIR, sir, yaml } from '../support/engine.js';

describe('bad input has a place and a remedy', () => {
  test('an error quotes its line and points at the word', () => {
    expect(refusalOf(() => modelOf(sir().replace('gamma I -', 'gama I -')))).toBe(
      [
        'model.yaml:6:8: "gama" is not declared',
        "  6 │   R' = gama I - mu R",
        '    │        ^^^^',
        'Did you mean "gamma"? Otherwise add it under parameters.',
      ].join('\n'),
    );
  });

  test.each([
    ['', /:1:.*empty/],
    [sir(undefined, 'S: 990, I: 10, R: 0, Q: 0'), /:1:.*"Q" has no equation/],
    [`${sir()}  I' = 0\n`, /:7:.*second equation/],
    [sir('N: 1000, beta: { value: 0,75 }, gamma: 1, mu: 1'), /:2:.*decimal/],
    [sir().replace('parameters', 'paramters'), /Did you mean "parameters"/],
    ['states:\n\tS: 1\n', /:2:.*tab/],
    [sir('N: 1000, beta: gamma, gamma: beta, mu: 1'), /circular/],
    [sir('N: 1/0, beta: 1, gamma: 1, mu: 1'), /not a finite number/],
    [sir('N: S + I, beta: 1, gamma: 1, mu: 1'), /Move it under definitions/],
    [sir('N: 1, beta: 1, β: 2, gamma: 1, mu: 1'), /already declared/],
    [sir('N: 1, beta: { value: 1, unit: 1/(day }, gamma: 1, mu: 1'), /unit/],
    [sir('N: 1, beta: { range: [2, 1] }, gamma: 1, mu: 1'), /lesser first/],
    [sir('N: 1, beta: process.exit(0), gamma: 1, mu: 1'), /"process" is not declared/],
    [
      `a: &a [1,1,1,1,1,1,1,1,1]\n${[...'bcdefgh'].map((name, i) => `${name}: &${name} [${Array(9).fill(`*${'abcdefg'[i]}`)}]\n`).join('')}`,
      /aliases/,
    ],
    [`states: ${'['.repeat(50_000)}`, /nested/],
    [
      yaml(
        'x: 1',
        'd0: 1',
        "x' = d60",
        `definitions:\n${Array.from({ length: 60 }, (_, i) => `  d${i + 1}: d${i} + d${i} x\n`).join('')}`,
      ),
      /too large/,
    ],
    [`# ${'x'.repeat(1_100_000)}`, /limit of 1 MB/],
  ])('model %#', (text, message) => expect(refusalOf(() => modelOf(text))).toMatch(message));

  test.each([
    ['claims: [{ says: peek(I) = 3 }]', /:4:.*peek[\s\S]*Did you mean "peak"/],
    ['claims: [{ says: R0 = 3, scenario: winter }]', /no scenario "winter"/],
    ['claims: [{ says: R0 }]', /compares nothing/],
    ['claims: [{ says: "endemic(S, I) = 3" }]', /2 values and the right side 1/],
    ['claims: [{ id: a, says: R0 = 1 }, { id: a, says: R0 = 2 }]', /Two claims/],
    ['claims: [{ says: R0 = 1, expect: wrong }]', /Choose from reproduced/],
    ['scenarios: { a: { set: { delta: 1 } } }', /"delta" is not a parameter or state/],
    ['until: 0', /above zero/],
  ])('case with %s', (line, message) => {
    const files = filesInMemory([sourceFile('sir.yaml', sir())]);
    expect(
      refusalOf(() => readCase(sourceFile('case.md', `---\ntitle: T\nmodel: sir\n${line}\n---\n`), files)),
    ).toMatch(message);
  });

  test('a model is looked for in models/ alone', () => {
    expect(refusalOf(() => caseOf('---\ntitle: T\nmodel: ../../secret\n---\n'))).toMatch(/inside models/);
    expect(refusalOf(() => caseOf('---\ntitle: T\nmodel: nowhere\n---\n'))).toMatch(/case\.md:3:.*nowhere/);
  });
});

describe('files as they are saved', () => {
  const text = `decimal: comma\n${yaml('S: 9.990, I: 10, R: 0', 'N: 10.000, beta: { value: 0,4, range: [0,1, 0,9] }, gamma: 0,125, µ: 1,2 × 10^-2', SIR.replaceAll('mu', 'µ').replaceAll(' - ', ' – '))}`;
  const windows = Uint8Array.from(text, (character) => (character === '–' ? 0x96 : character.charCodeAt(0)));
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16, big end first, no mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', windows],
  ])('%s', (_name, bytes) => {
    const model = readModel(decode('model.yaml', bytes));
    expectNear(analyze(new Setting(model)).r0, 0.4 / 0.137);
    expect(model.parameters[1].range).toEqual([0.1, 0.9]);
  });

  const withTable = (table) =>
    modelOf(sir().replace(/parameters.*/, 'parameters: table.csv'), sourceFile('table.csv', table));
  test.each([
    'symbol,value,unit\nN,"1,000",person\nbeta,0.4,per day\ngamma,0.125,day^-1\nmu,4.38,1/year\n',
    'Tabel 1. Nilai parameter;;\n;;\nSATUAN;Nilai;Parameter\norang;1.000;N\nper hari;0,4;β\n;;\n1/hari;0,125;\\gamma\n;1,2E-02;μ\n',
    'Parameter\tSymbol\tBaseline value\tSource\nSize\tN\t1000\t\nContact\t$\\beta$\t2/5\t[3]\nRecovery\tgamma\t0.125\t\nDeath\tmu\t0.012\t\nNote: all per day\n',
  ])('table %#', (table) => expectNear(analyze(new Setting(withTable(table))).r0, 0.4 / 0.137));

  test('a range among the values is not taken for arithmetic', () => {
    const { parameters } = withTable('symbol,value\nN,1000\nbeta,0.4 (0.1-0.9)\ngamma,0.1–0.2\nmu,1-0.9\n');
    expect(parameters.map(({ value, range }) => [value?.kind, range])).toEqual([
      ['num', undefined],
      ['num', [0.1, 0.9]],
      [undefined, [0.1, 0.2]],
      ['add', undefined],
    ]);
  });

  test('a table that would be misread is refused at its line', () => {
    expect(refusalOf(() => withTable('symbol,value\nN,1000\nbeta,0,4\n'))).toMatch(/table\.csv:3:.*more cells/);
    expect(refusalOf(() => withTable('N,1000\n'))).toMatch(/no header/);
  });
});

test.each([
  ['1/(person*day)', '1/(person·day)', 1],
  ['per individual per week', '1/(person·day)', 1 / 7],
  ['mosquitoes · month⁻¹', 'mosquito/day', 12 / 365],
  ['$\\frac{orang}{tahun}$', 'person/day', 1 / 365],
  ['years', 'day', 365],
  ['dimensionless', '1', 1],
])('the unit %s', (text, dimension, factor) => {
  expect(dimensionText(parseUnit(text).dimension, 'day')).toBe(dimension);
  expectNear(conversionTo('day', parseUnit(text)), factor);
});

test('a rate given as one over a period is converted once', () => {
  expectNear(
    analysisOf(sir('N: 1000, beta: 0.4, gamma: 0.1, L: { value: 2, unit: year }, mu: { value: 1/L, unit: 1/year }')).r0,
    0.4 / (0.1 + 1 / 730),
  );
});

test('the published schemas accept our files, and refuse a wrong key', () => {
  const ajv = new Ajv({ allowUnionTypes: true });
  for (const name of readdirSync('models'))
    expect(
      ajv.validate(SCHEMAS.model, parse(readFileSync(`models/${name}`, 'utf8'))),
      `${name} ${ajv.errorsText()}`,
    ).toBe(true);
  for (const name of readdirSync('content'))
    expect(
      ajv.validate(SCHEMAS.case, parse(readFileSync(`content/${name}`, 'utf8').split('---\n')[1])),
      `${name} ${ajv.errorsText()}`,
    ).toBe(true);
  expect(ajv.validate(SCHEMAS.model, parse(sir().replace('parameters', 'paramters')))).toBe(false);
});

test('a range given as a value is not read as a difference', () => {
  const withRate = (rate) => () => modelOf(yaml('x: 1', `k: ${rate}`, "x' = -k x"));
  expect(refusalOf(withRate('0.1–0.3'))).toMatch(/looks like a range[\s\S]*\[0\.1, 0\.3\]/);
  expect(withRate('1-0.3')).not.toThrow();
});
