// The referee's report cut into comments, each in plain words and with its place on the paper's pages.

import type { Region, Transcript } from '../../document/transcript.ts';
import { say } from '../../language/say.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import { marked } from '../../model/numbers.ts';
import type { Item } from '../../reading/draft/item.ts';
import type { Mark } from '../../reading/draft/marks.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import { isHeldBack, shownNotation } from '../draft.ts';
import { capitalised, type Standing, standingOf, standingWord } from '../headline.ts';
import { onFindings, onSharedCauses, remarkOn } from '../referee/comments.ts';
import type { Block, Comment, Outline } from '../referee/outline.ts';
import { claimName } from '../sections/claims.ts';
import { plainText } from '../terminal.ts';
import { withGroupedDigits } from '../typeset.ts';
import { markOfFinding } from './finding-marks.ts';
import { regionsOf } from './regions.ts';

export type Subject = Standing | 'finding' | 'not read' | 'summary';

export function subjectWord(subject: Subject): string {
  if (subject === 'finding') return say`finding`;
  if (subject === 'not read') return say`not read`;
  return subject === 'summary' ? say`summary` : standingWord(subject);
}

export interface PdfComment {
  subject: Subject;
  text: string;
  /** None where it has no place. */
  regions: Region[];
}

export interface MarkedModel {
  dossier: Dossier;
  marks: Mark[];
}

const inSymbols = (formula: string): string =>
  formula.replace(/[A-Za-z][A-Za-z\d]*(_[A-Za-z\d]+)?/g, nameToUnicode).replace(/(?<![\^{*])\*/g, '·');

const inWords = (message: string): string =>
  plainText(message.replace(/`([^`]+)`/g, (_all, formula) => inSymbols(formula)));

function paragraphOf(block: Block): string {
  if (typeof block === 'string') return withGroupedDigits(inWords(block));
  return 'verbatim' in block ? plainText(block.verbatim.filter((piece) => typeof piece === 'string').join('')) : '';
}

const paragraphs = (parts: (Block | undefined)[]): string =>
  parts
    .map((part) => part && paragraphOf(part))
    .filter(Boolean)
    .join('\n\n');

/** A comment holds no typeset maths, so a formula stays in the notation of the draft. */
function readingOf({ statement, says }: ClaimView): string {
  if (statement && !statement.formula) return `“${statement.name}”`;
  return marked(shownNotation(says));
}

const textOf = ({ title, blocks }: Comment): string => paragraphs([`${title}.`, ...blocks]);

function claimText(claim: ClaimView, dossier: Dossier): string {
  const setting = dossier.scenarios.find(({ id }) => id === claim.scenario);
  return paragraphs([
    `${capitalised(standingWord(standingOf(claim)))}: ${claimName(claim)}.`,
    setting
      ? say`We read this as ${readingOf(claim)}, for “${setting.label}”.`
      : say`We read this as ${readingOf(claim)}.`,
    remarkOn(claim, dossier),
  ]);
}

function commentsOnModel({ dossier, marks }: MarkedModel, transcript: Transcript): PdfComment[] {
  const at = (mark: Mark | undefined): Region[] => (mark ? regionsOf(mark, transcript) : []);
  const placeOf = (kind: Item['kind'], name: string): Region[] =>
    at(marks.find((mark) => mark.kind === kind && mark.name === name));
  const unread = dossier.coverage.unread.map((remark) => ({ remark, regions: placeOf('unread', remark) }));
  const unplaced = unread.flatMap(({ remark, regions }) => (regions.length > 0 ? [] : [remark]));
  const notRead = (remarks: string[], regions: Region[]): PdfComment[] =>
    remarks.length > 0
      ? [{ subject: 'not read', text: textOf({ title: say`Not read`, blocks: remarks }), regions }]
      : [];
  return [
    ...dossier.claims.map((claim) => ({
      subject: standingOf(claim),
      text: claimText(claim, dossier),
      regions: placeOf('claim', claim.id),
    })),
    ...dossier.findings.flatMap((finding) =>
      onFindings([finding], dossier.unreviewed).map(
        (comment): PdfComment => ({
          subject: isHeldBack(finding) ? 'worth a look' : 'finding',
          text: textOf(comment),
          regions: at(markOfFinding(finding, dossier, marks)),
        }),
      ),
    ),
    ...onSharedCauses(dossier, dossier.claims).map(
      (comment): PdfComment => ({ subject: 'finding', text: textOf(comment), regions: [] }),
    ),
    ...unread.flatMap(({ remark, regions }) => (regions.length > 0 ? notRead([remark], regions) : [])),
    ...notRead(unplaced, []),
  ];
}

export function pdfComments(
  { title, opening, parts }: Outline,
  models: MarkedModel[],
  transcript: Transcript,
): PdfComment[] {
  const summary = paragraphs([
    { verbatim: [title] },
    ...opening,
    ...parts.flatMap((part) => [part.title, ...part.opening]),
  ]);
  return [
    { subject: 'summary', text: summary, regions: [] },
    ...models.flatMap((model, i) =>
      commentsOnModel(model, transcript).map((comment) =>
        parts[i].title ? { ...comment, text: `${comment.text}\n\n${say`This is about ${parts[i].title}.`}` } : comment,
      ),
    ),
  ];
}
