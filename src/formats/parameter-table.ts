import { CsvError, parse } from 'csv-parse/sync';
import { excerpt, InputError, type Place, type Snippet, type SourceFile } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import type { DecimalMark } from '../math/numerals.ts';
import { type Column, columnsOf, isBlank } from './columns.ts';
import { type Files, staysInside } from './decode.ts';
import { splitAt } from './read-inputs.ts';
import type { Entry, Tree } from './tree.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
const HEADER_WITHIN = 30;
const RANGE = String.raw`\d[\d.,]*\s*(?:-|–|to|;|, )\s*\d[\d.,]*`;
const VALUE_WITH_RANGE = new RegExp(String.raw`^(?:([\d.,]*)\s*[([](${RANGE})[)\]]|(?!1 ?- ?0)(${RANGE}))$`);

interface Row {
  cells: string[];
  place: Place;
}

/** A cell without the spaces that group thousands, and with wide characters made narrow. */
const tidied = (cell: string): string =>
  cell
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .trim()
    .replace(/^\d{1,3}(\s\d{3})+([.,]\d+)?$/, (number) => number.replace(/\s/g, ''));

function rowsOf(file: SourceFile, delimiter: string, most: number): Row[] {
  const starts = [0, ...[...file.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const placeOf = (line: number): Place => ({
    file,
    start: starts[line - 1] ?? 0,
    end: (starts[line] ?? file.text.length + 1) - 1,
  });
  const rows: Row[] = [];
  try {
    parse(file.text, {
      delimiter,
      to: most,
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells: string[], { lines }) => void rows.push({ cells: cells.map(tidied), place: placeOf(lines) }),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (most > HEADER_WITHIN)
      throw new InputError(
        'A quotation mark in this table is never closed',
        'Close it, or export the table again.',
        placeOf(rows.length + 1),
      );
  }
  return rows;
}

/** A spreadsheet writes numbers in its own locale, which need not be the model's. */
function inModelMark(values: string[], delimiter: string, decimal: DecimalMark): (value: string) => string {
  const shows = (mark: string): boolean =>
    values.some((value) => new RegExp(`(^|\\D)0${mark}\\d|\\d${mark}(\\d{1,2}|\\d{4,})(?!\\d)`).test(value));
  const [comma, point] = [shows(','), shows('\\.')];
  const used = comma !== point ? (comma ? 'comma' : 'point') : decimal;
  if (comma && point) return (value) => value;
  if (used === 'point' && (point || delimiter === ',')) {
    return (value) =>
      value
        .replace(/(?<=\d),(?=\d{3}(?!\d))/g, '')
        .replace(/(?<=\d)\.(?=\d)|(?<![\d.])\.(?=\d)/g, decimal === 'comma' ? ',' : '.');
  }
  return used === decimal
    ? (value) => value
    : (value) => value.replace(/(?<=\d)\.(?=\d{3}(?!\d))/g, '').replace(/(?<=\d),(?=\d)/g, '.');
}

function entryOf({ cells, place }: Row, columns: Map<Column, number>, asNumber: (value: string) => string): Entry {
  const own = (column: Column): string => cells[columns.get(column) ?? -1] ?? '';
  // A range among the values, alone or in brackets after one, must not be read as arithmetic.
  const [, best = '', inBrackets, alone] = VALUE_WITH_RANGE.exec(own('value')) ?? [];
  const found: Partial<Record<Column, string>> =
    (inBrackets ?? alone) ? { value: best, range: inBrackets ?? alone } : {};
  const cell = (column: Column): string => found[column] ?? own(column);
  const snippet = (text: string): Snippet => ({ text, place: () => place });
  const text = (value: string): Tree => ({ kind: 'text', place, snippet: snippet(value) });
  if (/^#[A-Z/\d]+[!?]$/.test(cell('value')))
    throw new InputError(
      `The value is the spreadsheet's error ${cell('value')}`,
      'Mend its formula, and export the table again.',
      place,
    );
  const entries: Entry[] = [];
  for (const column of ['value', 'assume', 'unit', 'label', 'at', 'role', 'exact'] as const) {
    const value = column === 'value' || column === 'assume' ? asNumber(cell(column)) : cell(column);
    if (!isBlank(value)) entries.push({ key: snippet(column), value: text(value) });
  }
  const written = snippet(cell('range').replace(/^[[(]|[\])]$/g, ''));
  const bounds = isBlank(written.text)
    ? [cell('low'), cell('high')]
    : splitAt(written, /;|, |\bto\b|–|(?<=\d)\s*-/g).map((bound) => bound.text);
  if (!bounds.some(isBlank))
    entries.push({
      key: snippet('range'),
      value: { kind: 'list', place, items: bounds.map((bound) => text(asNumber(bound))) },
    });
  return { key: snippet(cell('name')), value: { kind: 'map', place, entries } };
}

/** The parameters in a CSV or TSV file, as a spreadsheet exports it. */
export function parametersIn(file: SourceFile, decimal: DecimalMark): Entry[] {
  for (const delimiter of DELIMITERS) {
    const isHeader = ({ cells }: Row): boolean => columnsOf(cells).has('name') && columnsOf(cells).has('value');
    const headerAt = rowsOf(file, delimiter, HEADER_WITHIN).findIndex(isHeader);
    if (headerAt < 0) continue;
    const [header, ...rest] = rowsOf(file, delimiter, LIMITS.parameters + HEADER_WITHIN + 1).slice(headerAt);
    if (rest.length > LIMITS.parameters)
      throw new InputError(
        `The table has more than the limit of ${LIMITS.parameters} rows`,
        'Use fewer.',
        header.place,
      );
    const columns = columnsOf(header.cells);
    const isNote = ({ cells }: Row): boolean =>
      cells.filter(Boolean).length === 1 && /\s|^[#`]/.test(cells.find(Boolean) ?? '');
    const rows = rest.filter((row) => row.cells.some(Boolean) && !isNote(row) && !isHeader(row));
    const tooWide = rows.find(({ cells }) => cells.findLastIndex(Boolean) >= header.cells.length);
    if (tooWide)
      throw new InputError(
        'This row has more cells than the header',
        'Put quotes round a cell that holds a comma, such as a decimal comma.',
        tooWide.place,
      );
    const asNumber = inModelMark(
      rows.map(({ cells }) => cells[columns.get('value') ?? 0] ?? ''),
      delimiter,
      decimal,
    );
    return rows.map((row) => entryOf(row, columns, asNumber));
  }
  throw new InputError(
    'The table has no header, or is empty',
    'Add a row that names the columns, with at least "symbol" and "value".',
    { file, start: 0, end: 1 },
  );
}

export function readParameterTable(path: Snippet, files: Files, decimal: DecimalMark): Entry[] {
  const name = path.text.trim();
  const from = path.place().file;
  const file = staysInside(name) ? (files.read(name, from) ?? files.read(`../models/${name}`, from)) : undefined;
  if (file) return parametersIn(file, decimal);
  throw new InputError(
    `There is no table "${excerpt(name)}" in the model's folder`,
    'Name a CSV or TSV file beside the model, or list the parameters as "name: value".',
    path.place(),
  );
}
