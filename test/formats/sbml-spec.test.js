import { describe, expect, test } from 'vitest';
import { analyze, importFile, Setting, simulate, sourceFile, writeSbml } from '../../src/index.ts';
import { expectNear, modelOf, refusalOf, yaml } from '../support/engine.js';

const TIME = '<csymbol definitionURL="http://www.sbml.org/sbml/symbols/time"/>';
const term = (part) => (typeof part === 'number' ? `<cn>${part}</cn>` : part[0] === '<' ? part : `<ci>${part}</ci>`);
const apply = (operator, ...args) => `<apply><${operator}/>${args.map(term).join('')}</apply>`;
const holding = (name, content, attributes = '') =>
  `<${name} ${attributes}><math xmlns="http://www.w3.org/1998/Math/MathML">${term(content)}</math></${name}>`;

function event(trigger, set, { initial = 'true', persistent = 'true', early = 'true', delay, priority } = {}) {
  const assignments = Object.entries(set).map(([id, value]) => holding('eventAssignment', value, `variable="${id}"`));
  return `<event useValuesFromTriggerTime="${early}">
    ${holding('trigger', trigger, `initialValue="${initial}" persistent="${persistent}"`)}
    ${delay === undefined ? '' : holding('delay', delay)}${priority === undefined ? '' : holding('priority', priority)}
    <listOfEventAssignments>${assignments.join('')}</listOfEventAssignments></event>`;
}

const sbml = ({ events = [], rate = 0, k = '1', level = 3, attributes = '', units = '' }) =>
  `<sbml level="${level}" version="1"><model ${attributes}><listOfUnitDefinitions>${units}</listOfUnitDefinitions>
    <listOfParameters><parameter id="x" value="1"/><parameter id="y" value="2"/><parameter id="k" value="${k}"/></listOfParameters>
    <listOfRules>${holding('rateRule', rate, 'variable="x"')}${holding('rateRule', 0, 'variable="y"')}</listOfRules>
    <listOfEvents>${events.join('')}</listOfEvents></model></sbml>`;

/** The model as read, as exported and read again, and as imported to YAML. */
const everyForm = (text) =>
  [text, writeSbml(modelOf(text)), importFile(sourceFile('model.xml', text)).model].map((form) => modelOf(form));
const endOf = (model, k, until = 10) =>
  simulate(new Setting(model, new Map(k === undefined ? [] : [['k', k]])), until, 2)[1].slice(1);
const from = (time) => apply('geq', TIME, time);

describe('the unit of time', () => {
  const defined = (id, unit) =>
    `<unitDefinition id="${id}"><listOfUnits><unit ${unit}/></listOfUnits></unitDefinition>`;
  const named = (unit) => ({ attributes: 'timeUnits="u"', units: defined('u', unit) });

  test.each([
    ['second', { attributes: 'timeUnits="second"' }],
    ['second', { level: 2 }],
    ['minute', named('kind="second" multiplier="60"')],
    ['minute', { level: 2, units: defined('time', 'kind="second" multiplier="6" scale="1"') }],
    ['year', named('kind="second" multiplier="31557600"')],
    ['day', {}],
  ])('is the %s, and the numbers stay in it %#', (unit, parts) => {
    for (const model of everyForm(sbml({ ...parts, rate: 3 }))) {
      expect(model.time).toBe(unit);
      expectNear(endOf(model)[0], 31);
    }
  });

  test.each([
    named('kind="second" scale="-3"'),
    named('kind="second" exponent="-1"'),
    { attributes: 'timeUnits="tick"' },
  ])('is not called a day when it has no name here %#', (parts) => expect(modelOf(sbml(parts)).time).toBe('time unit'));

  const inHours = {
    level: 2,
    units: defined('time', 'kind="second" multiplier="3600"') + defined('minute', 'kind="second" multiplier="60"'),
  };

  test.each([
    ['minute', 601],
    ['second', 36001],
    ['time', 11],
    ['dimensionless', 11],
  ])('converts a law that has the %s for its own', (unit, end) => {
    const source = `<listOfCompartments><compartment id="c" size="1"/></listOfCompartments>
      <listOfSpecies><species id="A" compartment="c" initialAmount="1"/></listOfSpecies>
      <listOfReactions><reaction id="r"><listOfProducts><speciesReference species="A"/></listOfProducts>
      ${holding('kineticLaw', 'k', `timeUnits="${unit}"`)}</reaction></listOfReactions>`;
    for (const model of everyForm(sbml(inHours).replace('</model>', `${source}</model>`)))
      expectNear(endOf(model)[0], end);
  });

  test('converts a delay that has its own, but not the trigger', () => {
    const events = [event(from(1), { x: 0 }, { delay: 120 }).replace('<event', '<event timeUnits="minute"')];
    for (const model of everyForm(sbml({ ...inHours, events, rate: 1 }))) expectNear(endOf(model)[0], 7);
  });

  test('converts a rate per hour in a model that runs in minutes', () => {
    const text = yaml('x: 0', 'k: { value: 120, unit: 1/hour }', "x' = k", 'time: minutes\n');
    expectNear(endOf(modelOf(text))[0], 20);
  });
});

describe('events', () => {
  const window = apply('and', from(1), apply('lt', TIME, 3));
  const add = { x: apply('plus', 'x', 10) };
  const late = { early: 'false' };

  test.each([
    [
      'a swap takes both values from the trigger time',
      [event(from(1), { x: 'y' }), event(from(1), { y: 'x' })],
      [2, 1],
    ],
    ['or each from its turn', [event(from(1), { x: 'y' }, late), event(from(1), { y: 'x' }, { early: '0' })], [2, 2]],
    [
      'both kinds mix',
      [event(from(1), add), event(from(1), { y: 'x' }), event(from(1), { x: apply('plus', 'x', 'y') }, late)],
      [12, 1],
    ],
    [
      'the highest priority is first',
      [event(from(1), { x: 'y' }, { ...late, priority: 1 }), event(from(1), { y: 'x' }, { ...late, priority: 2 })],
      [1, 1],
    ],
    ['a delay outlasts a persistent trigger', [event(window, { x: 7 }, { delay: 4 })], [7, 2]],
    ['but no other', [event(window, { x: 7 }, { delay: 4, persistent: 'false' })], [1, 2]],
    ['nor ends with it', [event(window, { x: 7 }, { delay: 2, persistent: '0' })], [1, 2]],
    ['a shorter one is kept', [event(window, { x: 7 }, { delay: 1, persistent: 'false' })], [7, 2]],
    ['an instant does not persist', [event(apply('eq', TIME, 1), { x: 7 }, { delay: 1, persistent: 'false' })], [1, 2]],
    ['initialValue="0" is false', [event(from(0), add, { initial: '0' })], [11, 2]],
    ['initialValue="1" is true', [event(from(0), add, { initial: '1' })], [1, 2]],
    ['a trigger that held before the start fires', [event(from(-5), add, { initial: 'false' })], [11, 2]],
    ['so does one that only ends', [event(apply('lt', TIME, 5), add, { initial: 'false' })], [11, 2]],
    ['and a constant one', [event('<true/>', add, { initial: 'false' })], [11, 2]],
    [
      'its delay counts from the start',
      [event(from(-5), { x: TIME }, { ...late, initial: 'false', delay: 2 })],
      [2, 2],
    ],
    [
      'a window that closed before the start does not',
      [event(apply('and', from(-5), apply('lt', TIME, -1)), { x: 7 }, { delay: 8 })],
      [1, 2],
    ],
  ])('%s', (_name, events, wanted) => {
    for (const model of everyForm(sbml({ events }))) expect(endOf(model)).toEqual(wanted);
  });

  test('coincide or not as a parameter changes', () => {
    const events = [event(from(2), { x: apply('times', 'y', 5) }), event(from('k'), { y: apply('plus', 'x', 2) })];
    for (const model of everyForm(sbml({ events })))
      expect([1, 2, 3, -1].map((k) => endOf(model, k).join())).toEqual(['15,3', '10,3', '10,12', '10,2']);
  });

  test('are exported in their order, each with the values that the last one left', () => {
    const events = 'events: [{ time: k, set: { x: y } }, { time: 1, set: { y: x + 1 } }]\n';
    const model = modelOf(yaml('x: 1, y: 2', 'k: 1', "x' = 0; y' = 0", events));
    const text = writeSbml(model);
    expect(text).toMatch(/useValuesFromTriggerTime="false".*<priority>.*<cn>2<.*<priority>.*<cn>1</s);
    for (const read of [model, modelOf(text)])
      expect([1, -1].map((k) => endOf(read, k).join())).toEqual(['2,3', '1,2']);
  });

  test.each([
    [[event(from(1), add, { priority: 'y' })], /priorities other than numbers/],
    [[event(from(1), add, { delay: 1 })], /useValuesFromTriggerTime/],
    [[event(from(1), { x: 1 }, { delay: -1 })], /negative delay/],
    [[event(from(1), add, { initial: 'no' })], /"no" is not a choice for "initialValue"/],
    [
      Array.from({ length: 80 }, (_, i) => event(from(apply('plus', 'k', i)), add, i % 2 ? late : {})),
      /so many may coincide/,
    ],
  ])('that cannot be followed are refused by name %#', (events, message) => {
    expect(refusalOf(() => modelOf(sbml({ events })))).toMatch(message);
  });
});

describe('numbers', () => {
  test.each([
    ['<cn>1<!-- was 2 -->5</cn>', 15],
    ['<cn> <!-- a -->1<![CDATA[5]]> </cn>', 15],
    ['<cn type="e-notation">1<!-- a -->5<sep/>-<!-- b -->1</cn>', 1.5],
    ['<cn type="rational">1<!-- a -->5<sep/>2</cn>', 7.5],
    ['<cn type="integer" base="16">-1F</cn>', -31],
    [apply('min', '<cn>INF</cn>', 4), 4],
  ])('%s is %d', (rate, value) => expectNear(endOf(modelOf(sbml({ rate })))[0], 1 + 10 * value));

  test.each([
    ['<cn>1<sep/>5</cn>', /cannot have 2 parts/],
    ['<cn type="integer" base="8">19</cn>', /"19" in base 8/],
  ])('%s is refused', (rate, message) => expect(refusalOf(() => modelOf(sbml({ rate })))).toMatch(message));

  test('INF is a capacity without limit, and a time that never comes', () => {
    const rate = apply('times', 0.1, 'x', apply('minus', 1, apply('divide', 'x', 'k')));
    for (const k of ['INF', '-INF'])
      for (const model of everyForm(sbml({ k, rate, events: [event(from('k'), { x: 0 })] })))
        expectNear(endOf(model)[0], Math.E);
  });

  test('a model with INF has its R0', () => {
    const infection = apply(
      'divide',
      apply('times', 4, 'x', apply('minus', 1, 'x')),
      apply('plus', 1, apply('divide', 'x', 'k')),
    );
    const text = sbml({ k: 'INF', rate: apply('minus', infection, 'x') }).replace('value="1"', 'value="0.01"');
    expectNear(analyze(new Setting(modelOf(text))).r0, 4);
  });

  test('a state cannot start at INF', () => {
    expect(refusalOf(() => modelOf(sbml({}).replace('value="1"', 'value="INF"')))).toMatch(
      /infinite initial value of "x"/,
    );
  });
});
