import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assumed } from '../../src/analysis/missing.ts';
import { tabulate } from '../../src/analysis/simulation.ts';
import { importFile, Setting, simulate, sourceFile, writeSbml } from '../../src/index.ts';
import { sym } from '../../src/math/expression.ts';
import { expectNear, modelOf, refusalOf, yaml } from '../support/engine.js';

const FEATURES = readFileSync('test/fixtures/features.xml', 'utf8');
const rowsOf = (text) => tabulate(new Setting(modelOf(text)), 4, 5, ['A', 'B', 'Fixed', 'Gas', 'step'].map(sym));

test.each([
  ['as read', FEATURES],
  ['exported and read again', writeSbml(modelOf(FEATURES))],
  ['imported as YAML', importFile(sourceFile('features.xml', FEATURES)).model],
])('reactions, compartments, functions, rules and events give their closed forms, %s', (_name, text) => {
  for (const [time, ...values] of rowsOf(text)) {
    const left = Math.exp(-time / 4);
    for (const [i, wanted] of [3 * left, 12 * (1 - left), 3.5, 4 / (1 + time), [1, 1, 70, 0, 0][time]].entries())
      expectNear(values[i], wanted);
  }
});

test.each([
  ['<listOfRules>', '<listOfRules><algebraicRule/>', /algebraic rules/],
  ['fast="false"', 'fast="true"', /fast reactions/],
  [
    '<ci>first_order</ci><ci>k</ci>',
    '<csymbol definitionURL="http://www.sbml.org/sbml/symbols/delay"/><ci>k</ci>',
    /"delay"/,
  ],
  ['<cn>1.5</cn>', '<ci>A</ci>', /trigger other than a set time/],
  ['<listOfRules>', '<listOfConstraints><constraint/></listOfConstraints><listOfRules>', /constraints/],
  ['level="3"', 'level="1"', /Level 1/],
  ['level="3"', 'level="3" comp:required="true"', /package "comp"/],
  ['<ci>c</ci><ci>x</ci></apply>', '<apply><ci>first_order</ci><ci>c</ci><ci>x</ci></apply></apply>', /calls itself/],
  ['<sbml', '<!DOCTYPE sbml [<!ENTITY big "text">]><sbml name="&big;"', /entity is not expanded/],
])('what cannot be read is refused by name %#', (part, replacement, message) => {
  expect(refusalOf(() => modelOf(FEATURES.replace(part, replacement)))).toMatch(message);
});

const ODD_NAMES = yaml(
  'S^*: N - I^*, I^*: 10',
  "N: 1000, \\beta': { value: 4, unit: 1/week, label: '<b>&' }, \\hat\\gamma: 1e-1",
  "dS^*/dt = -\\beta' S^* I^* sqrt(abs(cos(t)))/N; dI^*/dt = \\beta' S^* I^*/S^*(0) - \\hat\\gamma I^*",
);

test.each([ODD_NAMES, ...readdirSync('models').map((name) => readFileSync(`models/${name}`, 'utf8'))])(
  'export reads back to the same trajectories %#',
  (text) => {
    const original = assumed(new Setting(modelOf(text)));
    const [before, after] = [original, new Setting(modelOf(writeSbml(original.model)), original.changes)].map(
      (setting) => simulate(setting, 5, 4).flat(),
    );
    for (const [i, value] of before.entries())
      expect(Math.abs(after[i] - value)).toBeLessThan(1e-7 * Math.abs(value) + 1e-12);
  },
);
