import { add, call, div, type Expr, mul, neg, nodesOf, num, ONE, sub, TIME, ZERO } from '../../math/expression.ts';
import { FUNCTION_ALIASES, FUNCTIONS } from '../../math/functions.ts';
import { excerpt, InputError } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { childOf, childrenOf, textOf, type XmlElement } from '../xml.ts';

export type Resolve = (id: string) => Expr | undefined;

export const RELATION_ELEMENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: 'lt', leq: 'le', gt: 'gt', geq: 'ge', eq: 'eq', neq: 'ne' }),
);

const INFINITY = div(ONE, ZERO);
const CONSTANTS = new Map(
  Object.entries({
    pi: call('pi'),
    exponentiale: call('exp', ONE),
    true: ONE,
    false: ZERO,
    notanumber: { kind: 'div', args: [ZERO, ZERO] } as Expr,
    infinity: INFINITY,
  }),
);

/** Functions that are one over another, and their inverses, which are another's at one over the argument. */
const RECIPROCALS = new Map(Object.entries({ sech: 'cosh', csch: 'sinh', coth: 'tanh' }));
const OF_RECIPROCALS = new Map(
  Object.entries({
    arcsec: 'acos',
    arccsc: 'asin',
    arccot: 'atan',
    arcsech: 'acosh',
    arccsch: 'asinh',
    arccoth: 'atanh',
  }),
);

export function refuseFeature(feature: string, element: XmlElement): never {
  throw new InputError(
    `SBML ${feature} cannot be read`,
    'Reactions, functions, assignment and rate rules, and events at set times can. Remove it, or write the model with those.',
    element.place,
  );
}

export function readSbmlNumber(text: string, element: XmlElement): Expr {
  if (/^\s*[-+]?INF\s*$/.test(text)) return text.includes('-') ? neg(INFINITY) : INFINITY;
  const value = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN;
  if (Number.isFinite(value)) return num(value);
  throw new InputError(
    `"${excerpt(text)}" is not a finite number`,
    'Write it with a decimal point, as in 0.75 or 1e-5.',
    element.place,
  );
}

function inBaseTen(text: string, base: number, element: XmlElement): string {
  if (base === 10) return text;
  const isWhole =
    /^[-+]?[\da-z]+$/i.test(text) && [...text.replace(/^[-+]/, '')].every((digit) => Number.parseInt(digit, base) >= 0);
  return isWhole && base >= 2
    ? `${Number.parseInt(text, base)}`
    : refuseFeature(`"${excerpt(text)}" in base ${base}`, element);
}

/** Only `<sep/>` parts a number. A comment or a CDATA section also cuts its text, and means nothing. */
function readCn(element: XmlElement): Expr {
  const { type = 'real', base = '10' } = element.attributes;
  const parts = [''];
  for (const part of element.content) {
    if (typeof part === 'string') parts[parts.length - 1] += part;
    else if (part.name === 'sep') parts.push('');
    else refuseFeature(`numbers that hold "${excerpt(part.name)}"`, part);
  }
  const [one, other] = parts.map((part) => inBaseTen(part.trim(), Number(base), element));
  if (parts.length === 1 && type !== 'rational')
    return one === 'NaN' ? (CONSTANTS.get('notanumber') as Expr) : readSbmlNumber(one, element);
  if (parts.length === 2 && type === 'rational')
    return div(readSbmlNumber(one, element), readSbmlNumber(other, element));
  if (parts.length === 2 && type === 'e-notation') return readSbmlNumber(`${one}e${other}`, element);
  throw new InputError(
    `A number of the type "${excerpt(type)}" cannot have ${parts.length === 1 ? 'one part' : `${parts.length} parts`}`,
    'Only the types "e-notation" and "rational" have two parts, with <sep/> between them.',
    element.place,
  );
}

/** Turns content MathML into expressions, writing out the model's own functions where they are called. */
export class MathReader {
  private readonly functions: ReadonlyMap<string, XmlElement | undefined>;
  private work = 0;
  private depth = 0;

  constructor(functions: ReadonlyMap<string, XmlElement | undefined>) {
    this.functions = functions;
  }

  /** The maths inside a rule, a law or the like, if it has any. */
  inside(owner: XmlElement | undefined, resolve: Resolve): Expr | undefined {
    const [element] = childrenOf(childOf(owner, 'math'));
    return element && this.read(element, resolve);
  }

  private read(element: XmlElement | undefined, resolve: Resolve, parent?: XmlElement): Expr {
    if (!element) throw new InputError('This MathML lacks an argument', 'Export the file again.', parent?.place);
    if (++this.depth > 3 * LIMITS.nesting || ++this.work > LIMITS.operations / 4) {
      throw new InputError(
        'This maths is nested too deep, or too large once its functions are written out',
        'Check for a function that calls itself.',
        element.place,
      );
    }
    const expr = this.convert(element, resolve);
    this.depth--;
    return expr;
  }

  private convert(element: XmlElement, resolve: Resolve): Expr {
    const { name, attributes } = element;
    const [first, ...rest] = childrenOf(element);
    if (name === 'cn') return readCn(element);
    if (name === 'ci') {
      const found = resolve(textOf(element).trim());
      if (found) return found;
      throw new InputError(
        `"${excerpt(textOf(element).trim())}" is not declared`,
        'Add it to the list of parameters.',
        element.place,
      );
    }
    if (name === 'csymbol') {
      const symbol = attributes.definitionURL?.replace(/^.*\//, '');
      return symbol === 'time'
        ? TIME
        : symbol === 'avogadro'
          ? num(6.02214179e23)
          : refuseFeature(`"${symbol}"`, element);
    }
    if (name === 'semantics') return this.read(first, resolve, element);
    if (name === 'piecewise') return this.piecewise(element, resolve);
    if (name === 'apply' && first) return this.apply(first, rest, resolve);
    return CONSTANTS.get(name) ?? refuseFeature(`maths with "${name}"`, element);
  }

  private piecewise(element: XmlElement, resolve: Resolve): Expr {
    const [otherwise, pieces] = [childOf(element, 'otherwise'), childrenOf(element, 'piece')];
    if (pieces.length > 2 * LIMITS.nesting) refuseFeature(`maths with more than ${2 * LIMITS.nesting} pieces`, element);
    return pieces.reduceRight(
      (rest, piece) =>
        call(
          'if',
          this.read(childrenOf(piece)[1], resolve, piece),
          this.read(childrenOf(piece)[0], resolve, piece),
          rest,
        ),
      otherwise ? this.read(childrenOf(otherwise)[0], resolve, otherwise) : (CONSTANTS.get('notanumber') as Expr),
    );
  }

  private apply(operator: XmlElement, operands: XmlElement[], resolve: Resolve): Expr {
    const { name } = operator;
    if (name === 'csymbol') refuseFeature(`"${operator.attributes.definitionURL?.replace(/^.*\//, '')}"`, operator);
    const qualifier = operands.find((operand) => /^(degree|logbase)$/.test(operand.name));
    const qualified = qualifier && this.read(childrenOf(qualifier)[0], resolve, qualifier);
    const args = operands.filter((operand) => operand !== qualifier).map((operand) => this.read(operand, resolve));
    const [a, b] = args;
    const relation = RELATION_ELEMENTS.get(name);
    if (name === 'ci') return this.callOwn(operator, args);
    if (name === 'plus') return add(args);
    if (name === 'times') return mul(args);
    if (name === 'minus' && a && args.length < 3) return b ? sub(a, b) : neg(a);
    if ((name === 'divide' || name === 'power') && args.length === 2)
      return { kind: name === 'power' ? 'pow' : 'div', args: [a, b] };
    if (name === 'root' && args.length === 1)
      return qualified ? { kind: 'pow', args: [a, div(ONE, qualified)] } : call('sqrt', a);
    if (name === 'log' && args.length === 1)
      return qualified ? div(call('ln', a), call('ln', qualified)) : call('log10', a);
    const [reciprocal, ofReciprocal] = [RECIPROCALS.get(name), OF_RECIPROCALS.get(name)];
    if (reciprocal && args.length === 1) return div(ONE, call(reciprocal, a));
    if (ofReciprocal && args.length === 1) return call(ofReciprocal, div(ONE, a));
    if (name === 'xor') return args.reduce((odd, arg) => call('ne', odd, call('ne', arg, ZERO)), ZERO);
    if (name === 'implies' && b) return call('or', call('not', a), b);
    if ((name === 'quotient' || name === 'rem') && b) {
      const whole = call('if', call('lt', div(a, b), ZERO), call('ceil', div(a, b)), call('floor', div(a, b)));
      return name === 'rem' ? sub(a, mul([b, whole])) : whole;
    }
    if (relation && b)
      return args.length === 2
        ? call(relation, a, b)
        : call('and', ...args.slice(1).map((arg, i) => call(relation, args[i], arg)));
    if ((name === 'and' || name === 'or') && !a) return name === 'and' ? ONE : ZERO;
    const own = FUNCTION_ALIASES.get(name) ?? name;
    const [least, most] = FUNCTIONS.get(own)?.arity ?? [1, 0];
    return args.length >= least && args.length <= most
      ? call(own, ...args)
      : refuseFeature(`maths with "${name}" of ${args.length} arguments`, operator);
  }

  private callOwn(operator: XmlElement, args: Expr[]): Expr {
    const id = textOf(operator).trim();
    const lambda = this.functions.get(id);
    const names = childrenOf(lambda, 'bvar').map((variable) => textOf(variable).trim());
    if (!lambda || names.length !== args.length) {
      throw new InputError(
        `There is no function "${excerpt(id)}" of ${args.length} arguments`,
        'Add it to the function definitions.',
        operator.place,
      );
    }
    const sizes = args.map((arg) => nodesOf(arg).length);
    return this.read(
      childrenOf(lambda).at(-1),
      (name) => {
        this.work += sizes[names.indexOf(name)] ?? 0;
        return args[names.indexOf(name)];
      },
      lambda,
    );
  }
}
