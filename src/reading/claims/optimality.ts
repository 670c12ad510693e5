import { say, translated } from '../../language/say.ts';
import { type Expr, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { costatesOf } from '../../model/costates.ts';
import { type Atom, spell, splitAt } from '../notation/atom.ts';
import { undecorated } from '../notation/names.ts';
import type { Phrase } from '../notation/phrases.ts';
import { withoutLayout } from '../notation/terms.ts';
import type { Passage } from '../passages.ts';
import { holds, verdictOn } from '../proof/trials.ts';
import { restated } from '../tying/formulas.ts';
import type { PrintedSystem } from '../tying/systems.ts';
import { byNearness, leaveOut, type ModelReading, type PaperReading } from './model-reading.ts';
import { addStep, ONLY_A_STEP } from './steps.ts';

const scriptOf = (name: string): string => name.replace(/^[^_^]*/, '').replace(/[\\_^{},]/g, '');

/** The state of each printed costate: by its subscript, or else by its number, if there is one for each state. */
function statesOf({ states: costates }: PrintedSystem, states: string[]): Map<string, string> | undefined {
  const named = costates.map((costate) => states.find((state) => scriptOf(`_${state}`) === scriptOf(costate)));
  const numbered = costates.map((costate) => states[Number(scriptOf(costate)) - 1]);
  const found = [named, costates.length === states.length ? numbered : [undefined]].find((all) => all.every(Boolean));
  return found && new Map(costates.map((costate, i) => [costate, found[i] as string]));
}

/** The longest argument of `min` and `max`, which take a control's bounds. */
function withinBounds(atoms: Atom[]): Atom[] {
  const [name, bracket, more] = withoutLayout(atoms);
  if (more || !/^(min|max)$/.test(name?.text ?? '') || bracket?.kind !== 'group') return atoms;
  const [longest] = splitAt(bracket.parts[0], ',', ';').sort((a, b) => spell(b).length - spell(a).length);
  return withinBounds(longest);
}

function tieSystem(system: PrintedSystem, model: ModelReading, paper: PaperReading): boolean {
  const { version } = model;
  const states = statesOf(system, [...version.dynamics.rates.keys()]);
  if (!states || version.dynamics.troubles.length > 0) return false;
  const [costates, controls] = [costatesOf(version.model), [...(version.kind.control?.bounds.keys() ?? [])]];
  const known = new Map([
    ...[...states].map(([costate, state]): [string, string] => [costate, costates.get(state) as string]),
    ...controls.flatMap((name) => [`${name}^*`, `${name}^{**}`].map((starred): [string, string] => [starred, name])),
  ]);
  const read = (atoms: Atom[], passage: Passage): Expr | undefined => {
    const found = restated(atoms, passage, version, paper.mentions, [], known);
    return found?.guesses.length === 0 ? found.expr : undefined;
  };
  const add = (kind: string, name: string, expr: Expr, label: string, passage: Passage, { start }: Phrase): void => {
    const says = `${kind}(${name}) = ${toText(expr)}`;
    const verdict = verdictOn(says, version);
    const claim = { kind, says, label, passage, offset: start, holds: holds(verdict) };
    if (verdict) addStep([{ model, claim: { ...claim, doubt: claim.holds ? undefined : translated(ONLY_A_STEP) } }]);
  };
  for (const { name, right, passage, phrase } of system.equations) {
    const [state, expr] = [states.get(name) as string, read(right, passage)];
    if (expr) add('adjoint', state, expr, say`The adjoint equation for ${state}`, passage, phrase);
    else leaveOut(paper, passage, say`the adjoint equation for ${state} could not be restated.`);
  }
  for (const control of controls) {
    const stated = [...paper.mentions.equalities].flatMap(([name, all]) => (undecorated(name) === control ? all : []));
    for (const { bodies, passage, phrase } of stated) {
      // A bound may be a name that the model lacks, so only what lies within the bounds is restated.
      const expr = read(withinBounds(bodies[bodies.length - 1]), passage);
      if (!expr || ![...costates.values()].some((name) => symbolsOf(expr).has(name))) continue;
      add('optimal', control, expr, say`The characterisation of ${control}`, passage, phrase);
      break;
    }
  }
  return true;
}

/** Makes claims of the adjoint equations of a controlled system, and of each control's characterisation. */
export function tieOptimality(paper: PaperReading): void {
  const controlled = paper.models.filter(({ version }) => version.kind.control);
  for (const system of paper.adjoints) {
    const [model] = byNearness(system.first, controlled);
    if (model && tieSystem(system, model, paper)) continue;
    const { at, place } = system.first;
    paper.notes.push({ message: say`${at}: the adjoint equations of an optimal control were left out.`, place });
  }
}
