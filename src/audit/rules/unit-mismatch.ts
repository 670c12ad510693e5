import { systemOf } from '../../analysis/system.ts';
import { termsOf } from '../../analysis/terms.ts';
import { phrase, say } from '../../language/say.ts';
import { groupBy } from '../../math/collections.ts';
import { asNumeral, type Expr, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { inputNamed, type Model } from '../../model/model.ts';
import { marked, markedList } from '../../model/numbers.ts';
import { timeUnitName } from '../../model/time-words.ts';
import { combine, type Dimension, dimensionText, parseUnit } from '../../model/units.ts';
import { exampleCase } from '../explanation.ts';
import type { Rule } from './rule.ts';

const NONE: Dimension = new Map();
const TIME: Dimension = new Map([['time', 1]]);
const isSame = (a: Dimension, b: Dimension): boolean => combine(a, b, -1).size === 0;

/** Works out units, and notes each sum whose terms differ. Where any unit is not declared, the result is unknown. */
class UnitReader {
  readonly unevenSums = new Map<string, Expr>();
  private readonly model: Model;
  private readonly known = new Map<string, Dimension | undefined>();

  constructor(model: Model) {
    this.model = model;
  }

  parametersIn(expr: Expr): string[] {
    return [...symbolsOf(expr)].filter((name) => this.model.scope.find(name)?.kind === 'parameter');
  }

  of(expr: Expr): Dimension | undefined {
    if (expr.kind === 'num') return NONE;
    if (expr.kind === 'time') return TIME;
    if (expr.kind === 'sym') return this.declared(expr.name);
    const parts = expr.args.map((arg) => this.of(arg));
    if (parts.includes(undefined)) return undefined;
    const [first = NONE, ...rest] = parts as Dimension[];
    if (expr.kind === 'mul' || expr.kind === 'div')
      return rest.reduce((left, right) => combine(left, right, expr.kind === 'div' ? -1 : 1), first);
    if (expr.kind === 'pow') {
      const exponent = asNumeral(expr.args[1])?.value;
      return exponent === undefined ? (first.size === 0 ? NONE : undefined) : combine(NONE, first, exponent);
    }
    if (expr.kind === 'call')
      return expr.name === 'sqrt' ? combine(NONE, first, 0.5) : /^(if|min|max|abs)$/.test(expr.name) ? undefined : NONE;
    if (rest.every((other) => isSame(first, other))) return first;
    // In `1 + N` the number has a unit that nobody wrote down.
    if (this.parametersIn(expr).length > 0) this.unevenSums.set(toText(expr), expr);
    return undefined;
  }

  private declared(name: string): Dimension | undefined {
    if (!this.known.has(name)) {
      const unit = inputNamed(this.model, name)?.unit;
      this.known.set(name, unit === undefined ? undefined : parseUnit(unit)?.dimension);
    }
    return this.known.get(name);
  }
}

export const unitMismatch: Rule = {
  id: 'unit-mismatch',
  summary: phrase('Terms of one equation have different units, going by the units declared.'),
  falseAlarms: phrase(
    'Authors often leave nouns such as "per person" out of a unit, and the numbers can still be right.',
  ),
  example: exampleCase({
    states: 'S: { initial: 990, unit: person }, I: { initial: 10, unit: person }, R: 0',
    parameters: 'N: { value: 1000, unit: person }, beta: { value: 0.4, unit: 1/(person*day) }, gamma: 0.125, mu: 0.012',
  }),
  *check({ model }) {
    if (model.parameters.every(({ unit }) => unit === undefined)) return;
    const system = systemOf(model);
    const units = new UnitReader(model);
    const reported = new Set<string>();
    for (const [state, terms] of groupBy(termsOf(system), (term) => term.state)) {
      const name = system.states[state];
      const measured = terms.flatMap(({ rate }) => {
        const [parameters, unit] = [units.parametersIn(rate), units.of(rate)];
        return unit && parameters.length > 0 ? [{ rate, parameters, unit }] : [];
      });
      const own = units.of({ kind: 'sym', name });
      const commonest = [...groupBy(measured, ({ unit }) => dimensionText(unit, '')).values()].sort(
        (a, b) => b.length - a.length,
      )[0];
      const expected = own ? combine(own, TIME, -1) : commonest?.[0].unit;
      for (const { rate, parameters, unit } of measured) {
        if (!expected || isSame(unit, expected) || reported.has(parameters.join())) continue;
        reported.add(parameters.join());
        const [has, needs] = [unit, expected].map((dimension) => dimensionText(dimension, timeUnitName(model.time)));
        yield {
          symbols: [...parameters, name, ...(own ? [] : commonest.flatMap((other) => other.parameters))],
          message: say`In the equation for ${marked(name)}, the term ${marked(toText(rate))} is in ${has} where ${needs} is needed. Check the unit of ${markedList(parameters, 'or')}.`,
        };
      }
    }
    for (const [text, sum] of units.unevenSums)
      yield { symbols: [...symbolsOf(sum)], message: say`The terms of ${marked(text)} have different units.` };
  },
};
