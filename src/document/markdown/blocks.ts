import { typedCaption } from '../captions.ts';
import { type Flow, spanOf } from '../flow.ts';
import { unbroken } from '../running-text.ts';
import { headingAt, runInAbstract } from './headings.ts';
import { inlinesOf } from './inlines.ts';
import { isBlank, LIST_MARK, type Line, partOf } from './lines.ts';
import { plainFormulaAt } from './plain-formulas.ts';
import { textTableAt } from './text-tables.ts';

/** Rules, the borders of grid tables, and fences. What stands in a fence is read, since equations often do. */
const DECORATION = /^(?:[-*_=+:| ]{3,}|(?:`{3,}|~{3,}|:{3,})[^`]*)$/;
const BULLET = /^\s*(?:>\s*)*(?:[-+*•]\s+|\d{1,2}[.)]\s+)?/;

function paragraphOf(lines: Line[]): Flow[] {
  if (lines.length === 0) return [];
  const content = unbroken(inlinesOf(lines.map(({ text }) => text).join('\n')));
  const place = spanOf(lines[0].place, lines[lines.length - 1].place);
  return content.length > 0 ? [{ kind: 'paragraph', content, place }] : [];
}

/** In text without blank lines, a caption follows a finished sentence. */
function startsCaption({ text, place }: Line, before: Line): boolean {
  const content = /[.:]$/.test(before.text) ? inlinesOf(text.slice(0, 60)) : [];
  return typedCaption({ kind: 'paragraph', content, place }) !== undefined;
}

/** Each line starts a table, a formula or a heading, or else is part of a paragraph. */
export function flowOf(lines: Line[]): Flow[] {
  const flow: Flow[] = [];
  let paragraph: Line[] = [];
  const endParagraph = (): void => {
    flow.push(...paragraphOf(paragraph));
    paragraph = [];
  };
  for (let at = 0; at < lines.length; ) {
    const line = lines[at];
    const match =
      isBlank(line) || DECORATION.test(line.text.trim())
        ? { items: [], taken: 1 }
        : (plainFormulaAt(lines, at) ?? textTableAt(lines, at) ?? headingAt(lines, at, paragraph.length === 0));
    at += match?.taken ?? 1;
    const label = match ? undefined : runInAbstract(line);
    const before = paragraph.at(-1);
    if (match || label || LIST_MARK.test(line.text) || (before && startsCaption(line, before))) endParagraph();
    if (label) flow.push({ kind: 'heading', title: 'Abstract', level: 1, place: partOf(line, 0, label).place });
    if (match) flow.push(...match.items);
    else paragraph.push(partOf(line, label ?? BULLET.exec(line.text)?.[0].length));
  }
  endParagraph();
  return flow;
}
