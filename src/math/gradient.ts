import { differentiate } from './differentiate.ts';
import { add, argsOf, div, type Expr, isNumber, mul, neg, ONE } from './expression.ts';

/** The derivatives that are not zero, by variable. */
export type Gradient = ReadonlyMap<string, Expr>;

const FLAT: Gradient = new Map();

// Not flattened, so that a factor which many derivatives share is computed once.
const times = (factor: Expr, slope: Expr): Expr =>
  isNumber(slope, 1) ? factor : isNumber(factor, 1) ? slope : { kind: 'mul', args: [factor, slope] };

/** The derivative of a sum, product or quotient by one of its arguments. */
function factorOf(node: Expr, at: number): Expr {
  if (node.kind === 'mul') return mul(node.args.toSpliced(at, 1));
  if (node.kind === 'div') return div(at === 0 ? ONE : neg(node), node.args[1]);
  return node.kind === 'neg' ? neg(ONE) : ONE;
}

/** The gradient of each expression, unless that takes more than `most` derivatives, those of their parts included. */
export function sparseGradients(
  exprs: Expr[],
  variables: ReadonlyMap<string, unknown>,
  most: number,
): Gradient[] | undefined {
  const known = new Map<Expr, Gradient>();
  let left = most;
  function gradientOf(node: Expr): Gradient {
    if (node.kind === 'sym') return variables.has(node.name) ? new Map([[node.name, ONE]]) : FLAT;
    const found = known.get(node);
    if (found || left < 0) return found ?? FLAT;
    const parts = new Map<string, Expr[]>();
    for (const [at, inner] of argsOf(node).map(gradientOf).entries()) {
      if (inner.size === 0) continue;
      const factor = factorOf(node, at);
      left -= inner.size + (node.kind === 'mul' ? node.args.length : 0);
      if (left < 0) return FLAT;
      for (const [name, slope] of inner) {
        const part = times(factor, slope);
        if (!parts.get(name)?.push(part)) parts.set(name, [part]);
      }
    }
    const isArithmetic = node.kind !== 'call' && node.kind !== 'pow';
    const gradient = new Map<string, Expr>();
    for (const [name, terms] of parts)
      gradient.set(name, !isArithmetic ? differentiate(node, name) : terms.length > 1 ? add(terms) : terms[0]);
    known.set(node, gradient);
    return gradient;
  }
  const gradients = exprs.map(gradientOf);
  return left < 0 ? undefined : gradients;
}
