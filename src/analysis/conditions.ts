import { memoized } from '../math/collections.ts';
import { type Compiled, compile, compileJacobian } from '../math/compile.ts';
import { derivativeAlong } from '../math/differentiate.ts';
import {
  argsOf,
  call,
  type Expr,
  isNumber,
  neg,
  nodesOf,
  num,
  ONE,
  rewrite,
  sub,
  sym,
  ZERO,
} from '../math/expression.ts';
import { boundsOf } from '../math/interval.ts';
import type { Ode } from '../solver/ode.ts';
import type { Switch, Switched } from '../solver/switches.ts';
import { timedOde, timedRates } from './clocks.ts';
import { perSetting, type Setting } from './setting.ts';
import type { System } from './system.ts';

const INEQUALITIES = new Set(['lt', 'le', 'gt', 'ge']);
/** Functions that turn a narrow range of their argument into a pulse or a step. */
export const STEEP = new Set(['exp', 'tanh', 'atan', 'cosh', 'sinh']);
/** Beyond this size of its argument, such a function is flat. */
const FLAT = 30;
const KINKS = new Set(['abs', 'min', 'max']);

export const slopeInTime = (expr: Expr): Expr => derivativeAlong((leaf) => (leaf.kind === 'time' ? ONE : ZERO))(expr);

/** The nodes of some trees that hold a leaf of some kind. */
export function nodesWith(roots: Expr[], isLeaf: (node: Expr) => boolean): Set<Expr> {
  const holds = memoized((node: Expr): boolean => isLeaf(node) || argsOf(node).some(holds));
  return new Set(nodesOf(...roots).filter(holds));
}

export const nodesWithStates = (system: System, roots: Expr[]): Set<Expr> =>
  nodesWith(roots, (node) => node.kind === 'sym' && system.indexOf(node.name) >= 0);

/** Whether an inequality on the state, or with `kinks` also `abs`, `min` or `max` of it, stands in some expressions. */
export function hasSwitch(system: System, exprs: Expr[], kinks: boolean): boolean {
  const found = nodesOf(...exprs).filter(
    (node) => node.kind === 'call' && (INEQUALITIES.has(node.name) || (kinks && KINKS.has(node.name))),
  );
  return found.length > 0 && nodesWithStates(system, found).size > 0;
}

/**
 * Inequalities that change no rate, and mark where a smooth pulse in the state may begin: a bell curve, or any steep
 * function of a state that keeps time without being a plain clock.
 */
function pulseEdges(system: System): Expr[] {
  const rates = timedRates(system);
  const keepsTime = (state: number): boolean =>
    !isNumber(rates[state], 0) && system.statesIn(rates[state]).length === 0;
  const isBell = (node: Expr): boolean =>
    node.kind === 'pow' && nodesOf(node.args[0]).some(({ kind }) => kind === 'neg') && system.statesIn(node).length > 0;
  return nodesOf(...rates).flatMap((node) => {
    if (node.kind !== 'call' || !STEEP.has(node.name)) return [];
    const [inner] = node.args;
    const isPulse = system.statesIn(inner).some(keepsTime) || nodesOf(inner).some(isBell);
    return isPulse ? [call('gt', inner, num(-FLAT)), call('lt', inner, num(FLAT))] : [];
  });
}

/** The rates with every choice that depends on the state written as an inequality, and those inequalities, inner ones first. */
function openChoices(system: System): { rates: Expr[]; tests: Expr[]; kinks: Set<Expr> } {
  const withStates = nodesWithStates(system, timedRates(system));
  const tests: Expr[] = [];
  const kinks = new Set<Expr>();
  const kink = (test: Expr, yes: Expr, no: Expr): Expr => {
    tests.push(test);
    kinks.add(test);
    return call('if', test, yes, no);
  };
  const open = memoized((node: Expr): Expr => {
    if (!withStates.has(node) || node.kind === 'sym') return node;
    const args = argsOf(node).map(open);
    const name = node.kind === 'call' ? node.name : '';
    if (name === 'abs') return kink(call('ge', args[0], ZERO), args[0], neg(args[0]));
    if (KINKS.has(name)) return args.reduce((a, b) => kink(call(name === 'min' ? 'le' : 'ge', a, b), a, b));
    const opened = { ...node, args } as Expr;
    if (INEQUALITIES.has(name)) tests.push(opened);
    return opened;
  });
  return { rates: timedRates(system).map(open), tests, kinks };
}

function gapOf(test: Expr): Expr {
  const [left, right] = argsOf(test);
  return test.kind === 'call' && test.name.startsWith('g') ? sub(left, right) : sub(right, left);
}

function isLinear(system: System, gap: Expr): boolean {
  const varying = nodesWith(
    [gap],
    (node) => node.kind === 'time' || (node.kind === 'sym' && system.indexOf(node.name) >= 0),
  );
  return [...varying].every((node) => {
    if (node.kind === 'mul') return node.args.filter((arg) => varying.has(arg)).length === 1;
    return node.kind === 'div' ? !varying.has(node.args[1]) : ['sym', 'add', 'neg'].includes(node.kind);
  });
}

/** The code for a system's switches. The side that each is held on is one more constant. */
const codeOf = memoized((system: System) => {
  const edges = pulseEdges(system);
  if (edges.length === 0 && !hasSwitch(system, timedRates(system), true)) return undefined;
  const { rates, tests: choices, kinks } = openChoices(system);
  const tests = [...choices, ...edges];
  const { variables, constants } = system.slots;
  const flags = new Map(tests.map((test, k) => [test, sym(`#${k}`)]));
  const flagSlots = tests.map((_, k): [string, number] => [`#${k}`, constants.size + k]);
  const slots = { variables, constants: new Map([...constants, ...flagSlots]) };
  const frozen = rates.map((rate) => rewrite(rate, (node) => flags.get(node)));
  const gaps = tests.map(gapOf);
  let jacobian: Compiled | undefined;
  return {
    kinds: tests.map((test, k) => ({
      gap: gaps[k],
      continuous: kinks.has(test) || edges.includes(test),
      linear: isLinear(system, gaps[k]),
    })),
    rates: compile(frozen, slots),
    jacobian: (values: Float64Array) => {
      jacobian ??= compileJacobian(frozen, slots);
      return jacobian(values);
    },
    truths: compile(tests, slots),
    gaps: compile(gaps, slots),
    gradients: compileJacobian(gaps, slots),
    drifts: compile(gaps.map(slopeInTime), slots),
  };
});

/** The value of each input, and none for a state. */
export const constantsOf =
  ({ system, values }: Setting) =>
  (name: string): number | undefined =>
    values.converted[system.slots.constants.get(name) ?? -1];

/** A branch may have no value beyond its own side, as in `if(I > 0, sqrt(I), 0)`. There the conditions decide as written. */
function orElse(held: Ode['rates'], written: Ode['rates']): Ode['rates'] {
  return (t, y, out) => {
    held(t, y, out);
    let sum = 0;
    for (let i = 0; i < out.length; i++) sum += out[i];
    if (!Number.isFinite(sum)) written(t, y, out);
  };
}

/** The rates with their conditions on the state laid open for the solver, if they have any. */
export const switchedOf = perSetting((setting): Switched | undefined => {
  const { system } = setting;
  const code = codeOf(system);
  if (!code) return undefined;
  const [constants, written] = [setting.values.converted, timedOde(setting)];
  const known = new Map<string, Ode>();
  const bind = (sides: Uint8Array): Ode => {
    const values = Float64Array.of(...constants, ...sides);
    let jacobian: Ode['jacobian'] | undefined;
    return {
      size: written.size,
      rates: orElse(code.rates(values), written.rates),
      jacobian(t, y, out) {
        jacobian ??= orElse(code.jacobian(values), written.jacobian);
        jacobian(t, y, out);
      },
    };
  };
  return {
    size: written.size,
    switches: code.kinds.map(({ gap, continuous, linear }): Switch => {
      const bounds = boundsOf(gap, constantsOf(setting));
      return {
        continuous,
        linear,
        bounds: (time, state) => bounds((leaf) => (leaf.kind === 'sym' ? state(system.indexOf(leaf.name)) : time)),
      };
    }),
    frozen(sides) {
      const key = sides.join('');
      if (!known.has(key)) known.set(key, bind(sides));
      return known.get(key) as Ode;
    },
    truths: code.truths(constants),
    gaps: code.gaps(constants),
    gradients: code.gradients(constants),
    drifts: code.drifts(constants),
  };
});
