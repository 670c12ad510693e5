import { type Item, itemKey } from '../draft/item.ts';

/** What a person types in the place of one item of a reading. */
export interface Correction extends Item {
  /** A value, equations, or what a claim says. Empty, it takes a value or a claim away. */
  text: string;
  unit?: string;
  /** The values at which a claim is made, such as `q = 0.35, beta = 0.4`. */
  setting?: string;
}

/** What a person has done to the draft of one model. */
export interface Review {
  corrections: Correction[];
  confirmed: boolean;
}

export const UNREVIEWED: Review = { corrections: [], confirmed: false };

/** A second correction of an item replaces the first. An equation keeps its turn, since later ones may use its names. */
export function withCorrection(corrections: Correction[], added: Correction): Correction[] {
  const at = corrections.findIndex((correction) => itemKey(correction) === itemKey(added));
  if (at >= 0 && added.kind === 'equation') return corrections.with(at, added);
  return [...corrections.filter((_, i) => i !== at), added];
}

/** The fields of a correction. An error in one has a place in a file of that name. */
export type Field = 'text' | 'unit' | 'setting';

/** What a correction came to. */
export interface Effect {
  /** The items that are now the person's own. */
  items: Item[];
  /** As it was understood. */
  tex: string[];
  /** The same in plain text, for a report. */
  summary: string;
  remarks?: string[];
}
