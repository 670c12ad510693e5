import { lineAt, type Place } from '../math/input-error.ts';

/** Something that the reading could not use, for a person to see to. */
export interface Unread {
  message: string;
  place?: Place;
}

/** The lines of an XML file mean nothing to a reader of the paper, and its messages name the table or equation. */
export const unreadText = ({ message, place }: Unread): string =>
  place && !/\bline \d/.test(message) && !/^\s*</.test(place.file.text.slice(0, 200))
    ? `Line ${lineAt(place.file.text, place.start)}: ${message}`
    : message;
