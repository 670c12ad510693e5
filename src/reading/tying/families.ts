import { say } from '../../language/say.ts';
import { CUES } from '../languages/cues.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { spell } from '../notation/atom.ts';
import { expressionIn, parse } from '../notation/expression.ts';
import { Unreadable } from '../notation/name-use.ts';
import type { Unread } from '../unread.ts';
import {
  areCostates,
  areNumbered,
  derivativeOf,
  namesIn,
  type PrintedSystem,
  printedSystems,
  systemOf,
} from './systems.ts';

/** One model of a paper, as often as it is printed. */
export interface Family {
  /** The first is the model as it is introduced. The others should be the same system, and may not be. */
  printings: PrintedSystem[];
  /** Forms that follow from it, such as a reduced one, in which a point may be given. */
  forms: PrintedSystem[];
  /** Whether the text says that it follows from another system. */
  derived: boolean;
}

export interface Families {
  families: Family[];
  /** Systems that we do not read, though a result may be about them. */
  foreign: PrintedSystem[];
  /** The adjoint equations of an optimal control. */
  adjoints: PrintedSystem[];
  unread: Unread[];
}

const parametersOf = (system: PrintedSystem, mentions: Mentions): string[] =>
  [...namesIn(system.equations, mentions)].filter((name) => !system.states.includes(name));

function isAdjoint({ states, first, equations }: PrintedSystem, mentions: Mentions): boolean {
  if (areCostates(states)) return true;
  const isLedUpTo = CUES.adjoint.test(first.lead.slice(-200));
  const readsStates = (): boolean =>
    [...namesIn(equations, mentions)].some((name) => mentions.states.has(name) && !states.includes(name));
  return isLedUpTo || (mentions.costs.length > 0 && areNumbered(states) && readsStates());
}

const calledIn = ({ equations }: PrintedSystem, mentions: Mentions): string =>
  equations
    .flatMap(({ right }) => {
      const parsed = parse(right, mentions);
      return parsed instanceof Unreadable ? [] : [...parsed.called.keys()];
    })
    .sort()
    .join();

/** Whether a system only says an earlier one again, in its symbols or with their values put in. */
function restates(system: PrintedSystem, main: PrintedSystem, mentions: Mentions): boolean {
  const { lead } = system.first;
  if (CUES.derivedSystem.test(lead) || CUES.otherSystem.test(lead.slice(-160))) return false;
  const same = systemOf(main.equations.filter(({ name }) => system.states.includes(name)));
  const [own, theirs] = [system, same].map(
    (one) => new Set(parametersOf(one, mentions).map((name) => name.toLowerCase())),
  );
  const known = new Set(parametersOf(main, mentions).map((name) => name.toLowerCase()));
  const hasValuesPutIn =
    system.equations.some(({ right }) => /\d\.\d/.test(spell(right))) && [...own].every((name) => theirs.has(name));
  const hasSameNames = [...own].every((name) => known.has(name)) && [...theirs].every((name) => own.has(name));
  const isWhole = system.states.length === main.states.length;
  return hasValuesPutIn || (isWhole && hasSameNames && calledIn(system, mentions) === calledIn(main, mentions));
}

const completed = (part: PrintedSystem, main: PrintedSystem): PrintedSystem => ({
  ...part,
  states: main.states,
  equations: main.equations.map((equation) => part.equations.find(({ name }) => name === equation.name) ?? equation),
});

const isWithin = (part: PrintedSystem, whole: PrintedSystem): boolean =>
  part.states.every((state) => whole.states.includes(state));

/** Sorts the printed systems into models. A reduced, scaled, linearised or controlled form is no rival printing. */
export function familiesOf(mentions: Mentions): Families {
  const found: Families = { families: [], foreign: [], adjoints: [], unread: [] };
  const all = printedSystems(mentions);
  const readable = all.filter((system) => {
    const kind = derivativeOf(system);
    if (system.states.length < 2)
      return (
        kind === 'ordinary' &&
        all.every(({ states }) => states.length < 2) &&
        !!expressionIn(system.equations[0].right, mentions)
      );
    // The optimal path obeys the same system, and is printed with stars.
    const starless = system.states.map((state) => state.replace(/\^\*$/, ''));
    const isStarred = starless.every((state, i) => state !== system.states[i]);
    if (isStarred && mentions.costs.length > 0 && all.some(({ states }) => states.join() === starless.join()))
      return false;
    if (isAdjoint(system, mentions)) found.adjoints.push(system);
    else if (kind === 'partial') {
      const { at, place } = system.first;
      found.unread.push({ message: say`${at}: a system of partial differential equations was not read.`, place });
      found.foreign.push(system);
    }
    return kind !== 'partial' && !found.adjoints.includes(system);
  });
  for (const system of readable) {
    const uses = namesIn(system.equations, mentions);
    const wholes = readable.filter((other) => other.states.length > system.states.length && isWithin(system, other));
    const isPart = wholes.some((whole) =>
      whole.states.some((state) => uses.has(state) && !system.states.includes(state)),
    );
    const earlier = found.families.findLast(
      ({ printings: [main] }) => isWithin(system, main) && derivativeOf(system) === derivativeOf(main),
    );
    const [main] = earlier?.printings ?? [];
    const hasNoNewNames =
      main &&
      parametersOf(system, mentions).every(
        (name) => main.states.includes(name) || parametersOf(main, mentions).includes(name),
      );
    const derived = CUES.derivedSystem.test(system.first.lead);
    // A system that is introduced an equation at a time is then often printed whole.
    const isPreview = wholes.some(
      (whole) =>
        whole.first.order > system.first.order &&
        whole.first.sections.join() === system.first.sections.join() &&
        system.equations.every(
          ({ name, right }) =>
            spell(right).replaceAll(' ', '') ===
            spell(whole.equations[whole.states.indexOf(name)].right).replaceAll(' ', ''),
        ),
    );
    if (earlier && restates(system, main, mentions)) earlier.printings.push(completed(system, main));
    else if (
      earlier &&
      (isPart ||
        (hasNoNewNames && system.states.length < main.states.length && !CUES.otherSystem.test(system.first.lead)))
    )
      earlier.forms.push(system);
    else if (!isPart && !isPreview) found.families.push({ printings: [system], forms: [], derived });
  }
  return found;
}
