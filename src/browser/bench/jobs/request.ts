import { say } from '../../../language/say.ts';
import { InputError, type Place, positionOf } from '../../../math/input-error.ts';
import type { Packed } from '../opening.ts';
import type { Pane, Work } from '../work.ts';

/** Every job is given all the work, so that a new worker can take over from one that was stopped. */
export interface Request {
  work: Work;
  packed?: Packed;
  /** The way from the page to the top of the site. */
  root: string;
}

export interface Problem {
  pane?: Pane;
  from: number;
  to: number;
  severity: 'error' | 'warning';
  message: string;
}

/** What the two editors' texts are called in an error. */
export const [MODEL_FILE, CASE_FILE] = ['Model', 'Case'];

export function problemAt(
  place: Place | undefined,
  severity: Problem['severity'],
  message: string,
  work: Work,
): Problem {
  const panes = new Map<string | undefined, Pane | undefined>([
    [work.name, work.packed ? undefined : 'paste'],
    [MODEL_FILE, 'model'],
    [CASE_FILE, 'study'],
  ]);
  return { pane: panes.get(place?.file.name), from: place?.start ?? 0, to: place?.end ?? 0, severity, message };
}

export const adviceOf = ({ message, remedy }: InputError): string => `${message.replace(/\.$/, '')}. ${remedy}`;

export function problemOf(error: unknown, work: Work): Problem {
  if (!(error instanceof InputError))
    return problemAt(undefined, 'error', say`This is a bug in epiaudit, not in your paper: ${String(error)}`, work);
  const { place } = error;
  const where = place && [place.file.name, place.file.text && positionOf(place)].filter(Boolean).join(', ');
  return problemAt(place, 'error', `${where ? `${where}: ` : ''}${adviceOf(error)}`, work);
}
