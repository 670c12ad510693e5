import { unfencedCase } from '../../formats/fences.ts';
import { say } from '../../language/say.ts';
import type { SourceFile } from '../../math/input-error.ts';
import { type Review, UNREVIEWED } from '../../reading/review/correction.ts';

export const PANES = ['paste', 'model', 'study'] as const;
export type Pane = (typeof PANES)[number];

/** All that the workbench holds, and keeps across a reload. */
export interface Work extends Record<Pane, string> {
  /** The name of the paper's file, whose ending says what it is. */
  name: string;
  /** Set where the paper is not text, and so is kept apart from the work. It tells that file from any other. */
  packed?: string;
  /** Whether the text of the paper has been changed here. */
  isRetyped?: boolean;
  /** Tables and inputs that came with it. */
  others: SourceFile[];
  /** Whether the model and the case are drafted from the paper, and not edited as text. */
  fresh: boolean;
  /** What to call each model of the paper, and which of them is shown. */
  models: string[];
  chosen: number;
  /** By the number of the model. */
  reviews: Record<number, Review>;
}

export const BLANK: Work = {
  paste: '',
  model: '',
  study: '',
  name: 'manuscript.txt',
  others: [],
  fresh: false,
  models: [],
  chosen: 0,
  reviews: {},
};

export const EXAMPLE: Work = {
  ...BLANK,
  fresh: true,
  paste: String.raw`\begin{align}
\frac{dS}{dt} &= \mu N - \frac{\beta S I}{N} - \mu S \\
\frac{dI}{dt} &= \frac{\beta S I}{N} - (\gamma + \mu) I \\
\frac{dR}{dt} &= \gamma I - \mu R
\end{align}

| Symbol | Value |
| N      | 1000  |
| beta   | 0.4   |
| gamma  | 0.125 |
| mu     | 0.012 |

We start from $S(0) = 990$, $I(0) = 10$ and $R(0) = 0$.
This gives $R_0 = 3.2000$.
`,
};

export const isCase = (text: string): boolean => /^\s*---\n(.*\n)*?model:/.test(unfencedCase(text).slice(0, 20_000));

export const isBlank = (work: Work): boolean => !work.packed && PANES.every((pane) => work[pane].trim() === '');
export const hasPaper = ({ packed, paste }: Work): boolean => !!packed || (paste.trim() !== '' && !isCase(paste));
export const isFromFile = ({ name }: Work): boolean => name !== BLANK.name;
export const nameOf = (work: Work): string => (isFromFile(work) ? work.name : say`Your text`);

/** The same for two states of the work as long as the paper need not be read again. */
export const sourceOf = ({ packed, name, paste, others }: Work): string =>
  JSON.stringify([packed, name, paste, others]);

export const reviewOf = ({ reviews }: Work, model: number): Review => reviews[model] ?? UNREVIEWED;

export const reviewed = (work: Work, change: Partial<Review>): Work => ({
  ...work,
  reviews: { ...work.reviews, [work.chosen]: { ...reviewOf(work, work.chosen), ...change } },
});

/** Text that is pasted may be a whole case, as the examples of the reference are. */
export function edited(work: Work, pane: Pane, text: string): Work {
  if (pane !== 'paste') return { ...work, [pane]: text, fresh: false };
  const pasted = { ...work, paste: text, isRetyped: true, models: [], reviews: {} };
  return isCase(text) ? { ...pasted, study: text, fresh: false } : { ...pasted, fresh: text.trim() !== '' };
}

/** Whether other work would take the place of something that the user typed. */
export function wouldLose(present: Work, next: Work): boolean {
  const isTyped = (pane: Pane): boolean =>
    pane === 'paste'
      ? (present.isRetyped ?? (!isFromFile(present) && present.paste !== EXAMPLE.paste))
      : !present.fresh;
  return (
    (next.reviews !== present.reviews &&
      Object.values(present.reviews).some(({ corrections }) => corrections.length > 0)) ||
    PANES.some((pane) => isTyped(pane) && present[pane].trim() && !next[pane].includes(present[pane]))
  );
}

/** Stands in for the case of a model that has none. */
export const UNTITLED_CASE = '---\ntitle: Untitled\nmodel: model\n---\n';
