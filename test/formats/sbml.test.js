import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assumed } from '../../src/analysis/missing.ts';
import { tabulate } from '../../src/analysis/simulation.ts';
import { lostInSbml } from '../../src/formats/sbml/write-sbml.ts';
import { importFile, Setting, simulate, sourceFile, writeSbml } from '../../src/index.ts';
import { sym } from '../../src/math/expression.ts';
import { systemView } from '../../src/report/data/system-view.ts';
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

const MATHML = 'xmlns="http://www.w3.org/1998/Math/MathML"';
const TIME = '<csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/>';
const sbmlWith = (parts) =>
  `<sbml level="2" version="4"><model><listOfParameters><parameter id="x" value="0" constant="false"/><parameter id="from" value="0"/></listOfParameters>${parts}</model></sbml>`;
const lastOf = (model, changes) => simulate(new Setting(model, changes), 3, 2)[1][1];

test.each([
  ['factorial', 4, 24],
  ['sech', Math.LN2, 0.8],
  ['csch', Math.LN2, 4 / 3],
  ['coth', Math.LN2, 5 / 3],
  ['arcsec', 2, Math.PI / 3],
  ['arccsc', 2, Math.PI / 6],
  ['arccot', 1, Math.PI / 4],
  ['arcsinh', 0.75, Math.LN2],
  ['arccosh', 1.25, Math.LN2],
  ['arctanh', 0.6, Math.LN2],
  ['arcsech', 0.8, Math.LN2],
  ['arccsch', 4 / 3, Math.LN2],
  ['arccoth', 5 / 3, Math.LN2],
])('%s is read, and written', (name, argument, value) => {
  const rule = `<rateRule variable="x"><math ${MATHML}><apply><${name}/><cn>${argument}</cn></apply></math></rateRule>`;
  const model = modelOf(sbmlWith(`<listOfRules>${rule}</listOfRules>`));
  for (const read of [model, modelOf(writeSbml(model))]) expectNear(lastOf(read), 3 * value);
});

test('an event fires when its window opens, unless that is open from the start or never', () => {
  const trigger = `<apply><and/><apply><geq/>${TIME}<ci>from</ci></apply><apply><lt/>${TIME}<cn>2</cn></apply></apply>`;
  const assignment = `<eventAssignment variable="x"><math ${MATHML}><cn>7</cn></math></eventAssignment>`;
  const text = sbmlWith(
    `<listOfEvents><event><trigger><math ${MATHML}>${trigger}</math></trigger><listOfEventAssignments>${assignment}</listOfEventAssignments></event></listOfEvents>`,
  );
  for (const read of [text, writeSbml(modelOf(text)), importFile(sourceFile('window.xml', text)).model])
    expect([1, 0, 2.5].map((from) => lastOf(modelOf(read), new Map([['from', from]])))).toEqual([7, 0, 0]);
});

const ODD_NAMES = yaml(
  'S^*: N - I^*, I^*: 10',
  "N: 1000, \\beta': { value: 4, unit: 1/week, label: '<b>&' }, \\hat\\gamma: 1e-1",
  "dS^*/dt = -\\beta' S^* I^* sqrt(abs(cos(t)))/N; dI^*/dt = \\beta' S^* I^*/S^*(0) - \\hat\\gamma I^*",
);

const CARRIED = readdirSync('models')
  .map((name) => readFileSync(`models/${name}`, 'utf8'))
  .filter((text) => lostInSbml(modelOf(text)).length === 0);

test.each([ODD_NAMES, ...CARRIED])('export reads back to the same trajectories %#', (text) => {
  const original = assumed(new Setting(modelOf(text)));
  const [before, after] = [original, new Setting(modelOf(writeSbml(original.model)), original.changes)].map((setting) =>
    simulate(setting, 5, 4).flat(),
  );
  for (const [i, value] of before.entries())
    expect(Math.abs(after[i] - value)).toBeLessThan(1e-7 * Math.abs(value) + 1e-12);
});

test('a page shows an event, and not the state that stands for what it sets', () => {
  const text = yaml('x: 1, rate: 2', 'k: 1', "x' = -rate x; drate/dt = 0", 'events: [{ time: 3, set: { rate: k } }]\n');
  const { equations, flows } = systemView('', modelOf(text));
  expect(equations.map(({ left, terms }) => `${left} = ${terms.join('')}`)).toEqual([
    '\\frac{dx}{dt} = -\\mathit{rate}\\,x',
    '\\mathit{rate} = k\\quad\\text{set at } t = 3',
  ]);
  expect(flows.nodes.map(({ tex }) => tex)).toEqual(['x']);
});
