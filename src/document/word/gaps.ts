import { phrase, say, translated } from '../../language/say.ts';
import { typedCaption } from '../captions.ts';
import type { Formula, Unreadable } from '../document.ts';
import type { Flow } from '../flow.ts';
import { UNKNOWN } from './symbol-fonts.ts';

/** A formula, or a picture on a line of its own, before it is known whether it can be read. */
export interface Displayed extends Formula {
  /** In points, if it is a picture. */
  height?: number;
}

export type Draft = Exclude<Flow, Formula> | Displayed;

/** A picture lower than this, in points, is a line or two of text. */
export const TALL = 60;
const FARTHEST = 12;
const REMEDY = phrase('Type it into the model, or retype it in Word with Insert, Equation.');

export const GAPS = {
  uncaptioned: phrase(
    'A picture without a caption was not read. If it is an equation or a table, type it into the model.',
  ),
  inText: (isPicture: boolean, text: string): string => {
    const at = text.indexOf(UNKNOWN);
    const near = `"${text
      .slice(Math.max(0, at - 30), at + 20)
      .replaceAll(UNKNOWN, '□')
      .trim()}"`;
    return isPicture
      ? say`A picture in ${near}, which may be a symbol or a formula, was not read. Check the values near it.`
      : say`A symbol or a formula in ${near} could not be identified. Check the values near it.`;
  },
  inserted: phrase('The paper takes in another file, which was not read. Open the paper in Word, and save it again.'),
};

const isPicture = (item: Draft | undefined): item is Displayed & { height: number } =>
  item?.kind === 'formula' && item.height !== undefined;

/** What the nearest caption in one direction is of, past other panels and their letters. */
function captionFrom(drafts: Draft[], at: number, step: number): string | undefined {
  const own = drafts[at];
  for (let i = at + step; Math.abs(i - at) < FARTHEST; i += step) {
    const item = drafts[i];
    const caption = item?.kind === 'paragraph' ? typedCaption(item) : item;
    if (caption?.kind === 'caption') return caption.of;
    const isLabel = item?.kind === 'paragraph' && item.place.end - item.place.start < 60;
    if (!(isPicture(item) || isLabel) || !isPicture(own) || own.height < TALL) break;
  }
  return undefined;
}

function messageOn({ rows: [{ number }], height }: Displayed): string {
  const name = number ? say`Equation (${number})` : say`A formula`;
  if (height === undefined)
    return `${say`${name} holds a symbol or a layout that could not be identified.`} ${translated(REMEDY)}`;
  return number ? `${say`${name} is only a picture.`} ${translated(REMEDY)}` : translated(GAPS.uncaptioned);
}

/** Leaves out the pictures that a caption accounts for, and makes a gap of every other, and of a formula that is not whole. */
export function withGaps(drafts: Draft[]): Flow[] {
  return drafts.flatMap((item, at): Flow[] => {
    if (item.kind !== 'formula' || !item.rows.some(({ tex }) => tex.includes(UNKNOWN))) return [item];
    if (
      isPicture(item) &&
      !item.rows[0].number &&
      (captionFrom(drafts, at, 1) === 'figure' || captionFrom(drafts, at, -1))
    )
      return [];
    const gap: Unreadable = { kind: 'unreadable', what: 'formula', message: messageOn(item), place: item.place };
    return [gap];
  });
}
