import { toText } from '../math/print.ts';
import type { Input, Model } from '../model/model.ts';
import { plainUnit } from '../model/units.ts';

/** Where an exported model comes from. */
export interface Provenance {
  /** In the place of the model's name. */
  title?: string;
  citation?: string;
  licence?: string;
  /** What else a user should know, such as the values that were changed. */
  remarks?: string[];
}

/** Text on one line, without the characters that end a comment or turn text round. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Cf}\p{Cs}\s]+/gu, ' ').trim();

/** The sentences that credit an export. */
export function creditsOf({ at }: Model, { citation, licence, remarks = [] }: Provenance): string[] {
  return [
    citation && `From: ${citation}`,
    licence && `Licence of the paper: ${licence}`,
    at && `Where the paper prints it: ${at}`,
    ...remarks,
  ].flatMap((line) => (line ? [oneLine(line)] : []));
}

export const unitOf = ({ unit }: Input): string => oneLine(plainUnit(unit ?? ''));

/** An input's value as it stands in the paper, with its unit. */
export const printedValue = (input: Input): string =>
  `${input.value ? toText(input.value) : input.assume} ${unitOf(input)}`.trim();
