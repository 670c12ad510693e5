import { unique } from '../../math/collections.ts';
import { differentiate } from '../../math/differentiate.ts';
import { argsOf, call, div, type Expr, isNumber, mul, num, ONE, rewrite, usesTime } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';

const isWave = (node: Expr): boolean => node.kind === 'call' && /^(sin|cos)$/.test(node.name) && usesTime(node);

const isTwo = (node: Expr): boolean => isNumber(node, 2);
const isPi = (node: Expr): boolean => node.kind === 'call' && node.name === 'pi';

/** The factors above and below the bar. */
function factorsOf(expr: Expr): [Expr[], Expr[]] {
  if (expr.kind !== 'div' && expr.kind !== 'mul') return [isNumber(expr, 1) ? [] : [expr], []];
  const parts = expr.args.map(factorsOf);
  if (expr.kind === 'div') parts[1].reverse();
  return [parts.flatMap(([top]) => top), parts.flatMap(([, bottom]) => bottom)];
}

/** 2π over the speed of a wave, with the 2π that is printed in it cancelled. */
function periodOfWave(wave: Expr): Expr | undefined {
  const clock = '(clock)';
  const phase = rewrite(argsOf(wave)[0], ({ kind }) => (kind === 'time' ? { kind: 'sym', name: clock } : undefined));
  const speed = differentiate(phase, clock);
  if (toText(speed).includes(clock)) return undefined;
  const [top, bottom] = factorsOf(speed);
  for (const [isSame, factor] of [[isPi, call('pi')] as const, [isTwo, num(2)] as const]) {
    const at = top.findIndex(isSame);
    if (at < 0) bottom.unshift(factor);
    else top.splice(at, 1);
  }
  return div(mul(bottom), mul(top));
}

/** The period of some rates, where time enters them only through sines and cosines of one period. */
export function periodOf(rates: Expr[]): Expr | undefined {
  const periods: (Expr | undefined)[] = [];
  const rest = rates.map((rate) =>
    rewrite(rate, (node) => (isWave(node) && periods.push(periodOfWave(node)) ? ONE : undefined)),
  );
  return !usesTime(...rest) && unique(periods.map((one) => one && toText(one))).length === 1 ? periods[0] : undefined;
}
