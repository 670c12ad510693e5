import { isConfirmed } from '../../audit/results.ts';
import { currentLanguage } from '../../language/language.ts';
import { say, translated } from '../../language/say.ts';
import { counted, formatNumber } from '../../model/numbers.ts';
import { citationText } from '../citation.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import { AUTOMATIC, countsOf, countsText, foldUndecided, isHeldBack } from '../draft.ts';
import { headlineOf, modelTitle, mostSeriousFirst } from '../headline.ts';
import { formulaIn, type Piece, piecesOf } from '../quote.ts';
import { tallyText } from '../terminal.ts';
import { named, onClaim, onFindings, onSharedCauses, onUndecided, statedIn } from './comments.ts';
import type { Comment, Outline, Part } from './outline.ts';

const MOST_UNFOLDED = 8;

function commentsOn(claims: ClaimView[], dossier: Dossier): Comment[] {
  const { findings, unreviewed } = dossier;
  const { shown, folded } = foldUndecided(claims, unreviewed);
  const about = (wanted: (claim: ClaimView) => boolean): Comment[] =>
    shown.filter(wanted).map((claim) => onClaim(claim, dossier));
  return [
    ...about(({ impact }) => impact === 'conclusion'),
    ...onFindings(findings.filter(({ impact }) => impact)),
    ...onSharedCauses(dossier, claims),
    ...about(({ impact }) => impact === 'value'),
    ...about(isHeldBack),
    ...onFindings(findings.filter(isHeldBack)),
    ...onFindings(
      findings.filter((finding) => !finding.impact && !isHeldBack(finding)),
      unreviewed,
    ),
    ...about((claim) => claim.verdict === 'undetermined' && !isHeldBack(claim)),
    ...onUndecided(folded),
  ];
}

const quoted = (pieces: Piece[]): Piece[] => (formulaIn(pieces) ? pieces : ['“', ...pieces, '”']);

function confirmed(claims: ClaimView[]): Comment[] {
  const held = claims.filter(isConfirmed);
  if (held.length === 0) return [];
  const name = (claim: ClaimView): string =>
    claim.verdict === 'approximate' ? say`${named(claim)}, approximately` : named(claim);
  const inFull = (claim: ClaimView): Piece[] => {
    const [words, tex] = statedIn(claim);
    // A claim with no formula may be said in full by its name.
    if (!tex && !claim.label)
      return [name(claim), ...(claim.quote ? [': ', ...quoted(piecesOf(claim.quote))] : []), '.'];
    return [
      `${name(claim)}: `,
      ...(claim.quote ? [...quoted(piecesOf(claim.quote)), `, ${say`which we read as`} `] : []),
      ...(tex ? [{ tex: claim.tex }] : quoted(words)),
      '.',
    ];
  };
  const block = held.some(({ quote, label }) => quote || !label)
    ? { items: held.map(inFull) }
    : `${held.map(name).join('; ')}.`;
  return [{ title: say`What we confirm`, blocks: [block] }];
}

function notRead({ unreviewed, coverage: { unread } }: Dossier): Comment[] {
  if (!unreviewed || unread.length === 0) return [];
  const foldedAs = unread.length > MOST_UNFOLDED ? counted(unread.length, 'item') : undefined;
  return [{ title: say`What was not read`, blocks: [{ items: unread, foldedAs }] }];
}

function forReference({ derivation, scenarios: [printed] }: Dossier): Comment[] {
  if (typeof derivation === 'string' || !derivation.r0) return [];
  const method =
    printed.r0 === null
      ? say`By the next-generation matrix`
      : say`By the next-generation matrix, R0 is ${formatNumber(printed.r0)} at the printed values. In symbols`;
  const lead = `${derivation.closed ? method : say`${method}, with a bar on disease-free values`}:`;
  return [{ title: say`For reference`, blocks: [lead, { tex: `\\mathcal{R}_0 = ${derivation.r0}` }] }];
}

function partOn(dossier: Dossier, corrections?: string): Part {
  const claims = mostSeriousFirst(dossier.claims).filter(
    ({ scenario }) => !dossier.scenarios.some(({ id, corrected }) => corrected && id === scenario),
  );
  const [headline, verdicts] = [headlineOf(dossier).text, tallyText(claims)];
  const caveat = say`A difference may come from a misprint or from our own reading, and we would be glad to be corrected.`;
  return {
    opening: [
      ...(dossier.unreviewed
        ? [`${headline} ${caveat}`, say`In all: ${countsText(countsOf(dossier.coverage))}. The verdicts: ${verdicts}.`]
        : [
            `${say`We entered the equations and values as printed, and recomputed what the manuscript reports: ${verdicts}.`} ${headline} ${caveat}`,
          ]),
      ...(dossier.firstFailure ? [dossier.firstFailure.message] : []),
      ...(corrections ? [corrections] : []),
    ],
    comments: commentsOn(claims, dossier),
    closing: [...confirmed(claims), ...notRead(dossier), ...forReference(dossier)],
    notation: dossier.notation,
  };
}

/** The report on a paper, from the dossiers of its models, and what a person corrected in each. */
export function outlineOf(dossiers: Dossier[], corrections: (string | undefined)[] = []): Outline {
  const [{ paper, title }] = dossiers;
  const { notice } = currentLanguage();
  const several = dossiers.length > 1;
  return {
    title: `${several ? say`Comments on the models` : say`Comments on the model`}: ${paper.title ?? title}`,
    opening: [
      ...(dossiers.some(({ unreviewed }) => unreviewed)
        ? [
            `${say`Unreviewed draft.`} ${translated(AUTOMATIC)} ${say`Check the transcription before sending these comments.`}`,
          ]
        : []),
      ...(notice ? [notice] : []),
      ...(paper.authors.length > 0 ? [{ verbatim: [`${citationText(paper)}.`] }] : []),
      ...(several ? [say`We found ${dossiers.length} models in the manuscript, and take them in turn.`] : []),
    ],
    parts: dossiers.map((dossier, i) => ({
      ...partOn(dossier, corrections[i]),
      title: several ? modelTitle(dossier, i) : undefined,
    })),
  };
}
