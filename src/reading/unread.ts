import { type Place, positionOf } from '../math/input-error.ts';

/** Something that the reading could not use, for a person to see to. */
export interface Unread {
  message: string;
  place?: Place;
}

/** The message, led by its line or page unless it names one. */
export function unreadText({ message, place }: Unread): string {
  const position = place && !/\b(line|page) \d/.test(message) && positionOf(place);
  return position ? `${position[0].toUpperCase()}${position.slice(1)}: ${message}` : message;
}
