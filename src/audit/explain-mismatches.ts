import { completions } from '../analysis/missing.ts';
import { say } from '../language/say.ts';
import { groupBy, unique } from '../math/collections.ts';
import { toText } from '../math/print.ts';
import type { Case, Claim } from '../model/case.ts';
import { markedList } from '../model/numbers.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import type { Change } from './causes/cause.ts';
import { type Comparison, isEquality, readingAt } from './comparison.ts';
import { holds } from './digits.ts';
import { comparisonIn, readingFor } from './judge.ts';
import type { CauseResult, Judgement, SharedCause } from './results.ts';
import { type Match, matchesFor, sidesUnder, widthsOf } from './trials.ts';

/** A match is reported when the chance that it is luck is below this. */
const GREATEST_CHANCE = 0.012;
const MOST_CAUSES = 2;
const MOST_EXPLAINED = 40;

interface Explained {
  causes: Map<Claim, CauseResult[]>;
  shared: SharedCause[];
}

type Hit = Match & { claim: Claim; change: Change };

/** Equally good candidates of one cause, as one result. */
function resultOf(matches: Match[]): CauseResult {
  const [{ cause, candidate }, ...others] = matches;
  const rivals = unique(others.flatMap((other) => other.candidate.symbols)).filter(
    (name) => !candidate.symbols.includes(name),
  );
  const also = rivals.length > 0 ? ` ${say`A like change to ${markedList(rivals, 'or')} gives the same.`}` : '';
  return { id: cause.id, symbols: [...candidate.symbols, ...rivals], message: candidate.message + also };
}

/** The chance that one change fits several claims by luck. The same quantity claimed twice counts once. */
function jointChance(hits: Hit[]): number {
  const byQuantity = groupBy(hits, ({ claim }) => `${claim.scenario.id} ${comparisonIn(claim)?.left.map(toText)}`);
  if (byQuantity.size < 2) return 1;
  const width = ({ claim }: Hit): number =>
    widthsOf(comparisonIn(claim) as Comparison).reduce((a, b) => a * Math.min(1, b / 2), 1);
  return [...byQuantity.values()].reduce((chance, group) => chance * Math.min(...group.map(width)), hits[0].tried);
}

function failsUnder(study: Case, claim: Claim, change: Change): boolean {
  const comparison = comparisonIn(claim);
  if (!comparison || comparison.identity) return false;
  const reading = readingFor(study, claim.scenario);
  const sides = sidesUnder(comparison, readingAt(reading, completions(reading.setting)[0]), change);
  return !sides || !holds(comparison, sides, false);
}

/** The likely slips behind the contradicted claims of a case, and the changes that explain several at once. */
export function explainMismatches(study: Case, judgements: ReadonlyMap<Claim, Judgement>): Explained {
  const withVerdict = (verdict: string): Claim[] =>
    study.claims.filter((claim) => judgements.get(claim)?.verdict === verdict);
  const failed = withVerdict('contradicted');
  const matches = new Map(
    failed.slice(0, MOST_EXPLAINED).map((claim) => {
      const comparison = comparisonIn(claim);
      const explicable = comparison && isEquality(comparison) && !judgements.get(claim)?.needs;
      return [claim, (explicable && unlessDoubted(() => matchesFor(study, claim, comparison, failed))) || []];
    }),
  );
  const hits = [...matches].flatMap(([claim, found]) =>
    found.flatMap((match): Hit[] =>
      'change' in match.candidate ? [{ ...match, claim, change: match.candidate.change }] : [],
    ),
  );
  const joint = [...groupBy(hits, ({ cause, change }) => `${cause.id} ${change.key}`).values()]
    .filter((group) => jointChance(group) < GREATEST_CHANCE)
    .sort((a, b) => b.length - a.length);

  const shared: SharedCause[] = [];
  const first = new Map<Claim, CauseResult>();
  for (const group of joint) {
    if (group.some(({ claim }) => first.has(claim))) continue;
    const explains = group.map(({ claim }) => claim);
    const broken = withVerdict('reproduced').filter((claim) => failsUnder(study, claim, group[0].change));
    // A change that spoils more than it mends is not what the paper did throughout.
    if (broken.length > explains.length) continue;
    const rivals = joint.filter(
      (other) =>
        other[0].cause === group[0].cause &&
        other.length === group.length &&
        other.every(({ claim }) => explains.includes(claim)),
    );
    const result = resultOf(rivals.map(([hit]) => hit));
    const leaves = study.claims.filter(
      (claim) =>
        broken.includes(claim) ||
        (failed.includes(claim) && !explains.includes(claim) && failsUnder(study, claim, group[0].change)),
    );
    shared.push({ ...result, explains: explains.map(({ id }) => id), leaves: leaves.map(({ id }) => id) });
    for (const claim of explains) first.set(claim, result);
  }

  const causes = new Map(
    [...matches].map(([claim, found]) => {
      const own = [
        ...groupBy(
          found.filter(({ chance }) => chance < GREATEST_CHANCE),
          ({ cause }) => cause,
        ).values(),
      ].map(resultOf);
      const lead = first.get(claim);
      return [claim, (lead ? [lead, ...own.filter(({ id }) => id !== lead.id)] : own).slice(0, MOST_CAUSES)];
    }),
  );
  return { causes, shared };
}
