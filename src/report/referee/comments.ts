import type { Finding } from '../../audit/results.ts';
import { unique } from '../../math/collections.ts';
import { counted, listed } from '../../model/numbers.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import { type Folded, isHeldBack, MAYBE_MISREAD, someOf } from '../draft.ts';
import { titleOf } from '../headline.ts';
import { piecesOf } from '../quote.ts';
import type { Block, Comment } from './outline.ts';

const MOST_PLACES = 8;

const REQUESTS: Record<string, [string, string]> = {
  'implausible-rate': ['A value is far from usual', 'Could the authors check this value and its unit?'],
  'flow-imbalance': ['A flow does not balance', 'Could the authors check these terms?'],
  'variants-disagree': [
    'Two versions of the system differ',
    'It would help to say which version was analysed, and to print only that.',
  ],
  'negative-state': ['A state is negative', 'Could the authors check the initial values and the terms involved?'],
  'unit-mismatch': ['Units do not agree', 'Could the authors check the units in the table?'],
  'missing-input': ['Some values are not given', 'Giving them would let readers repeat the simulations.'],
  'unused-parameter': ['A parameter is not used', 'It may be missing from an equation, or could leave the table.'],
};

/** In a draft a value may be missing from our reading alone. */
const DRAFT_REQUESTS: typeof REQUESTS = {
  ...REQUESTS,
  'missing-input': [
    'We did not find some values',
    'If the manuscript does not give them, doing so would let readers repeat the simulations.',
  ],
};

export const named = ({ label, id, at }: ClaimView): string => `${label ?? `Claim ${id}`}${at ? ` (${at})` : ''}`;

function requestOn(claim: ClaimView): string {
  if (isHeldBack(claim)) return MAYBE_MISREAD;
  if (claim.verdict === 'undetermined')
    return 'This is no objection to the claim, but more detail would let it be checked.';
  return claim.impact === 'conclusion'
    ? 'Since a conclusion rests on this, could the authors check it, and show the calculation?'
    : 'Could the authors check this?';
}

/** The paper's words, and what we take them to state. */
function statement(claim: ClaimView, { scenarios }: Dossier): Block[] {
  const { quote, tex, shown } = claim;
  const scenario = scenarios.find((candidate) => candidate.id === claim.scenario);
  const computed = shown.length > 1 ? `(${shown.join(', ')})` : shown[0];
  return [
    ...(quote ? ['The manuscript says:', { quote: piecesOf(quote) }] : []),
    `We read ${quote ? 'this' : 'the manuscript'} as stating${scenario ? `, for “${scenario.label}”` : ''}:`,
    isHeldBack(claim) && computed ? { printed: tex, computed } : { tex },
  ];
}

/** What we found of a claim, what might explain it, and what we ask. */
export function remarkOn(claim: ClaimView, dossier: Dossier): string {
  const { message, causes, verdict, id } = claim;
  if (verdict === 'reproduced' || verdict === 'approximate') return message;
  const explanations = causes
    .filter((cause) => !dossier.sharedCauses.some((shared) => shared.id === cause.id && shared.explains.includes(id)))
    .slice(0, 2)
    .map((cause) => `A possible explanation is this. ${cause.message}`);
  return [message, ...explanations, requestOn(claim)].join(' ');
}

export const onClaim = (claim: ClaimView, dossier: Dossier): Comment => ({
  title: `${isHeldBack(claim) ? 'Worth a look: ' : ''}${named(claim)}`,
  blocks: [
    ...statement(claim, dossier),
    remarkOn(claim, dossier),
    ...(claim.reply ? [`The authors have replied: ${claim.reply}`] : []),
  ],
});

export const onSharedCauses = ({ sharedCauses }: Dossier, claims: ClaimView[]): Comment[] =>
  sharedCauses.map(({ message, explains }) => ({
    title: `One change would explain ${explains.length} results`,
    blocks: [
      `${message} That would account for: ${listed(claims.filter(({ id }) => explains.includes(id)).map(named))}. We offer it only as a possibility.`,
    ],
  }));

export function onFindings(findings: Finding[], unreviewed = false): Comment[] {
  return Object.entries(unreviewed ? DRAFT_REQUESTS : REQUESTS).flatMap(([rule, [title, request]]) => {
    const own = findings.filter((finding) => finding.rule === rule);
    const messages = own.map(({ message }) => message).join(' ');
    if (own.length === 0) return [];
    return own.every(isHeldBack)
      ? {
          title: `Worth a look: ${titleOf(rule)}`,
          blocks: [`Our reading gives the following. ${messages} ${MAYBE_MISREAD}`],
        }
      : { title, blocks: [`${messages} ${request}`] };
  });
}

/** One comment for all the claims that were folded away. */
export function onUndecided(folded: Folded<ClaimView>[]): Comment[] {
  const count = folded.flatMap(({ claims }) => claims).length;
  if (count === 0) return [];
  const items = folded.map(({ claims, reason }) => {
    const places = someOf(unique(claims.map(({ at, label, id }) => at ?? label ?? id)), MOST_PLACES);
    return `${counted(claims.length, 'result')} (${places}). ${reason}`;
  });
  return [
    {
      title: `We could not decide ${count} further results`,
      blocks: [{ items }, 'This is no objection to them. What they need may stand in a part that we did not read.'],
    },
  ];
}
