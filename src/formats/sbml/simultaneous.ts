// A model's events run in their order, and each sees what the last one left. In SBML an event may instead take its values
// from before any of those at its time. Where that makes a difference, the first event at a time does the work of them all.
import { argsOf, call, type Expr, substitute, sym, symbolsOf } from '../../math/expression.ts';
import { LIMITS } from '../../math/limits.ts';
import { toText } from '../../math/print.ts';
import { inline, type Model, type TimedEvent } from '../../model/model.ts';
import type { XmlElement } from '../xml.ts';
import { fixedValue, NEVER } from './event-time.ts';
import { refuseFeature } from './read-mathml.ts';

export interface SbmlEvent extends TimedEvent {
  usesValuesFromTriggerTime: boolean;
  element: XmlElement;
}

/** An event with its time in a form to compare: a number, or the text of a formula. */
type Compared = SbmlEvent & { when: number | string };

/** The names that the new values of an event depend on. */
export const namesRead = (model: Model, { assignments }: TimedEvent): Set<string> =>
  symbolsOf(...[...assignments.values()].map((value) => inline(model, value)));

const mayCoincide = (one: Compared, other: Compared): boolean =>
  one.when === other.when || typeof one.when === 'string' || typeof other.when === 'string';

function isOrderSeen(model: Model, events: Compared[]): boolean {
  return events.some((late, index) => {
    const read = late.usesValuesFromTriggerTime ? [...namesRead(model, late)] : [];
    return events
      .slice(0, index)
      .some((early) => mayCoincide(early, late) && read.some((name) => early.assignments.has(name)));
  });
}

/** Each event that may coincide with another adds a branch to its values, so their size is watched. */
function sizeWatcher(): (expr: Expr, element: XmlElement) => Expr {
  let left = LIMITS.operations;
  return function watch(expr, element): Expr {
    if (--left < 0) refuseFeature('events of which so many may coincide and change what the others read', element);
    for (const arg of argsOf(expr)) watch(arg, element);
    return expr;
  };
}

/** Events that give SBML's result when they are run one after another. */
export function inSequence(model: Model, given: SbmlEvent[]): TimedEvent[] {
  const events = given.map((event): Compared => ({ ...event, when: fixedValue(event.time) ?? toText(event.time) }));
  if (!isOrderSeen(model, events)) return events.map(({ time, assignments }) => ({ time, assignments }));
  const watched = sizeWatcher();
  return events.flatMap((first, index) => {
    const earlier = events.slice(0, index).filter((event) => mayCoincide(event, first));
    if (earlier.some(({ when }) => when === first.when)) return [];
    const assignments = new Map(first.assignments);
    for (const later of events.slice(index + 1).filter((event) => mayCoincide(event, first))) {
      const before = new Map(assignments);
      for (const [name, written] of later.assignments) {
        const value = later.usesValuesFromTriggerTime ? written : substitute(inline(model, written), before);
        const otherwise = before.get(name) ?? sym(name);
        if (later.when === first.when) assignments.set(name, watched(value, later.element));
        else if (toText(watched(value, later.element)) !== toText(otherwise))
          assignments.set(
            name,
            watched(call('if', call('eq', first.time, later.time), value, otherwise), later.element),
          );
      }
    }
    const isDone = earlier.map(({ time }) => call('eq', time, first.time));
    const time =
      earlier.length > 0
        ? call('if', isDone.length > 1 ? call('or', ...isDone) : isDone[0], NEVER, first.time)
        : first.time;
    return [{ time: watched(time, first.element), assignments }];
  });
}
