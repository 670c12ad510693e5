// The frame round each item of a reading: the ways to find it in the paper, to correct it, and to undo that.
import { say } from '../../language/say.ts';
import type { Input } from '../../model/model.ts';
import { type Item, itemKey } from '../../reading/draft/item.ts';
import type { Mark } from '../../reading/draft/marks.ts';
import type { Applied } from '../../reading/review/apply-review.ts';
import type { Correction } from '../../reading/review/correction.ts';
import { type Content, type Html, html } from '../html.ts';

/** How a mark is drawn, and what it is called for those who cannot see it. */
export interface Look {
  style: string;
  label: string;
  /** The shape that stands beside it. */
  badge?: string;
}

const button = (action: string, value: string, text: string, label?: string): Html =>
  html`<button type="button" class="link" data-${action}="${value}"${label && html` aria-label="${label}"`}>${text}</button>`;

const undoing = ({ correction }: Applied, label: string): Html =>
  html`<span class="own">${say`Your correction`}</span> ${button('undo', itemKey(correction), say`Undo`, say`Undo: ${label}`)}`;

export class Items {
  /** By key, for the items that have been framed. A mark whose item is gone has none, and is not drawn. */
  readonly looks: Record<string, Look> = {};
  readonly marks: Mark[];
  /** Undefined where the draft is edited as text, and takes no corrections. */
  readonly applied: Applied[] | undefined;
  private readonly starts: Map<string, number>;

  constructor(marks: Mark[], applied: Applied[] | undefined) {
    [this.marks, this.applied, this.starts] = [
      marks,
      applied,
      new Map(marks.map((mark) => [itemKey(mark), mark.place.start])),
    ];
  }

  /** Values are listed as the paper lists them, so that the two can be compared line by line. */
  inPrintedOrder(inputs: Input[]): Input[] {
    const start = ({ name }: Input): number => this.starts.get(itemKey({ kind: 'value', name })) ?? Number.MAX_VALUE;
    return inputs.toSorted((a, b) => start(a) - start(b));
  }

  finder(item: Item | undefined, label: string): Content {
    return (
      item &&
      this.starts.has(itemKey(item)) &&
      button('find', itemKey(item), say`Show`, say`Show in the paper: ${label}`)
    );
  }

  /** Opens the form for a correction, filled in with `present`. */
  corrector(present: Correction, text: string, label?: string): Content {
    return this.applied && button('correct', JSON.stringify(present), `${text}…`, label && `${text}: ${label}`);
  }

  frame(item: Item, look: Look, content: Content, present?: Correction): Html {
    const key = itemKey(item);
    this.looks[key] = look;
    const own = this.applied?.findLast(({ items }) => items.some((other) => itemKey(other) === key));
    return html`<div class="item item-${item.kind}${own && ' corrected'}" data-item="${key}" tabindex="-1"><div class="content">${content}</div>
      <p class="actions">${own && undoing(own, look.label)}
      ${this.finder(item, look.label)} ${present && this.corrector(present, present.text && !/=\s*$/.test(present.text) ? say`Correct` : say`Supply`, look.label)}</p></div>`;
  }

  /** A correction that took its item away needs another way back. Ask once all items are framed. */
  takenAway(): Content {
    return this.applied
      ?.filter(({ items }) => items.every((item) => !(itemKey(item) in this.looks)))
      .map(
        (
          own,
        ) => html`<div class="item corrected" data-item="${itemKey(own.correction)}" tabindex="-1"><code>${own.summary}</code>
        <p class="actions">${undoing(own, own.summary)}</p></div>`,
      );
  }

  /** A line that offers to add what the reading missed. */
  adder(blank: Correction, text: string): Content {
    return this.applied && html`<div class="item adder"><p class="actions">${this.corrector(blank, text)}</p></div>`;
  }
}
