import { say, withDecimalMark } from '../language/say.ts';
import { memoized, unique } from '../math/collections.ts';
import { add, argsOf, call, type Expr, mul, nodesOf, num, usesTime, ZERO } from '../math/expression.ts';
import { COMPARISONS } from '../math/functions.ts';
import { boundsOf, type Interval } from '../math/interval.ts';
import { changesOf, type Staircase } from '../solver/changes.ts';
import { Doubt } from '../solver/doubt.ts';
import { isForced, timed, timedRates } from './clocks.ts';
import { constantsOf, nodesWith, nodesWithStates, STEEP, slopeInTime } from './conditions.ts';
import type { Setting } from './setting.ts';
import type { System } from './system.ts';

/** No change is looked for after this time. */
export const END_OF_TIME = 1e15;

/** In one order of magnitude. A search to the end of time is only for a series that ends, so it gives up sooner. */
const MOST_LANDMARKS = { run: 50_000, ever: 4000 };
const PATIENCE = { abrupt: 20_000, smooth: 200 };
/** What one trial of the search costs, in units of effort. */
const TRIAL_EFFORT = 20;
const RECURRING = new Set(['sin', 'cos', 'tan', 'sec', 'csc', 'cot', 'floor', 'ceil']);

/** A function of time that is constant in pieces, and changes where a rate does something sudden. */
interface Marker {
  stairs: Expr;
  /** A jump or a corner, and not only the middle or the edge of a smooth pulse. */
  abrupt: boolean;
  recurring: boolean;
  /** The part of a rate that it belongs to. While that is constant, it is of no account. */
  forcing: Expr;
}

const isTime = (node: Expr): boolean => node.kind === 'time';

/** The largest parts of some expressions that depend on time and on no state. */
function forcingsIn(system: System, exprs: Expr[]): Expr[] {
  const [withTime, withStates] = [nodesWith(exprs, isTime), nodesWithStates(system, exprs)];
  const parts = [...withStates].flatMap((node) => {
    const free = argsOf(node).filter((arg) => !withStates.has(arg));
    return node.kind === 'mul' ? [mul(free)] : node.kind === 'add' ? [add(free)] : free;
  });
  return unique([
    ...exprs.filter((expr) => withTime.has(expr) && !withStates.has(expr)),
    ...parts.filter((part) => usesTime(part)),
  ]);
}

function abruptStairs(node: Expr): Expr[] {
  if (node.kind !== 'call') return [];
  const { name, args } = node;
  if (name === 'floor' || name === 'ceil') return [node];
  if (name === 'abs') return [call('lt', args[0], ZERO)];
  if (name === 'eq' || name === 'ne') return [call('lt', ...args), call('gt', ...args)];
  if (name === 'min' || name === 'max')
    return args.slice(1).map((arg, i) => call('lt', arg, call(name, ...args.slice(0, i + 1))));
  return COMPARISONS.has(name) ? [node] : [];
}

/** A smooth pulse has its middle where an inner part turns or passes zero, and its edges where that part is about 2. */
function smoothStairs(node: Expr): Expr[] {
  const turn = (inner: Expr): Expr => call('gt', slopeInTime(inner), ZERO);
  const edges = (inner: Expr): Expr[] => [turn(inner), call('gt', inner, num(2)), call('lt', inner, num(-2))];
  if (node.kind === 'div') return [turn(node.args[1])];
  if (node.kind === 'call') return STEEP.has(node.name) ? edges(node.args[0]) : [];
  if (node.kind !== 'pow') return [];
  const [base, exponent] = node.args;
  return usesTime(exponent) ? edges(mul([exponent, call('ln', base)])) : [turn(base), call('gt', base, ZERO)];
}

function markersIn(system: System, exprs: Expr[]): Marker[] {
  return forcingsIn(system, exprs).flatMap((forcing) =>
    [...nodesWith([forcing], isTime)].flatMap((node) => {
      const recurring = nodesOf(node).some(
        (part) => part.kind === 'call' && RECURRING.has(part.name) && usesTime(part),
      );
      return [
        ...abruptStairs(node).map((stairs) => ({ stairs, abrupt: true, recurring, forcing })),
        ...smoothStairs(node).map((stairs) => ({ stairs, abrupt: false, recurring, forcing })),
      ].filter(({ stairs }) => usesTime(stairs));
    }),
  );
}

const rateMarkers = memoized((system: System) => (isForced(system) ? markersIn(system, timedRates(system)) : []));

/** The time of a plain condition such as `t < 30`, which needs no search. */
function statedTime(setting: Setting, stairs: Expr): number | undefined {
  const others = argsOf(stairs).filter((arg) => !isTime(arg));
  return others.length === 1 && !usesTime(others[0]) ? setting.constant(others[0]) : undefined;
}

function timesOf(setting: Setting, { stairs, abrupt, forcing }: Marker, until: number): number[] {
  const stated = statedTime(setting, stairs);
  if (stated !== undefined) return stated >= 0 && stated <= until ? [stated] : [];
  const [own, whole] = [stairs, forcing].map((expr) => boundsOf(expr, constantsOf(setting)));
  const isPoint = ([low, high]: Interval): boolean => !(low < high);
  const staircase: Staircase = {
    at: (time) => own(() => [time, time])[0] || 0,
    isSteady(from, to) {
      setting.effort.spend(TRIAL_EFFORT);
      return isPoint(own(() => [from, to])) || isPoint(whole(() => [from, to]));
    },
  };
  const most = until < END_OF_TIME ? MOST_LANDMARKS.run : MOST_LANDMARKS.ever;
  const patience = abrupt ? Math.min(most, PATIENCE.abrupt) : PATIENCE.smooth;
  let times: number[] = [];
  // Each order of magnitude has its own search, so that trouble at late times hides nothing early.
  for (let from = 0, to = 1; from < until; from = to, to *= 16) {
    const { places, complete } = changesOf(staircase, from, Math.min(to, until), patience, most);
    if (abrupt && !complete)
      throw new Doubt(
        say`a condition on time changes too often, or too closely, to be followed after time ${withDecimalMark(String(from))}`,
      );
    times = times.concat(places);
  }
  return times;
}

const timesOfAll = (setting: Setting, markers: Marker[], until: number): number[] =>
  unique(markers.flatMap((marker) => timesOf(setting, marker, until))).sort((a, b) => a - b);

/** The times at which a rate jumps, turns a corner, or has a pulse. A run that stops at each steps over nothing. */
export function landmarksOf(setting: Setting, until: number): number[] {
  const markers = rateMarkers(setting.system);
  return markers.length === 0 ? [] : setting.remember(`landmarks ${until}`, () => timesOfAll(setting, markers, until));
}

/** The same for an expression of a claim. */
export function landmarksIn(setting: Setting, expr: Expr, until: number): number[] {
  return timesOfAll(setting, markersIn(setting.system, [timed(setting.system, expr)]), until);
}

export const eventTimes = (setting: Setting): number[] =>
  setting.model.events.map(({ time }) => setting.constant(time)).filter(Number.isFinite);

/** When the last event or landmark comes that is not one of an endless series, and whether there may be such a series. */
export function scheduleOf(setting: Setting, expr: Expr): { last: number; recurs: boolean } {
  const { system } = setting;
  const markers = [...rateMarkers(system), ...markersIn(system, [timed(system, expr)])];
  const single = markers.filter(({ recurring }) => !recurring);
  return {
    last: Math.max(0, timesOfAll(setting, single, END_OF_TIME / 1e3).at(-1) ?? 0, ...eventTimes(setting)),
    recurs: single.length < markers.length,
  };
}
