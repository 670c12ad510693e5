import type { Place, SourceFile } from '../math/input-error.ts';

/** A rectangle in points, measured from the top left of the page as a viewer shows it. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Region extends Box {
  /** The first page is 1. */
  page: number;
}

/**
 * Stands in for the text of a file that has none, such as a PDF, so that a place is the same thing in every format.
 * A reader writes down what it reads, in the order of reading, and gets the place of each piece.
 */
export class Transcript {
  readonly file: SourceFile;
  private readonly pages: [offset: number, page: number][] = [];
  private readonly spans: { start: number; end: number; region: Region }[] = [];

  constructor(name: string) {
    this.file = { name, text: '', transcript: { pages: this.pages } };
  }

  write(text: string, region?: Region): Place {
    const start = this.file.text.length;
    this.file.text += text;
    const end = start + text.length;
    if (region) this.spans.push({ start, end, region });
    if (region && this.pages.at(-1)?.[1] !== region.page) this.pages.push([start, region.page]);
    return { file: this.file, start, end };
  }

  /** The place of all that has been written since the text had some length. */
  since(start: number): Place {
    return { file: this.file, start, end: this.file.text.length };
  }

  /** Where a place is printed: one region for each line of it. */
  regionsAt({ start, end }: Pick<Place, 'start' | 'end'>): Region[] {
    const regions: Region[] = [];
    for (const { region } of this.spans.filter((span) => span.start < end && span.end > start)) {
      const last = regions.at(-1);
      if (
        last?.page === region.page &&
        region.left >= last.left &&
        region.top < last.bottom &&
        region.bottom > last.top
      )
        Object.assign(last, boxAround([last, region]));
      else regions.push({ ...region });
    }
    return regions;
  }
}

export function boxAround(boxes: readonly Box[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of boxes) {
    if (left < box.left) box.left = left;
    if (top < box.top) box.top = top;
    if (right > box.right) box.right = right;
    if (bottom > box.bottom) box.bottom = bottom;
  }
  return box;
}
