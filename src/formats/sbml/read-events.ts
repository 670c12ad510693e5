import { type Expr, isNumber, mul, num, ZERO } from '../../math/expression.ts';
import { LIMITS } from '../../math/limits.ts';
import type { Model, TimedEvent } from '../../model/model.ts';
import { varies } from '../read-inputs.ts';
import { childOf, childrenOf, type XmlElement } from '../xml.ts';
import { eventTime, fixedValue, windowOf } from './event-time.ts';
import { readFlag } from './read-flag.ts';
import { refuseFeature } from './read-mathml.ts';
import type { Clock } from './read-time-unit.ts';
import { inSequence, type SbmlEvent } from './simultaneous.ts';

type MathOf = (owner?: XmlElement) => Expr | undefined;

export const assignmentsOf = (event: XmlElement): XmlElement[] => childrenOf(childOf(event, 'listOfEventAssignments'));

function readAssignments(event: XmlElement, model: Model, mathOf: MathOf): Map<string, Expr> {
  const assignments = new Map<string, Expr>();
  for (const assignment of assignmentsOf(event)) {
    const [target, value] = [assignment.attributes.variable ?? '', mathOf(assignment)];
    if (model.scope.find(target)?.kind !== 'state') refuseFeature(`events that set "${target}"`, assignment);
    if (value) assignments.set(target, value);
  }
  return assignments;
}

/** SBML leaves the turn of an event with no priority open. It comes last here. */
function readPriority(event: XmlElement, mathOf: MathOf): number {
  const priority = mathOf(childOf(event, 'priority'));
  if (!priority) return Number.NEGATIVE_INFINITY;
  const value = fixedValue(priority) ?? Number.NaN;
  return Number.isNaN(value) ? refuseFeature('event priorities other than numbers', event) : value;
}

/** An event at a set time, or none when it can never happen. The defaults are what Level 2 means. */
function readEvent(element: XmlElement, model: Model, clock: Clock, mathOf: MathOf): SbmlEvent[] {
  const trigger = childOf(element, 'trigger');
  const condition = mathOf(trigger);
  const window = condition && windowOf(condition, (expr) => varies(model, expr));
  if (!condition || !window) refuseFeature('events with a trigger other than a set time', element);
  const assignments = readAssignments(element, model, mathOf);
  const delay = mul([num(clock.lengthOfUnitIn(element)), mathOf(childOf(element, 'delay')) ?? ZERO]);
  if (varies(model, delay)) refuseFeature('events with a delay that depends on the state', element);
  if ((fixedValue(delay) ?? 0) < 0) refuseFeature('events with a negative delay', element);
  const usesValuesFromTriggerTime = readFlag(element, 'useValuesFromTriggerTime', true);
  if (
    usesValuesFromTriggerTime &&
    !isNumber(delay, 0) &&
    [...assignments.values()].some((value) => varies(model, value))
  )
    refuseFeature('events with a delay and values from the trigger time ("useValuesFromTriggerTime")', element);
  const time = eventTime(condition, window, {
    initialValue: readFlag(trigger, 'initialValue', true),
    persistent: readFlag(trigger, 'persistent', true),
    delay,
  });
  return time ? [{ time, assignments, usesValuesFromTriggerTime, element }] : [];
}

/** The events of a model, in the order in which those at one time are run. */
export function readEvents(elements: XmlElement[], model: Model, clock: Clock, mathOf: MathOf): TimedEvent[] {
  if (elements.length > LIMITS.parameters)
    refuseFeature(`with more than the limit of ${LIMITS.parameters} events`, elements[LIMITS.parameters]);
  const ranked = elements
    .map((element) => ({ element, priority: readPriority(element, mathOf) }))
    .sort((a, b) => Number(b.priority > a.priority) - Number(b.priority < a.priority));
  return inSequence(
    model,
    ranked.flatMap(({ element }) => readEvent(element, model, clock, mathOf)),
  );
}
