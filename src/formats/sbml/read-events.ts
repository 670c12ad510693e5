import { evaluateWith } from '../../math/evaluate.ts';
import { add, call, type Expr, isNumber, num, rewrite, symbolsOf, ZERO } from '../../math/expression.ts';
import type { Model, TimedEvent } from '../../model/model.ts';
import { Values } from '../../model/values.ts';
import { varies } from '../read-inputs.ts';
import { childOf, childrenOf, type XmlElement } from '../xml.ts';
import { refuseFeature } from './read-mathml.ts';

const NEVER = num(-1e300);
const [LATER, EARLIER] = [/^(gt|ge|eq)$/, /^(lt|le|eq)$/];

/** The bound in a comparison of time with something, when time stands in one of some relations to it. */
function boundOf(comparison: Expr, relations: RegExp, mirrored: RegExp): Expr | undefined {
  if (comparison.kind !== 'call') return undefined;
  const [left, right] = comparison.args;
  if (left?.kind === 'time' && relations.test(comparison.name)) return right;
  return right?.kind === 'time' && mirrored.test(comparison.name) ? left : undefined;
}

/** The time at which a trigger such as `time >= 4`, or `time >= 4 and time < 9`, turns true. Negative for never. */
function onset(trigger: Expr): Expr | undefined {
  if (trigger.kind !== 'call' || trigger.name !== 'and' || trigger.args.length !== 2)
    return boundOf(trigger, LATER, EARLIER);
  const [one, other] = trigger.args;
  const from = boundOf(one, LATER, EARLIER) ?? boundOf(other, LATER, EARLIER);
  const to = boundOf(other, /^l[te]$/, /^g[te]$/) ?? boundOf(one, /^l[te]$/, /^g[te]$/);
  return from && to && call('if', call('lt', from, to), from, NEVER);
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
  const time = condition && onset(condition);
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
  const atStart = rewrite(condition, (node) => (node.kind === 'time' ? ZERO : undefined));
  const later = add([time, delay]);
  const values = new Values(model);
  if (trigger?.attributes.initialValue === 'false' || evaluateWith(atStart, (name) => values.of(name)) !== 1)
    return [{ time: later, assignments }];
  // That it is true from the start can hang on a parameter, which a user may change.
  return symbolsOf(atStart).size > 0 ? [{ time: call('if', atStart, NEVER, later), assignments }] : [];
}
