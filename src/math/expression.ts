/** How a number stood on the page. */
export interface Printed {
  text: string;
  /** The worth of its last digit. */
  step: number;
  /** Significant digits, trailing zeros included. */
  digits: number;
  whole: boolean;
}

export interface Numeral {
  kind: 'num';
  value: number;
  printed?: Printed;
}

export type Expr =
  | Numeral
  | { kind: 'sym'; name: string }
  | { kind: 'time' }
  | { kind: 'add' | 'mul'; args: Expr[] }
  | { kind: 'neg'; args: [Expr] }
  | { kind: 'div' | 'pow'; args: [Expr, Expr] }
  | { kind: 'call'; name: string; args: Expr[] };

export const num = (value: number): Expr => (value < 0 ? neg(num(-value)) : { kind: 'num', value: value + 0 });
export const sym = (name: string): Expr => ({ kind: 'sym', name });
export const call = (name: string, ...args: Expr[]): Expr => ({ kind: 'call', name, args });
export const TIME: Expr = { kind: 'time' };
export const ZERO: Expr = { kind: 'num', value: 0 };
export const ONE: Expr = { kind: 'num', value: 1 };

export const isNumber = (expr: Expr, value: number): boolean => expr.kind === 'num' && expr.value === value;
export const argsOf = (expr: Expr): Expr[] => ('args' in expr ? expr.args : []);

// These builders drop zeros and ones. The parser does not use them, so printed equations stay as printed.

export function neg(expr: Expr): Expr {
  if (isNumber(expr, 0)) return ZERO;
  return expr.kind === 'neg' ? expr.args[0] : { kind: 'neg', args: [expr] };
}

export function add(terms: Expr[]): Expr {
  const args = terms.flatMap((term) => (term.kind === 'add' ? term.args : isNumber(term, 0) ? [] : [term]));
  return args.length > 1 ? { kind: 'add', args } : (args[0] ?? ZERO);
}

export const sub = (left: Expr, right: Expr): Expr => add([left, neg(right)]);

export function mul(factors: Expr[]): Expr {
  if (factors.some((factor) => isNumber(factor, 0))) return ZERO;
  const negative = factors.filter((factor) => factor.kind === 'neg').length % 2 === 1;
  const args = factors
    .map((factor) => (factor.kind === 'neg' ? factor.args[0] : factor))
    .flatMap((factor) => (factor.kind === 'mul' ? factor.args : isNumber(factor, 1) ? [] : [factor]));
  const product: Expr = args.length > 1 ? { kind: 'mul', args } : (args[0] ?? ONE);
  return negative ? neg(product) : product;
}

export function div(top: Expr, bottom: Expr): Expr {
  if (isNumber(top, 0) || isNumber(bottom, 1)) return top;
  return top.kind === 'neg' ? neg(div(top.args[0], bottom)) : { kind: 'div', args: [top, bottom] };
}

export function pow(base: Expr, exponent: Expr): Expr {
  if (isNumber(exponent, 0)) return ONE;
  return isNumber(exponent, 1) ? base : { kind: 'pow', args: [base, exponent] };
}

/** Every node of some trees, parents first. A shared subtree comes once. */
export function nodesOf(...roots: Expr[]): Expr[] {
  const seen = new Set<Expr>();
  const visit = (expr: Expr): void => {
    if (seen.has(expr)) return;
    seen.add(expr);
    for (const arg of argsOf(expr)) visit(arg);
  };
  for (const root of roots) visit(root);
  return [...seen];
}

export function symbolsOf(...roots: Expr[]): Set<string> {
  return new Set(nodesOf(...roots).flatMap((node) => (node.kind === 'sym' ? [node.name] : [])));
}

export const usesTime = (...roots: Expr[]): boolean => nodesOf(...roots).some((node) => node.kind === 'time');

/** Replaces each node for which `replace` has an answer. Shared subtrees stay shared. */
export function rewrite(root: Expr, replace: (node: Expr) => Expr | undefined): Expr {
  const done = new Map<Expr, Expr>();
  const visit = (node: Expr): Expr => {
    let result = done.get(node) ?? replace(node);
    if (!result) {
      const args = argsOf(node).map(visit);
      result = args.every((arg, i) => arg === argsOf(node)[i]) ? node : ({ ...node, args } as Expr);
    }
    done.set(node, result);
    return result;
  };
  return visit(root);
}

export function substitute(root: Expr, values: ReadonlyMap<string, Expr>): Expr {
  return rewrite(root, (node) => (node.kind === 'sym' ? values.get(node.name) : undefined));
}

/** A number as printed, with its sign, when the expression is nothing more. */
export function asNumeral(expr: Expr): Numeral | undefined {
  if (expr.kind === 'num') return expr;
  const inner = expr.kind === 'neg' ? asNumeral(expr.args[0]) : undefined;
  return inner && { ...inner, value: -inner.value };
}
