import type { Expr } from './expression.ts';
import { FUNCTIONS } from './functions.ts';

/** Gives the value of a symbol, of time, or of a call that is not a built-in function. */
export type Lookup = (node: Expr) => number;

export function evaluate(expr: Expr, lookup: Lookup = () => Number.NaN): number {
  switch (expr.kind) {
    case 'num':
      return expr.value;
    case 'sym':
    case 'time':
      return lookup(expr);
    case 'add':
      return expr.args.reduce((sum, arg) => sum + evaluate(arg, lookup), 0);
    case 'mul':
      return expr.args.reduce((product, arg) => product * evaluate(arg, lookup), 1);
    case 'neg':
      return -evaluate(expr.args[0], lookup);
    case 'div':
      return evaluate(expr.args[0], lookup) / evaluate(expr.args[1], lookup);
    case 'pow':
      return evaluate(expr.args[0], lookup) ** evaluate(expr.args[1], lookup);
    case 'call': {
      const known = FUNCTIONS.get(expr.name);
      return known ? known.apply(...expr.args.map((arg) => evaluate(arg, lookup))) : lookup(expr);
    }
  }
}

/** Evaluates at time zero, with symbols looked up by name. */
export function evaluateWith(expr: Expr, valueOfName: (name: string) => number): number {
  return evaluate(expr, (node) => (node.kind === 'sym' ? valueOfName(node.name) : 0));
}

export function isClose(a: number, b: number, relative: number, absolute = 0): boolean {
  return Math.abs(a - b) <= absolute + relative * Math.min(Math.max(Math.abs(a), Math.abs(b)), Number.MAX_VALUE);
}
