import { say } from '../../language/say.ts';
import type { Expr } from '../../math/expression.ts';
import { CUES, cue } from '../languages/cues.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { UNREAD_MARK } from '../notation/characters.ts';
import { type Passage, wordsOf } from '../passages.ts';
import type { Family } from '../tying/families.ts';
import type { Candidate } from '../tying/settings.ts';
import type { PrintedSystem } from '../tying/systems.ts';
import { titleOfSystem, titlesIn } from '../tying/titles.ts';
import type { Version } from '../tying/version.ts';
import type { Unread } from '../unread.ts';

export interface DraftClaim {
  /** The start of its id. */
  kind: string;
  says: string;
  label: string;
  passage: Passage;
  /** Where it starts in its passage. */
  offset?: number;
  /** Left out, the words of its passage. */
  quote?: string;
  scenario?: Pick<Candidate, 'set' | 'label'>;
  /** Why a mismatch would prove nothing. */
  doubt?: string;
  /** How else it could be read, which counts until something bears the reading out. */
  rival?: string;
  /** Whether the engine has borne it out. */
  holds: boolean;
}

/** A formula for a reproduction number that was tied to a model. */
export interface TiedFormula {
  name: string;
  expr: Expr;
  claim: DraftClaim;
}

/** One model of a paper, and what is gathered about it. */
export interface ModelReading {
  family: Family;
  version: Version;
  claims: DraftClaim[];
  formulas: TiedFormula[];
  /** Where the paper prints matrices that agree with the system. */
  matrices: Passage[];
  /** What bears the reading out, beyond its claims. */
  support: Set<string>;
}

/** What the steps that tie results to models share. */
export interface PaperReading {
  mentions: Mentions;
  models: ModelReading[];
  /** Systems that were not read, though a result may be about them. */
  foreign: PrintedSystem[];
  adjoints: PrintedSystem[];
  /** Results that were found, and that no claim restates. */
  leftOut: (Unread & { count: number })[];
  /** What else was not read, or was set aside as no result of this paper. */
  notes: Unread[];
}

export function leaveOut({ leftOut }: PaperReading, { at, place }: Passage, reason: string, count = 1): undefined {
  leftOut.push({ message: `${at}: ${reason}`, place, count });
}

/** Whether two models can have different R0s. A fractional or noisy form often has the same right sides. */
export const differ = (...models: ModelReading[]): boolean =>
  new Set(models.map(({ version: { draft } }) => JSON.stringify([draft.equations, draft.definitions, draft.dfe])))
    .size > 1;

const systemsOf = ({ family }: ModelReading): PrintedSystem[] => [...family.printings, ...family.forms];

const REFERENCE = new RegExp(
  String.raw`\b${cue('equation')}(?: given by| in)? ?\(?([A-Z]?\d+(?:\.\d+)?)[a-z]?\b`,
  'gi',
);

const titleOf = ({ version }: ModelReading): string | undefined => titleOfSystem(version.choices.system);

/** The model that a passage names, by its title or by the number of one of its equations. */
export function namedBy(passage: Passage, models: ModelReading[]): ModelReading | undefined {
  const numbers = [...wordsOf(passage).matchAll(REFERENCE)].map(([, number]) => number);
  const isNamed = ({ equations }: PrintedSystem): boolean =>
    equations.some((equation) =>
      equation.passage.number?.split(' ').some((number) => numbers.includes(number.replace(/[a-z]$/, ''))),
    );
  const titles = models.some(titleOf) ? titlesIn(wordsOf(passage)) : [];
  const [only, rival] = models.filter((model) =>
    titles.length > 0 ? titles.includes(titleOf(model) ?? '') : systemsOf(model).some(isNamed),
  );
  return rival ? undefined : only;
}

/** The models that a passage could be about, the likeliest first: the one it names, then the last that was printed before it. */
export function byNearness(passage: Passage, models: ModelReading[]): ModelReading[] {
  const named = namedBy(passage, models);
  const cost = (model: ModelReading): number =>
    model === named
      ? -1
      : Math.min(
          ...systemsOf(model).map(({ first }) =>
            first.order <= passage.order ? passage.order - first.order : 1e6 - model.version.model.states.length,
          ),
        );
  return [...models].sort((a, b) => cost(a) - cost(b));
}

/** The same, but only the one that it names, if it is more than a form of another. */
export function modelsFor(passage: Passage, models: ModelReading[]): ModelReading[] {
  const named = namedBy(passage, models);
  return named?.version.openness ? [named] : byNearness(passage, models);
}

/** Whether a sentence, or what leads up to it, was not read whole. What is missing may set a value. */
function followsGap(passage: Passage, { text }: Mentions): boolean {
  const earlier = text.passages.find(
    ({ order, paragraph }) => order === passage.order - 1 && paragraph === passage.paragraph,
  );
  return (
    UNREAD_MARK.test(`${earlier?.plain} ${wordsOf(passage)}`) ||
    text.gaps.some(({ what, order }) => what === 'formula' && order === passage.order - 1)
  );
}

/** Why a mismatch with a model proves nothing, whatever is claimed: it was not read whole, or may not be the one meant. */
export function doubtAbout(
  model: ModelReading,
  passage: Passage,
  { models, foreign, mentions }: PaperReading,
  isFormula = false,
): string | undefined {
  const { dynamics, choices } = model.version;
  const [trouble] = dynamics.troubles;
  if (trouble) return say`The system was not read whole. ${trouble.message}`;
  if (followsGap(passage, mentions)) return say`Something just before it, or in its sentence, could not be read.`;
  if (namedBy(passage, models) === model) return undefined;
  const [title] = titlesIn(wordsOf(passage));
  if (title && titleOf(model) && title !== titleOf(model)) return say`It may be about Model ${title}.`;
  const last = Math.max(...systemsOf(model).map(({ first }) => (first.order <= passage.order ? first.order : -1)));
  // A fractional form of the same system has the same threshold, in the same symbols.
  const isRival = ({ states, equations }: PrintedSystem): boolean =>
    states.some((state) => /^[SsIi]/.test(state)) &&
    !(isFormula && equations[0].kind === 'fractional' && states.every((state) => dynamics.rates.has(state)));
  const rivals = foreign.filter((system) => isRival(system) && system.first.order > last);
  const between = rivals.findLast(({ first }) => first.order < passage.order) ?? (last < 0 ? rivals[0] : undefined);
  if (between) return say`It may be about the system at ${between.first.at}, which was not read.`;
  return models.length > 1 && CUES.textbook.test(choices.system.first.lead) && passage.order - last > 30
    ? say`The system is introduced as a textbook one, and the result may be about another.`
    : undefined;
}
