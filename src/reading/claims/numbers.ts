import { fitOf } from '../../audit/digits.ts';
import { say, withDecimalMark } from '../../language/say.ts';
import { numeralText } from '../../math/print.ts';
import { type StatedNumber, shownName } from '../mentions/reproduction.ts';
import { shownLabel } from '../mentions/tables.ts';
import { isBackground } from '../passages.ts';
import { placed, saysOf } from '../proof/numbers.ts';
import { needsOf } from '../proof/trials.ts';
import { type Candidate, keyOf } from '../tying/settings.ts';
import { distinct, type Source } from '../tying/sources.ts';
import { isForOthers } from '../tying/titles.ts';
import {
  byNearness,
  type DraftClaim,
  differ,
  leaveOut,
  type ModelReading,
  namedBy,
  type PaperReading,
} from './model-reading.ts';
import { isStochasticThreshold } from './noise.ts';
import { doubtOn, isChosen, isLater, isOthers, type Tied } from './number-doubts.ts';

export const valueLabel = (value: string, name: string): string => say`The value ${value} of ${name}`;

const MOST_NUMBERS = 80;
/** Of those that cannot be computed, a few show what is lacking. */
const MOST_OPEN = 5;

function tieOne(number: StatedNumber, models: ModelReading[], carried?: Source): Tied {
  const rank = (model: ModelReading): number =>
    model.formulas.some(({ name }) => name === number.name) ? 0 : model.formulas.length > 0 ? 1 : 2;
  const named = namedBy(number.passage, models);
  const tries = byNearness(number.passage, models)
    .sort((a, b) => +(b === named) - +(a === named) || rank(a) - rank(b))
    .map((model): Tied => {
      const own = model.formulas.filter(({ name }) => name === number.name);
      const special = own.every(({ claim }) => claim.scenario) ? own[0]?.claim.scenario?.set : undefined;
      return {
        number,
        model,
        ...placed(
          { ...number, carried },
          model.version,
          own.map(({ expr }) => expr),
          special,
        ),
      };
    });
  return tries.find(({ by }) => by === 'equations') ?? tries.find(({ by }) => by) ?? tries[0];
}

/** A section that has turned to another column of a table stays with it, though its later sentences do not say so. */
function withCarried(tied: Tied, all: Tied[]): Tied {
  const { number, model, by } = tied;
  if (by || number.passage.kind === 'caption' || number.column) return tied;
  const carried = all.findLast(
    ({ number: { passage, column }, ...other }) =>
      other.by &&
      other.model === model &&
      !column &&
      passage.order < number.passage.order &&
      passage.sections.join() === number.passage.sections.join(),
  )?.candidate.base;
  return carried?.column ? tieOne(number, [model], carried) : tied;
}

/** Whether two mentions are one number, said again or with fewer digits. */
const repeats = ({ value }: StatedNumber, other: StatedNumber): boolean =>
  !!fitOf(other.value.value, value.value, value) && (value.printed?.digits ?? 0) <= (other.value.printed?.digits ?? 0);

/** The values that a caption lists for its curves, such as several orders, are no part of a setting that R0 is the same at. */
function withoutListed({ number, model: { version }, candidate }: Tied): Candidate {
  const givens = version.inputs.sources.all
    .flatMap(({ givens }) => givens)
    .filter(({ passage }) => passage === number.passage);
  const isListed = (name: string): boolean =>
    !needsOf(version).includes(name) && distinct(givens.filter((given) => given.name === name)).length > 1;
  return { ...candidate, set: new Map([...candidate.set].filter(([name]) => !isListed(name))) };
}

/** Ties each printed value of a reproduction number to a model and a setting. Inputs and others' values are no results. */
export function tieNumbers(paper: PaperReading): void {
  // Where the equations are written in terms of R0, its values are inputs.
  const isInput = (name: string): boolean =>
    paper.models.every(({ version }) => version.dynamics.parameters.includes(name));
  const stated = paper.mentions.numbers.filter(
    ({ name, passage, value, column }) =>
      !isInput(name) &&
      !isStochasticThreshold(name, paper) &&
      value.value > 0 &&
      (column || value.value !== 1) &&
      (!isBackground(passage) || column || passage.kind === 'caption'),
  );
  const isOrphan = ({ column }: StatedNumber): boolean =>
    !!column && paper.models.every(({ version }) => isForOthers(column.grid.caption, version.choices.system));
  for (const number of stated.filter(isOrphan))
    leaveOut(paper, number.passage, say`"${saysOf(number)}" is for a model that was not read.`);
  // A figure may float into the introduction, and only a match shows that it is the paper's own.
  const tried = stated
    .filter((number) => !isOrphan(number))
    .slice(0, 4 * MOST_NUMBERS)
    .map((number) => tieOne(number, paper.models))
    .map((tied, _, all) => withCarried(tied, all))
    .filter(({ number, by }) => by === 'equations' || number.column || !isBackground(number.passage));
  const offered = tried.filter(({ number, by }) => by || (!isOthers(number) && !isChosen(number)));
  const results = offered.filter(({ number, by }) => by || !isLater(number));
  for (const { number } of offered.filter((tied) => !results.includes(tied)))
    leaveOut(
      paper,
      number.passage,
      say`"${saysOf(number)}" is for a later time than the start, and is no value of R0.`,
    );
  const doubts = new Map(
    results.map((tied) => [tied, tied.by === 'equations' ? undefined : doubtOn(tied, results, paper)]),
  );
  const rank = (tied: Tied): number =>
    (tied.by === 'equations' ? 0 : tied.by ? 1 : doubts.get(tied) ? 3 + +(tied.missing.length > 0) : 2) -
    (tied.number.column ? 0.5 : tied.missing.length > 0 && tied.candidate.base?.column ? 0.25 : 0);
  const [kept, surplus]: Tied[][] = [[], []];
  for (const tied of [...results].sort((a, b) => rank(a) - rank(b))) {
    const { number, model, candidate, by, r0 } = tied;
    const isSaid = [...kept, ...surplus].some((other) =>
      by || number.column
        ? (other.number.value.value === number.value.value && keyOf(other.candidate) === keyOf(candidate)) ||
          (!number.column && other.number.value.value === number.value.value)
        : repeats(number, other.number),
    );
    if (isSaid) continue;
    const isFurther =
      !by &&
      !number.column &&
      kept.some((other) => other.by === 'equations' && other.model === model && other.r0 === r0);
    const isOpen = (one: Tied): boolean => Number.isNaN(one.r0);
    if (isFurther)
      leaveOut(
        paper,
        number.passage,
        say`"${saysOf(number)}" is a further value of R0, and its setting was not found.`,
      );
    else
      (kept.length >= MOST_NUMBERS || (isOpen(tied) && kept.filter(isOpen).length >= MOST_OPEN) ? surplus : kept).push(
        tied,
      );
  }
  if (surplus.length > 0)
    leaveOut(
      paper,
      surplus[0].number.passage,
      surplus.length > 1
        ? say`${surplus.length} further values of R0, from here on, were not checked.`
        : say`1 further value of R0, from here on, was not checked.`,
      surplus.length,
    );
  for (const tied of results.filter((one) => kept.includes(one))) {
    const { number, model, by } = tied;
    if (by === 'formula')
      model.support.add(say`The paper's own formula gives its printed ${withDecimalMark(numeralText(number.value))}.`);
    const claim: DraftClaim = {
      kind: 'r0',
      says: saysOf(number),
      label: valueLabel(withDecimalMark(numeralText(number.value)), shownName(number.name)),
      passage: number.passage,
      offset: number.offset,
      scenario: withoutListed(tied),
      holds: by === 'equations',
      doubt: doubts.get(tied),
      rival:
        !by && paper.models.some((other) => differ(other, model)) && namedBy(number.passage, paper.models) !== model
          ? say`The paper prints several systems, and a value of R0 does not name its own.`
          : undefined,
    };
    model.claims.push(
      number.column
        ? { ...claim, quote: `${number.column.label ? `${shownLabel(number.column)}: ` : ''}${number.passage.quote()}` }
        : claim,
    );
  }
  for (const { number } of tried.filter(({ number, by }) => !by && isOthers(number) && !isChosen(number)))
    paper.notes.push({
      message: say`${number.passage.at}: "${saysOf(number)}" stands beside a citation, and was left out as another study's.`,
      place: number.passage.place,
    });
}
