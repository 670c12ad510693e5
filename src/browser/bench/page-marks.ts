import type { Box } from '../../document/transcript.ts';
import { total } from '../../math/collections.ts';
import { element } from '../dom.ts';
import type { PageMark } from './jobs/paper-view.ts';
import type { PdfPage } from './pdf-page.ts';

/** In points. */
const [PADDING, BADGE] = [1.5, 13];
const BADGES_IN_ROW = 3;

const areaOf = ({ regions }: PageMark): number =>
  total(regions.map(({ left, top, right, bottom }) => (right - left) * (bottom - top)));

function pieceOf(key: string): HTMLElement {
  const piece = element('span');
  piece.dataset.marks = JSON.stringify([key]);
  return piece;
}

/** A free spot in the nearer margin: level with a line, or below it once that row is full. */
function badgeBeside(line: Box, page: PdfPage, taken: Box[]): Box {
  for (let rank = 0; ; rank++) {
    const inset = BADGE / 2 + (rank % BADGES_IN_ROW) * (BADGE + 1);
    const left = line.left < page.width / 2 ? inset : page.width - inset - BADGE;
    const top = (line.top + line.bottom - BADGE) / 2 + Math.floor(rank / BADGES_IN_ROW) * (BADGE + 1);
    if (!taken.some((other) => other.left === left && Math.abs(other.top - top) < BADGE))
      return { left, top, right: left + BADGE, bottom: top + BADGE };
  }
}

/** Smaller marks lie on top, so that a value can be picked out of its sentence. */
export function layMarks(pages: PdfPage[], marks: PageMark[]): void {
  const bySize = marks.toSorted((a, b) => areaOf(b) - areaOf(a));
  for (const [i, page] of pages.entries()) {
    page.marks.replaceChildren();
    for (const { key, regions } of bySize)
      for (const { left, top, right, bottom } of regions.filter((region) => region.page === i + 1))
        page.place(pieceOf(key), {
          left: left - PADDING,
          top: top - PADDING,
          right: right + PADDING,
          bottom: bottom + PADDING,
        });
    const taken: Box[] = [];
    for (const { key, regions } of marks) {
      if (regions[0]?.page !== i + 1 || !/^(claim|unread)\//.test(key)) continue;
      const [badge, spot] = [
        pieceOf(key),
        badgeBeside({ ...regions[0], left: Math.min(...regions.map(({ left }) => left)) }, page, taken),
      ];
      badge.dataset.margin = '';
      taken.push(spot);
      page.place(badge, spot);
    }
  }
}
