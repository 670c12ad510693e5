import { slotsIn } from '../language/recognise.ts';
import { say } from '../language/say.ts';
import { onLine, onPage, type Place, positionOf } from '../math/input-error.ts';

/** Something that the reading could not use, for a person to see to. */
export interface Unread {
  message: string;
  place?: Place;
}

/** The message, led by its line or page unless it names one. */
export function unreadText({ message, place }: Unread): string {
  const namesOne = [onLine, onPage].some((wording) => slotsIn(message, wording, '\\d'));
  const position = place && !namesOne && positionOf(place);
  return position ? `${position[0].toUpperCase()}${position.slice(1)}: ${message}` : message;
}

export const equationNotRead = (state: string, reason: string): string =>
  say`the equation for ${state} was not read, since ${reason}.`;
