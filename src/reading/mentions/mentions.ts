import { groupBy } from '../../math/collections.ts';
import { CUES } from '../languages/cues.ts';
import { type Atom, within } from '../notation/atom.ts';
import { Lexicon } from '../notation/lexicon.ts';
import type { Context } from '../notation/name-use.ts';
import { isClock, nameIn, spelledName } from '../notation/names.ts';
import type { Passage, Text } from '../passages.ts';
import { type StatedConclusion, statedConclusions } from './conclusions.ts';
import { type StatedCost, statedCosts } from './costs.ts';
import { type Equation, equationsIn } from './derivatives.ts';
import { descriptionsIn } from './descriptions.ts';
import { type Equality, equalitiesIn } from './equalities.ts';
import { withFitsApart } from './fits.ts';
import { writeOutGroups } from './indices.ts';
import { writeOutJointSubscripts } from './joint-subscripts.ts';
import { kernelsIn, withoutKernels } from './kernels.ts';
import { type StatedMatrix, statedMatrices } from './matrices.ts';
import { driftAndNoise } from './noise.ts';
import { type StatedPoint, statedPoints } from './points.ts';
import { ReproductionNames, reproductionIn, type StatedFormula, type StatedNumber } from './reproduction.ts';
import { derivedStarts } from './starts.ts';
import { cellNames } from './table-cells.ts';
import { type Column, type Entry, tableMentions } from './tables.ts';
import { type Given, inOrder, valuesIn } from './values.ts';

/** All that a paper says which may matter, and where. Nothing here is decided yet. */
export interface Mentions extends Context {
  text: Text;
  equations: (Equation & { name: string })[];
  equalities: ReadonlyMap<string, Equality[]>;
  /** The values outside tables, in order. */
  givens: Given[];
  columns: Column[];
  entries: ReadonlyMap<string, Entry[]>;
  names: ReproductionNames;
  formulas: StatedFormula[];
  numbers: StatedNumber[];
  points: StatedPoint[];
  conclusions: StatedConclusion[];
  matrices: StatedMatrix[];
  costs: StatedCost[];
}

/** The cells of a table that only lays out formulas, row by row. A cell that starts with a relation goes on from the last. */
function formulaCells({ grids }: Text): Passage[] {
  return grids.flatMap(({ rows }) =>
    rows.flatMap((row) =>
      [...new Set(row)].filter(({ phrases }) => phrases.some(({ relations }) => relations.length > 0)),
    ),
  );
}

/** The functions that a paper only describes, by a condition such as `β'(N) ≤ 0`, each with its argument. */
function differentiated(passages: Passage[]): [string, string][] {
  return passages.flatMap(({ phrases }) =>
    phrases.flatMap(({ sides: [left], relations: [relation = ''] }): [string, string][] => {
      const written = left[0]?.primes > 0 && /^[<>]/.test(relation) ? nameIn(left) : undefined;
      const formal = written?.args?.length === 1 && !isClock(written.args[0]) && nameIn(written.args[0])?.name;
      return written && formal ? [[written.name.replace(/'+$/, ''), formal]] : [];
    }),
  );
}

function lexiconOf(text: Text, equations: Equation[], equalities: Equality[]): Lexicon {
  const alone = text.passages.flatMap(({ phrases }) => phrases.flatMap(({ sides }) => nameIn(sides[0])?.name ?? []));
  const tabled = text.grids.map(({ rows }) =>
    rows.flat().flatMap((cell) => cellNames(cell).subjects.map(({ name }) => name)),
  );
  const lettersIn = (atoms: Atom[]): string[] =>
    within(atoms)
      .filter(({ kind }) => kind === 'letter')
      .map((atom) => spelledName([atom]));
  const displays = text.passages
    .filter(({ kind }) => kind === 'display')
    .map(({ phrases }) => lettersIn(phrases.flatMap(({ sides }) => sides.flat())));
  const states = equations.map(({ state }) => nameIn(state, true)?.name ?? '');
  const lexicon = new Lexicon(
    [...states, ...alone, ...tabled.flat(), ...equalities.map(({ name }) => name)],
    [equations.flatMap(({ right, state }) => lettersIn([...state, ...right])), ...tabled, ...displays],
  );
  for (const { name, formals } of equalities)
    if (formals.length > 0) lexicon.functions.set(lexicon.spelling(name), formals);
  for (const [name, formal] of differentiated(text.passages))
    if (!states.includes(name) && !lexicon.functions.has(name)) lexicon.functions.set(name, [formal]);
  lexicon.hasPulses = text.passages.some(({ plain }) => plain.includes('Dirac'));
  for (const [first, ...rest] of text.grids.flatMap(({ rows }) => rows))
    if (/^[A-Z]{2,4}$/.test(first?.plain.trim()) && rest.some(({ plain }) => /^\s*\d/.test(plain)))
      lexicon.acronyms.add(first.plain.trim());
  for (const { order = [] } of equations) {
    const name = nameIn(order)?.name;
    if (name) lexicon.orders.add(lexicon.spelling(name));
  }
  return lexicon;
}

/** The equations with their noise set apart, and with each distributed delay that R0 does not depend on taken out. */
function deterministic(equations: Equation[], passages: Passage[]): Equation[] {
  const states = new Set(equations.map(({ state }) => nameIn(state, true)?.name ?? ''));
  const [speaksOfNoise, kernels] = [passages.some(({ plain }) => CUES.noise.test(plain)), kernelsIn(passages)];
  return equations.map((equation) => {
    const inDifferentials = equation.kind === 'stochastic';
    const { drift = equation.right, noise = [] } =
      inDifferentials || speaksOfNoise ? driftAndNoise(equation.right, inDifferentials, states) : {};
    const present = withoutKernels(drift, kernels);
    return { ...equation, right: present ?? drift, noise, distributed: !!present };
  });
}

export function mentionsIn(text: Text): Mentions {
  const { passages } = text;
  const withCells = [...passages, ...formulaCells(text)].sort((a, b) => a.order - b.order);
  writeOutGroups(withCells);
  const printed = deterministic(equationsIn(withCells), passages);
  writeOutJointSubscripts(passages, printed);
  const lexicon = lexiconOf(text, printed, equalitiesIn(passages));
  const equations = printed.map((equation) => ({
    ...equation,
    name: lexicon.spelling(nameIn(equation.state, true)?.name ?? ''),
  }));
  // A lone derivative, such as that of a Lyapunov function, makes no state.
  const isAccompanied = ({ passage }: Equation, i: number): boolean =>
    equations.length === 1 ||
    [equations[i - 1], equations[i + 1]].some(
      (other) => other && other.name !== equations[i].name && Math.abs(other.passage.order - passage.order) < 12,
    );
  const context = { lexicon, states: new Set(equations.filter(isAccompanied).map(({ name }) => name)) };
  const tables = text.grids.map((grid) => tableMentions(withFitsApart(grid), context));
  const columns = tables.flatMap((table) => table.columns);
  const equalities = equalitiesIn(withCells, lexicon);
  const givens = valuesIn(
    passages,
    equalities.filter(({ passage }) => passage.kind !== 'cell'),
    context,
  );
  const tabled = columns.flatMap((column) => (column.ofIndices ? [] : column.givens));
  const starts = derivedStarts(equalities, [...givens, ...tabled], context);
  const names = new ReproductionNames(passages, context.states);
  return {
    ...context,
    text,
    equations,
    equalities: groupBy(equalities, ({ name }) => name),
    givens: [...givens, ...starts].sort(inOrder),
    columns,
    entries: groupBy(
      [...tables.flatMap(({ entries }) => entries), ...descriptionsIn(passages, lexicon)],
      ({ name }) => name,
    ),
    names,
    ...reproductionIn(passages, columns, names, context),
    points: statedPoints(passages),
    conclusions: statedConclusions(passages),
    matrices: statedMatrices(passages),
    costs: statedCosts(passages),
  };
}
