// What the exports say. test/tools runs the scripts.
import { expect, test } from 'vitest';
import { importFile, simulate, sourceFile, writeLatex, writePython, writeR } from '../../src/index.ts';
import { ENGLISH, inLanguage } from '../../src/language/language.ts';
import { takeAwayFiles } from '../../src/report/exports.ts';
import { caseOf, modelOf, refusalOf, settingOf, sir, yaml } from '../support/engine.js';
import { MODELS, TRAP } from '../support/export-models.js';
import { differenceOf } from '../support/trajectories.js';

const caseWith = (more) =>
  caseOf(`---
title: Decay
paper: { title: On decay, authors: [A. One, B. Two], year: 2020, journal: Letters, licence: CC BY 4.0 }
until: 12
model:
  states: { x: 1 }
  parameters: { k: { value: 0.20, unit: 1/week, label: Rate of decay } }
  equations: x' = -k x
  ${more}
---
`);

test('a case gives its four files, which credit the paper and are the same in every language', () => {
  const files = takeAwayFiles(caseWith(''));
  expect(Object.keys(files)).toEqual(['model.R', 'model.py', 'model.tex', 'model.xml']);
  for (const name of ['model.R', 'model.py', 'model.tex'])
    expect(files[name]).toMatch(
      /A\. One and B\. Two \(2020\).*CC BY 4\.0.*Rate of decay|Rate of decay.*A\. One and B\. Two \(2020\).*CC BY 4\.0/s,
    );
  expect(files['model.R']).toContain('k = 0.20 / 7,  # Rate of decay; converted from 0.20 1/week');
  expect(files['model.py']).toContain('UNTIL = 12\n');
  const other = { ...ENGLISH, code: 'xx', decimal: ',', phrases: { and: 'und' } };
  expect(inLanguage(other, () => takeAwayFiles(caseWith('')))).toEqual(files);
});

test('a format that cannot carry the model is left out', () => {
  expect(Object.keys(takeAwayFiles(caseWith('order: 0.9')))).toEqual(['model.R', 'model.py', 'model.tex']);
  expect(Object.keys(takeAwayFiles(caseWith('order: 0.9\n  operator: Caputo-Fabrizio')))).toEqual(['model.tex']);
});

test.each([
  ['order: 0.9\noperator: Atangana-Baleanu', 'Atangana-Baleanu'],
  ['operator: Caputo', 'order of the fractional derivative is not given'],
  ['order: 0.9\nevents: [{ time: 1, set: { S: 0 } }]', 'events at a fractional order'],
  ['definitions: { old: S(t - 1) }\nevents: [{ time: 1, set: { S: old } }]', 'reads a delayed state'],
])('a script refuses by name what it cannot solve: %s', (more, words) => {
  for (const write of [writeR, writePython])
    expect(refusalOf(() => write(modelOf(sir(undefined, undefined, more))))).toContain(words);
});

test('brackets too deep for R are refused', () => {
  const model = modelOf(yaml('x: 1', 'k: 1', `x' = ${'sin('.repeat(45)}k${')'.repeat(45)}`));
  expect(refusalOf(() => writeR(model))).toContain('which R cannot read');
});

test('assumptions and controls are said to be so', () => {
  for (const write of [writeR, writePython]) {
    expect(write(modelOf(MODELS['units, and values that need others']))).toMatch(/A_init = 5,? {2}# ASSUMED/);
    expect(write(modelOf(MODELS['noise, seasons and a control']))).toMatch(/u = 0,? {2}# .*a control, held/);
  }
});

test("users' text stays in comments, and off the lines where Python looks for an encoding", () => {
  const model = modelOf(MODELS['awkward names of parameters']);
  for (const write of [writeR, writePython]) {
    const script = write(model, { citation: TRAP, licence: TRAP, remarks: [TRAP] });
    expect(script).toContain('cat("run")');
    expect(script.replace(/#.*/g, '')).not.toMatch(/"run"|coding[:=] ?utf-7|\P{ASCII}/u);
    expect(script.split('\n', 2).join()).not.toContain('coding');
  }
});

test("users' text is no command in LaTeX, and has no character that pdfLaTeX lacks", () => {
  const tex = writeLatex(modelOf(MODELS['awkward names of parameters']), { title: TRAP, citation: TRAP });
  expect(tex).toContain(String.raw`\textbackslash{}input\{x\} \textasciicircum{}\textasciicircum{}5cinput \$ \% \& \#`);
  expect(tex).not.toMatch(/\\input|\^\^|[^\n -ſ]/);
});

const LONG = yaml(
  'S: 990, I: 10',
  'beta: 0.0004, gamma: 0.125, kappa: 0.003',
  `S' = -beta S I + kappa (${Array.from({ length: 14 }, (_, i) => `I/(${i + 2} + gamma)`).join(' + ')}) - kappa S; I' = beta S I - gamma I`,
);

test('a long equation is broken', () => {
  expect(writeLatex(modelOf(LONG))).toMatch(/\\Bigl\(.*\\nonumber \\\\\n {4}&\\quad \+/);
});

test.each([
  ['a plain model', sir()],
  ['a long equation', LONG],
  ['groups', MODELS.groups],
  ['a fractional order', MODELS['a fractional order']],
  [
    'definitions, units and powers',
    yaml(
      'S_h: 990, I_h: 10',
      'beta: 3e-4, mu: { value: 1/70, unit: 1/year, label: Death rate }, gamma: { value: 0.1, unit: 1/day }',
      "lambda = beta I_h/(1 + 0.001 I_h^2); S_h' = 1000 mu - (lambda + mu) S_h; I_h' = lambda S_h - (gamma + mu) I_h",
    ),
  ],
])('import reads the LaTeX back to the same trajectory: %s', (_name, text) => {
  const { model } = importFile(sourceFile('model.tex', writeLatex(modelOf(text))));
  expect(differenceOf(simulate(settingOf(model), 50), simulate(settingOf(text), 50))).toBeLessThan(1e-8);
});
