import { delaysIn } from '../../math/delay.ts';
import { call, type Expr, isNumber, mul, num, substitute, symbolsOf, TIME, ZERO } from '../../math/expression.ts';
import { FUNCTION_ALIASES } from '../../math/functions.ts';
import { InputError } from '../../math/input-error.ts';
import { kindsOf } from '../../model/kind.ts';
import { type Input, inputsOf, type Model } from '../../model/model.ts';
import { DAYS } from '../../model/units.ts';
import { Values } from '../../model/values.ts';
import { plainNames } from '../plain-names.ts';
import { escapeMarkup } from '../xml.ts';
import { RELATION_ELEMENTS } from './read-mathml.ts';
import { namesRead } from './simultaneous.ts';

const OPERATORS = { add: 'plus', mul: 'times', neg: 'minus', div: 'divide', pow: 'power' };
const ELEMENTS = new Map([...RELATION_ELEMENTS, ...FUNCTION_ALIASES].map(([element, own]) => [own, element]))
  .set('sqrt', 'root')
  .set('log', 'ln')
  .set('log10', 'log');
const TIME_SYMBOL = '<csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">time</csymbol>';

function toMathml(expr: Expr, idOf: (name: string) => string): string {
  if (expr.kind === 'sym') return `<ci>${idOf(expr.name)}</ci>`;
  if (expr.kind === 'time') return TIME_SYMBOL;
  if (expr.kind === 'div' && isNumber(expr.args[0], 1) && isNumber(expr.args[1], 0)) return '<infinity/>';
  if (expr.kind === 'num') {
    const [digits, exponent] = String(expr.value).split('e');
    return exponent ? `<cn type="e-notation">${digits}<sep/>${Number(exponent)}</cn>` : `<cn>${digits}</cn>`;
  }
  const args = expr.args.map((arg) => toMathml(arg, idOf));
  if (expr.kind !== 'call') return `<apply><${OPERATORS[expr.kind]}/>${args.join('')}</apply>`;
  if (expr.name === 'pi') return '<pi/>';
  if (expr.name === 'if')
    return `<piecewise><piece>${args[1]}${args[0]}</piece><otherwise>${args[2]}</otherwise></piecewise>`;
  return `<apply><${ELEMENTS.get(expr.name) ?? expr.name}/>${args.join('')}</apply>`;
}

function element(name: string, attributes: Record<string, string | number | undefined>, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeMarkup(String(value))}"`,
  );
  return content
    ? `<${name}${written.join('')}>\n${content.replace(/^/gm, '  ')}\n</${name}>`
    : `<${name}${written.join('')}/>`;
}

const listOf = (name: string, items: string[]): string[] =>
  items.length > 0 ? [element(`listOf${name}`, {}, items.join('\n'))] : [];

/** An event at a negative time does not happen, while in SBML its trigger would fire at the start. */
const triggerAt = (time: Expr): Expr =>
  time.kind === 'num' ? call('ge', TIME, time) : call('and', call('ge', TIME, time), call('ge', time, ZERO));

/** Whether the order of events can show. Only then are priorities written, since some simulators refuse them. */
function isOrderNeeded(model: Model): boolean {
  const events = model.events.map((event) => ({ ...event, read: namesRead(model, event) }));
  return events.some((one) =>
    events.some(
      (other) =>
        one !== other &&
        !(one.time.kind === 'num' && other.time.kind === 'num' && one.time.value !== other.time.value) &&
        [...one.assignments.keys()].some((name) => other.assignments.has(name) || other.read.has(name)),
    ),
  );
}

/** What a model would lose as SBML, and so become another. A period and a cost leave the equations as they are. */
export function lostInSbml(model: Model): string[] {
  const kinds = kindsOf(model);
  return [
    ...(kinds.includes('delay') || delaysIn(...model.definitions.values()).length > 0 ? ['delays'] : []),
    ...(kinds.includes('fractional') ? ['fractional order'] : []),
    ...(kinds.includes('stochastic') ? ['noise'] : []),
  ];
}

/** SBML Level 3 Version 2: a species and a rate rule for each state, with values in the model's unit of time. */
export function writeSbml(model: Model): string {
  const lost = lostInSbml(model);
  if (lost.length > 0)
    throw new InputError(
      `The SBML that we write cannot carry this model's ${lost.join(' or ')}`,
      'Share the YAML file, or export a variant with ordinary equations.',
    );
  const ids = plainNames(model, ['population']);
  const values = new Values(model);
  const idOf = (name: string): string => ids.get(name.replace(/\(0\)$/, '')) ?? name;
  const mathElement = (content: string): string => `<math xmlns="http://www.w3.org/1998/Math/MathML">${content}</math>`;
  // Outside an initial assignment a state's id is its present value, so `S(0)` is written out.
  const starts = new Map(
    model.states.flatMap(({ initial: { name } }): [string, Expr][] =>
      Number.isNaN(values.of(name)) ? [] : [[name, num(values.of(name))]],
    ),
  );
  const math = (expr: Expr): string => mathElement(toMathml(substitute(expr, starts), idOf));
  const isDerived = ({ name, value, conversion }: Input): boolean =>
    !!value && symbolsOf(value).size > 0 && (conversion === 1 || Number.isNaN(values.of(name)));
  const numberOf = (input: Input): number | undefined =>
    input.value && !isDerived(input) ? values.of(input.name) : undefined;

  // SBML forbids a definition under the name of a base unit.
  const timeUnit = model.time === 'second' ? 'time' : model.time.replace(' ', '_');
  const isOrdered = isOrderNeeded(model);

  const parts = [
    ...listOf('UnitDefinitions', [
      element(
        'unitDefinition',
        { id: timeUnit },
        listOf('Units', [
          element(
            'unit',
            model.time === 'time unit'
              ? { kind: 'dimensionless', exponent: 1, scale: 0, multiplier: 1 }
              : { kind: 'second', exponent: 1, scale: 0, multiplier: Math.round(86400 * DAYS[model.time]) },
          ),
        ])[0],
      ),
    ]),
    ...listOf('Compartments', [
      element('compartment', { id: 'population', spatialDimensions: 3, size: 1, constant: 'true' }),
    ]),
    ...listOf(
      'Species',
      model.states.map(({ name, initial }) =>
        element('species', {
          id: idOf(name),
          name: initial.label ?? name,
          compartment: 'population',
          initialAmount: numberOf(initial),
          hasOnlySubstanceUnits: 'true',
          boundaryCondition: 'false',
          constant: 'false',
        }),
      ),
    ),
    ...listOf('Parameters', [
      ...model.parameters.map((input) =>
        element('parameter', {
          id: idOf(input.name),
          name: input.label ?? input.name,
          value: numberOf(input),
          constant: 'true',
        }),
      ),
      ...[...model.definitions.keys()].map((name) => element('parameter', { id: idOf(name), name, constant: 'false' })),
    ]),
    ...listOf(
      'InitialAssignments',
      inputsOf(model)
        .filter(isDerived)
        .map(({ name, value, conversion }) =>
          element(
            'initialAssignment',
            { symbol: idOf(name) },
            mathElement(toMathml(mul([num(conversion), value as Expr]), idOf)),
          ),
        ),
    ),
    ...listOf('Rules', [
      ...[...model.definitions].map(([name, body]) => element('assignmentRule', { variable: idOf(name) }, math(body))),
      ...model.states.map(({ name, rate }) => element('rateRule', { variable: idOf(name) }, math(rate))),
    ]),
    ...listOf(
      'Events',
      model.events.map(({ time, assignments }, index) =>
        element(
          'event',
          // Each event sees what the one before it left.
          { useValuesFromTriggerTime: 'false' },
          [
            element('trigger', { initialValue: 'false', persistent: 'true' }, math(triggerAt(time))),
            ...(isOrdered ? [element('priority', {}, math(num(model.events.length - index)))] : []),
            ...listOf(
              'EventAssignments',
              [...assignments].map(([name, value]) =>
                element('eventAssignment', { variable: idOf(name) }, math(value)),
              ),
            ),
          ].join('\n'),
        ),
      ),
    ),
  ];
  const body = element('model', { name: model.name, timeUnits: timeUnit }, parts.join('\n'));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('sbml', { xmlns: 'http://www.sbml.org/sbml/level3/version2/core', level: 3, version: 2 }, body)}\n`;
}
