import { say } from '../../language/say.ts';
import { unique } from '../../math/collections.ts';
import { evaluate } from '../../math/evaluate.ts';
import { type Expr, rewrite, symbolsOf } from '../../math/expression.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { spell, splitAt } from '../notation/atom.ts';
import { expressionIn } from '../notation/expression.ts';
import type { Dynamics } from './dynamics.ts';
import type { PrintedSystem } from './systems.ts';

const CAPUTO = 'Caputo';

/** Each operator with the letters that mark it, and its name in prose. A name that holds another comes first. */
const OPERATORS: [name: string, mark: RegExp, words: RegExp][] = [
  ['fractal-fractional', /FF/, /fractal.fractional/gi],
  ['Atangana–Baleanu', /AB/, /Atangana.{1,5}Baleanu|\bABC\b/g],
  ['Caputo–Fabrizio', /CF/, /Caputo.{1,5}Fabrizio|\bCF\b/g],
  ['conformable', /^T$/, /conformable/gi],
  ['Riemann–Liouville', /RL/, /Riemann.{1,3}Liouville(?! (?:fractional )?integral)/g],
  ['Grünwald–Letnikov', /GL/, /Gr.nwald.{1,3}Letnikov (?:fractional )?derivative/g],
  [CAPUTO, /^[Cc]$/, /(?<!Baleanu.{1,3})Caputo(?!.{1,5}Fabrizio)/g],
];

function mostNamedIn(text: string): string | undefined {
  const counts = OPERATORS.map(([, , words]) => text.match(words)?.length ?? 0);
  const most = Math.max(...counts);
  return most > 0 ? OPERATORS[counts.indexOf(most)][0] : undefined;
}

/** By the letters on the operator, or else the words before the system, or else those of the whole paper. */
function operatorOf({ equations, first }: PrintedSystem, { text }: Mentions): string {
  const marks = equations.flatMap(({ marks = [] }) => marks);
  return (
    OPERATORS.find(([, mark]) => marks.some((one) => mark.test(one)))?.[0] ??
    mostNamedIn(first.lead) ??
    mostNamedIn(text.passages.map(({ plain }) => plain).join(' ')) ??
    'unnamed'
  );
}

/** Whether a name is no rate as well: the equations have it in exponents at most. */
function isOnlyOrder(name: string, { bodies, rates, definitions }: Dynamics): boolean {
  const bases = bodies.map((body) => rewrite(body, (node) => (node.kind === 'pow' ? node.args[0] : undefined)));
  return !rates.has(name) && !definitions.has(name) && !symbolsOf(...bases).has(name);
}

/** The order of a fractional system, and its operator unless it is plainly Caputo's. */
export function fractionalOf(
  system: PrintedSystem,
  dynamics: Dynamics,
  mentions: Mentions,
): { order?: Expr; operator?: string } {
  const orders = system.equations.map(({ order = [] }) => order);
  const [first, second] = splitAt(orders.find(({ length }) => length > 0) ?? [], ',');
  if (first.length === 0) return {};
  const order = expressionIn(first, mentions);
  const isPlain = order?.kind === 'sym' ? isOnlyOrder(order.name, dynamics) : order && evaluate(order) <= 1;
  const name = operatorOf(system, mentions);
  if (second || unique(orders.map((one) => spell(one).trim())).length > 1)
    return { operator: say`${name}, of several orders` };
  return isPlain
    ? { order, operator: name === CAPUTO ? undefined : name }
    : { operator: say`${name}, of unclear order` };
}
