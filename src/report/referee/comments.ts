import { type Finding, isConfirmed } from '../../audit/results.ts';
import { phrase, say, translated } from '../../language/say.ts';
import { unique } from '../../math/collections.ts';
import { counted, listed } from '../../model/numbers.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import { type Folded, isHeldBack, MAYBE_MISREAD, someOf } from '../draft.ts';
import { titleOf } from '../headline.ts';
import { type Piece, piecesOf } from '../quote.ts';
import { claimName, pointText } from '../sections/claims.ts';
import type { Block, Comment } from './outline.ts';

const MOST_PLACES = 8;

const REQUESTS: Record<string, [string, string]> = {
  'implausible-rate': [phrase('A value is far from usual'), phrase('Could the authors check this value and its unit?')],
  'flow-imbalance': [phrase('A flow does not balance'), phrase('Could the authors check these terms?')],
  'variants-disagree': [
    phrase('Two versions of the system differ'),
    phrase('It would help to say which version was analysed, and to print only that.'),
  ],
  'negative-state': [
    phrase('A state is negative'),
    phrase('Could the authors check the initial values and the terms involved?'),
  ],
  'unit-mismatch': [phrase('Units do not agree'), phrase('Could the authors check the units in the table?')],
  'missing-input': [
    phrase('Some values are not given'),
    phrase('Giving them would let readers repeat the simulations.'),
  ],
  'unused-parameter': [
    phrase('A parameter is not used'),
    phrase('It may be missing from an equation, or could leave the table.'),
  ],
};

/** In a draft a value may be missing from our reading alone. */
const DRAFT_REQUESTS: typeof REQUESTS = {
  ...REQUESTS,
  'missing-input': [
    phrase('We did not find some values'),
    phrase('If the manuscript does not give them, doing so would let readers repeat the simulations.'),
  ],
};

export const named = (claim: ClaimView): string => `${claimName(claim)}${claim.at ? ` (${claim.at})` : ''}`;

function requestOn(claim: ClaimView): string {
  if (isHeldBack(claim)) return translated(MAYBE_MISREAD);
  if (claim.verdict === 'undetermined')
    return say`This is no objection to the claim, but more detail would let it be checked.`;
  return claim.impact === 'conclusion'
    ? say`Since a conclusion rests on this, could the authors check it, and show the calculation?`
    : say`Could the authors check this?`;
}

/** A claim as the words that lead up to its formula, and that formula. It may lack either. */
export function statedIn({ statement, tex }: ClaimView): [words: Piece[], formula?: string] {
  const { words, formula } = statement ?? { words: '', formula: tex };
  return [words.split('$').flatMap((part, i): Piece[] => (!part ? [] : [i % 2 === 0 ? part : { tex: part }])), formula];
}

/** The paper's words, and what we take them to state. */
function statement(claim: ClaimView, { scenarios }: Dossier): Block[] {
  const { quote, shown } = claim;
  const [words, tex] = statedIn(claim);
  const scenario = scenarios.find((candidate) => candidate.id === claim.scenario);
  const computed = pointText(shown);
  const read = quote ? say`We read this as stating` : say`We read the manuscript as stating`;
  const lead = `${scenario ? say`${read}, for “${scenario.label}”` : read}:`;
  return [
    ...(quote ? [say`The manuscript says:`, { quote: piecesOf(quote) }] : []),
    lead,
    ...(words.length > 0 ? [{ verbatim: tex ? words : ['“', ...words, '”.'] }] : []),
    ...(tex ? [isHeldBack(claim) && computed ? { printed: tex, computed } : { tex }] : []),
  ];
}

/** What we found of a claim, what might explain it, and what we ask. */
export function remarkOn(claim: ClaimView, dossier: Dossier): string {
  const { message, causes, id } = claim;
  if (isConfirmed(claim)) return message;
  const explanations = causes
    .filter((cause) => !dossier.sharedCauses.some((shared) => shared.id === cause.id && shared.explains.includes(id)))
    .slice(0, 2)
    .map((cause) => `${say`A possible explanation is this.`} ${cause.message}`);
  return [message, ...explanations, requestOn(claim)].join(' ');
}

export const onClaim = (claim: ClaimView, dossier: Dossier): Comment => ({
  title: isHeldBack(claim) ? say`Worth a look: ${named(claim)}` : named(claim),
  blocks: [
    ...statement(claim, dossier),
    remarkOn(claim, dossier),
    ...(claim.reply ? [say`The authors have replied: ${claim.reply}`] : []),
  ],
});

export const onSharedCauses = ({ sharedCauses }: Dossier, claims: ClaimView[]): Comment[] =>
  sharedCauses.map(({ message, explains }) => ({
    title: say`One change would explain ${explains.length} results`,
    blocks: [
      `${message} ${say`That would account for: ${listed(claims.filter(({ id }) => explains.includes(id)).map(named))}. We offer it only as a possibility.`}`,
    ],
  }));

export function onFindings(findings: Finding[], unreviewed = false): Comment[] {
  return Object.entries(unreviewed ? DRAFT_REQUESTS : REQUESTS).flatMap(([rule, [title, request]]) => {
    const own = findings.filter((finding) => finding.rule === rule);
    const messages = own.map(({ message }) => message).join(' ');
    if (own.length === 0) return [];
    return own.every(isHeldBack)
      ? {
          title: say`Worth a look: ${titleOf(rule)}`,
          blocks: [`${say`Our reading gives the following.`} ${messages} ${translated(MAYBE_MISREAD)}`],
        }
      : { title: translated(title), blocks: [`${messages} ${translated(request)}`] };
  });
}

/** One comment for all the claims that were folded away. */
export function onUndecided(folded: Folded<ClaimView>[]): Comment[] {
  const count = folded.flatMap(({ claims }) => claims).length;
  if (count === 0) return [];
  const items = folded.map(({ claims, reason }) => {
    const places = someOf(unique(claims.map((claim) => claim.at ?? claimName(claim))), MOST_PLACES);
    return `${counted(claims.length, 'result')} (${places}). ${reason}`;
  });
  return [
    {
      title: say`We could not decide ${count} further results`,
      blocks: [{ items }, say`This is no objection to them. What they need may stand in a part that we did not read.`],
    },
  ];
}
