import { appendFileSync, statSync } from 'node:fs';
import { escapeMarkup } from '../formats/xml.ts';
import { say } from '../language/say.ts';
import { counted } from '../model/numbers.ts';
import { onDisk } from '../project/disk.ts';
import { plainText } from '../report/terminal.ts';
import { LEVELS, type Remark } from './remarks.ts';

/** GitHub drops a summary of more than 1 MiB whole. This leaves room for the heading and the last lines. */
const MOST_BYTES = 1_000_000;

// Markdown is not read inside a block of HTML, and GitHub makes no links, mentions or maths inside `code`.
const cell = (text: string): string => `<td><code>${escapeMarkup(plainText(text))}</code></td>`;

const row = ({ level, file, line, title, message }: Remark): string =>
  `<tr><td>${{ error: say`error`, warning: say`warning`, notice: say`notice` }[level]}</td>${[`${file}:${line}`, title, message].map(cell).join('')}</tr>\n`;

/** Every remark as Markdown, or the first ones that fit in some bytes. */
export function stepSummary(remarks: Remark[], room = MOST_BYTES): string {
  const [errors, warnings, notices] = LEVELS.map((level) => remarks.filter((remark) => remark.level === level).length);
  const counts = [counted(errors, 'error'), counted(warnings, 'warning'), counted(notices, 'notice')];
  const heading = `## epiaudit: ${counts.join(', ')}\n\n`;
  if (remarks.length === 0) return heading;
  const rows: string[] = [];
  let left = room;
  for (const text of remarks.map(row)) {
    left -= Buffer.byteLength(text);
    if (left < 0) break;
    rows.push(text);
  }
  const rest =
    rows.length < remarks.length ? `${say`The log of this step has ${remarks.length - rows.length} more.`}\n\n` : '';
  return `${heading}<table>\n<tr><th>${say`Level`}</th><th>${say`Where`}</th><th>${say`What`}</th><th>${say`Details`}</th></tr>\n${rows.join('')}</table>\n\n${rest}`;
}

/** Adds the whole list to the summary of a workflow's step, which shows only ten annotations of each level. */
export function writeStepSummary(remarks: Remark[]): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (!path) return;
  onDisk(path, 'written', () => {
    const used = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    appendFileSync(path, stepSummary(remarks, MOST_BYTES - used));
  });
}
