import type { Paper } from '../../../model/case.ts';
import { licenceIn, sourceIn } from '../../citation.ts';
import { frontOf } from '../../markdown/front-matter.ts';
import { doiIn, plainText } from '../../running-text.ts';
import type { Line } from '../layout/lines.ts';
import type { Sheet } from '../layout/sheet.ts';
import { proseIn, textOf } from '../layout/words.ts';
import type { Writer } from './writer.ts';

/** The lines of the title: the largest words near the top of the first page, if they are larger than the text. */
export function titleLinesOf(lines: Line[], opening: Sheet, em: number): Line[] {
  // The name of the journal may be larger, and comes again with its volume.
  const isJournal = (line: Line): boolean =>
    opening.runs.some((run) => textOf(run).startsWith(`${textOf(line)} `) && /\d{4}/.test(textOf(run)));
  const top = lines.slice(0, 25).filter((line) => line.column.sheet === lines[0].column.sheet && !isJournal(line));
  const largest = Math.max(...top.filter((line) => proseIn(line) > 2).map(({ size }) => size));
  const start = top.findIndex((line) => line.size === largest && proseIn(line) > 0);
  if (largest < 1.1 * em || start < 0) return [];
  const end = top.findIndex(
    (line, i) => i > start && (Math.abs(line.size - largest) > 0.3 || line.y - top[i - 1].y > 2.3 * largest),
  );
  return top.slice(start, end < 0 ? undefined : end).slice(0, 5);
}

/** What the first page says of the paper. A journal prints its DOI and dates in the margins, which `opening` still has. */
export function paperOf(title: Line[], lines: Line[], opening: Sheet, writer: Writer, em: number): Paper {
  const start = title.length > 0 ? lines.indexOf(title[title.length - 1]) + 1 : 0;
  const names = lines
    .slice(start, start + 6)
    .filter((_, i, all) => all.slice(0, i + 1).every(({ size }) => Math.abs(size - all[0].size) < 0.3))
    .map((line) => textOf(line).replace(/[\d*∗†‡§\uFFFD]/g, ''));
  const margins = opening.runs.map(textOf);
  const dates = margins.filter((text) => /\b(19|20)\d\d\b/.test(text) && text.length < 60);
  const { authors, year } = frontOf(['Title', names.join('\n'), 'Abstract', dates.join('\n')].join('\n\n')).paper;
  const doi = margins.flatMap((text) => (/doi/i.test(text) && doiIn(text)) || [])[0];
  // Small print, since the text itself cites other journals.
  const print = opening.runs.filter(({ size }, i) => size < em || /doi/i.test(margins[i])).map(textOf);
  return {
    title: plainText(writer.content(title)) || undefined,
    authors,
    year,
    ...sourceIn(print),
    doi,
    licence: licenceIn(print.join(' ')),
  };
}
