import { evaluate } from '../../math/evaluate.ts';
import { add, argsOf, type Expr, isNumber, ZERO } from '../../math/expression.ts';
import type { Model, TimedEvent } from '../../model/model.ts';
import { varies } from '../read-inputs.ts';
import { childOf, childrenOf, type XmlElement } from '../xml.ts';
import { refuseFeature } from './read-mathml.ts';

/** The time at which a trigger such as `time >= 4` turns true. */
function onset(trigger: Expr | undefined): Expr | undefined {
  if (trigger?.kind !== 'call') return undefined;
  const [left, right] = argsOf(trigger);
  if (left?.kind === 'time' && /^(gt|ge|eq)$/.test(trigger.name)) return right;
  return right?.kind === 'time' && /^(lt|le|eq)$/.test(trigger.name) ? left : undefined;
}

export const assignmentsOf = (event: XmlElement): XmlElement[] => childrenOf(childOf(event, 'listOfEventAssignments'));

/** An event at a set time, or none when its trigger is already true at the start. */
export function readEvent(
  event: XmlElement,
  model: Model,
  mathOf: (owner?: XmlElement) => Expr | undefined,
): TimedEvent[] {
  const trigger = childOf(event, 'trigger');
  const condition = mathOf(trigger);
  const time = onset(condition);
  if (!condition || !time || varies(model, time)) refuseFeature('events with a trigger other than a set time', event);
  if (childOf(event, 'priority')) refuseFeature('event priorities', event);
  const assignments = new Map<string, Expr>();
  for (const assignment of assignmentsOf(event)) {
    const [target, value] = [assignment.attributes.variable ?? '', mathOf(assignment)];
    if (model.scope.find(target)?.kind !== 'state') refuseFeature(`events that set "${target}"`, assignment);
    if (value) assignments.set(target, value);
  }
  const delay = mathOf(childOf(event, 'delay')) ?? ZERO;
  const looksBack =
    event.attributes.useValuesFromTriggerTime !== 'false' &&
    [...assignments.values()].some((value) => varies(model, value));
  if (varies(model, delay) || (looksBack && !isNumber(delay, 0)))
    refuseFeature('events with a delay that depends on the state', event);
  const trueAtStart = evaluate(condition, (node) => (node.kind === 'time' ? 0 : Number.NaN)) === 1;
  return trueAtStart && trigger?.attributes.initialValue !== 'false' ? [] : [{ time: add([time, delay]), assignments }];
}
