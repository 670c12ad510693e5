import { memoized } from '../../math/collections.ts';
import { symbolsOf } from '../../math/expression.ts';
import { InputError } from '../../math/input-error.ts';
import { CUES } from '../languages/cues.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { isSign, within } from '../notation/atom.ts';
import { expressionIn } from '../notation/expression.ts';
import { spelledName } from '../notation/names.ts';
import type { Passage } from '../passages.ts';

export type PrintedEquation = Mentions['equations'][number];

/** Equations that are printed as one system. */
export interface PrintedSystem {
  equations: PrintedEquation[];
  states: string[];
  first: Passage;
  last: Passage;
}

const MOST_EQUATIONS = 1000;
/** In passages: how far apart the parts of one system may stand when one needs the other, and when it does not. */
const [FARTHEST_NEEDED, FARTHEST_IN_SECTION, FARTHEST] = [80, 25, 5];

const usedBy = memoized((mentions: Mentions) =>
  memoized(({ right }: PrintedEquation): Set<string> => {
    const expr = expressionIn(right, mentions);
    return expr
      ? symbolsOf(expr)
      : new Set(
          within(right)
            .filter(({ kind }) => kind === 'letter')
            .map((atom) => spelledName([atom])),
        );
  }),
);

export const namesIn = (equations: PrintedEquation[], mentions: Mentions): Set<string> =>
  new Set(equations.flatMap((equation) => [...usedBy(mentions)(equation)]));

/** Equations with no words between them, cut where a state comes again. */
function blocksOf(equations: PrintedEquation[]): PrintedEquation[][] {
  const blocks: PrintedEquation[][] = [];
  for (const equation of equations) {
    const block = blocks.at(-1) ?? [];
    const last = block.at(-1);
    const follows =
      last &&
      equation.passage.order - last.passage.order <= 1 &&
      (last.kind === equation.kind || last.passage === equation.passage);
    if (follows && !block.some(({ name }) => name === equation.name)) block.push(equation);
    else blocks.push([equation]);
  }
  return blocks;
}

/** Whether a name is said to be a sum of several of the states. */
function isTotal(name: string, states: string[], mentions: Mentions): boolean {
  return (mentions.equalities.get(name) ?? []).some(({ bodies: [body] }) => {
    const sum =
      body.some((atom) => isSign(atom, '+')) && !body.some((atom) => isSign(atom, '-')) && expressionIn(body, mentions);
    return sum && [...symbolsOf(sum)].filter((part) => states.includes(part)).length > 1;
  });
}

export const areCostates = (states: string[]): boolean => states.every((state) => /^(lambda|psi)[_^]/.test(state));

/** Whether names are one small or Greek letter with the subscripts 1, 2, and so on. */
export const areNumbered = (names: string[]): boolean =>
  /^([a-z]|[A-Z][a-z]+|[a-z]{2,})_1$/.test(names[0]) &&
  names.every((name, i) => name === names[0].replace(/1$/, `${i + 1}`));

function joins(block: PrintedEquation[], system: PrintedEquation[], mentions: Mentions): boolean {
  const [states, { passage, kind }] = [system.map(({ name }) => name), block[0]];
  const last = system[system.length - 1];
  if (kind !== last.kind || block.some(({ name }) => states.includes(name))) return false;
  if (areCostates(block.map(({ name }) => name)) !== areCostates(states)) return false;
  // The derivative of a Lyapunov function reads the system that follows it, and is not read by it.
  if (system.length === 1 && block.length > 1 && !namesIn(block, mentions).has(states[0])) return false;
  const [gap, needs] = [passage.order - last.passage.order, namesIn(system, mentions)];
  if (block.some(({ name }) => needs.has(name))) return gap < FARTHEST_NEEDED;
  // Proofs about such a system take the differentials and derivatives of many other functions.
  if (kind !== 'ordinary' && gap > 2) return false;
  const uses = namesIn(block, mentions);
  const isNear = gap <= (passage.sections.at(-1) === last.passage.sections.at(-1) ? FARTHEST_IN_SECTION : FARTHEST);
  // A force of infection may be all that links the two.
  const isLinked =
    states.some((state) => uses.has(state)) ||
    (gap <= FARTHEST && block.length === 1 && [...uses].some((name) => needs.has(name)));
  return (
    isNear &&
    isLinked &&
    !CUES.proofStep.test(passage.lead) &&
    ![...uses].some((name) => name.includes('*') && !mentions.states.has(name))
  );
}

/** Systems with different kinds of derivative are different models, whatever their right sides. */
export function derivativeOf({ equations }: PrintedSystem): PrintedEquation['kind'] {
  const other = equations.find(({ kind }) => kind === 'partial' || kind === 'fractional')?.kind;
  return other ?? (equations.some(({ noise }) => noise?.length) ? 'stochastic' : 'ordinary');
}

export function systemOf(equations: PrintedEquation[]): PrintedSystem {
  return {
    equations,
    states: equations.map(({ name }) => name),
    first: equations[0].passage,
    last: equations[equations.length - 1].passage,
  };
}

/** States and costates are often printed as one system. The costates are numbered alike, one for each state. */
function withCostatesApart(equations: PrintedEquation[], mentions: Mentions): PrintedEquation[][] {
  const [states, costates] = [equations.slice(0, equations.length / 2), equations.slice(equations.length / 2)];
  const names = costates.map(({ name }) => name);
  const isPaired = mentions.costs.length > 0 && states.length === costates.length && areNumbered(names);
  const isOneWay = (): boolean => !names.some((name) => namesIn(states, mentions).has(name));
  return (isPaired || areCostates(names)) && states.length > 1 && isOneWay() ? [states, costates] : [equations];
}

/** The systems that a paper prints, in order. The rate of a total follows from a system, and is no part of it. */
export function printedSystems(mentions: Mentions): PrintedSystem[] {
  const { equations } = mentions;
  if (equations.length > MOST_EQUATIONS)
    throw new InputError(
      `The paper has more than the limit of ${MOST_EQUATIONS} equations`,
      'Keep the part that holds the model.',
      equations[MOST_EQUATIONS].passage.place,
    );
  const systems: PrintedEquation[][] = [];
  for (const printed of blocksOf(equations)) {
    const system = systems.at(-1) ?? [];
    const states = [...system, ...printed].map(({ name }) => name);
    const block = printed.filter(
      ({ name, passage }) =>
        printed.filter((other) => other.passage === passage).length > 2 ||
        (!isTotal(name, printed.length > 1 ? printed.map((other) => other.name) : states, mentions) &&
          !(printed.length === 1 && system.length > 0 && /^N(_|$)/.test(name) && !/^N/.test(states[0]))),
    );
    if (block.length === 0) continue;
    if (system.length > 0 && joins(block, system, mentions)) system.push(...block);
    else systems.push(block);
  }
  return systems.flatMap((system) => withCostatesApart(system, mentions)).map(systemOf);
}
