import { say } from '../../language/say.ts';
import { indices, unique } from '../../math/collections.ts';
import { mul, num } from '../../math/expression.ts';
import { excerpt } from '../../math/input-error.ts';
import { MODEL_TIME_UNITS, timeUnitNamed } from '../../model/units.ts';
import { CUES, cue } from '../languages/cues.ts';
import { type Amount, amountIn, isNumeric, unitIn } from '../notation/amounts.ts';
import { isSign } from '../notation/atom.ts';
import type { Context } from '../notation/name-use.ts';
import type { CellText, Grid } from '../passages.ts';
import { equalitiesIn, type Subject, subjectIn } from './equalities.ts';
import { cellNames } from './table-cells.ts';
import { asRate, type Given, givenOf, valuesIn } from './values.ts';

/** The values that one column or one row of a table holds together. */
export interface Column {
  grid: Grid;
  /** Its heading, if the table has several such. */
  label: string;
  givens: Given[];
  /** Whether it holds sensitivity indices, and no values. */
  ofIndices: boolean;
}

/** What a table says of a name, apart from its value. */
export interface Entry {
  name: string;
  description?: string;
  grid?: Grid;
  unit?: string;
  range?: Amount['range'];
  /** What stands where its value belongs, if that could not be read. */
  unreadable?: CellText;
}

export interface TableMentions {
  columns: Column[];
  entries: Entry[];
}

const PER_TIME = new RegExp(
  String.raw`[([,]\s*(?:in )?(?=${cue('unit')}|1/|/)|\b(?=per ?(?:unit |capita )?${cue('unit')})`,
  'gi',
);

/** The unit that a heading or a description names, as in "Latent period (days)". */
function unitNamedIn(text: string): string | undefined {
  return [...text.matchAll(PER_TIME)]
    .map(({ 0: mark, index }) =>
      /^\p{L}+ \d/u.test(text.slice(index + mark.length)) ? undefined : unitIn(text.slice(index + mark.length)),
    )
    .findLast(Boolean);
}

/** Of a unit with nouns that we do not know, only the time is kept, so that all rates are converted alike. */
function unitOfCell(text: string): string | undefined {
  const time = [...text.matchAll(/(\p{L}{3,})\^\(?-1|(?:\/|per) ?(\p{L}{3,})/gu)]
    .map(([, raised, below]) => raised ?? below)
    .find((word) => timeUnitNamed(word, MODEL_TIME_UNITS));
  return unitIn(text) ?? (time && `1/${time}`);
}

/** An amount under a heading, or beside a description, that scales it: "(%)" or "(×10⁻³)". Some papers mean the reverse. */
function scaled(given: Given, words: string): Given {
  // A bare % may only say that a value is a share.
  const isPercent =
    /\(%\)/.test(words) || (/\p{L} ?%(?!\S)/u.test(words) && given.value?.kind === 'num' && given.value.value > 1);
  const power = isPercent && !given.passage.plain.includes('%') ? '-2' : /\( ?[*x]? ?10\^\(?(-?\d+)/.exec(words)?.[1];
  return power && given.value?.kind === 'num'
    ? { ...given, value: mul([given.value, num(Number(`1e${power}`))]), range: undefined, worded: true }
    : given;
}

const UNIT_AT_END = new RegExp(String.raw`\s*\((?:in )?${cue('unit')}\)$`, 'i');

/** A heading such as "Value per day" is for the rates under it, and not for a size or a share. */
const isTimeless = (description = ''): boolean => CUES.timeless.test(description) && !CUES.rate.test(description);

const isDitto = ({ plain }: CellText): boolean =>
  /^\s*["″”〃]\s*$/.test(plain) || (plain.length < 8 && CUES.ditto.test(plain));
const isBlank = ({ plain }: CellText): boolean => /^[\s-]*$|^n\/?a$/i.test(plain);
const wordsIn = (cell: CellText): number => cell.atoms.filter(({ kind }) => kind === 'word').length;

/** A cell may restate its name, or one over it, as in `1/γ = 4`. `isInverted` is whether its line is about that already. */
function amountInCell({ atoms }: CellText, context: Context, isInverted: () => boolean): Amount | undefined {
  const first = atoms.findIndex((atom) => isSign(atom, '=', '≈', '~'));
  const subject = first > 0 ? subjectIn(atoms.slice(0, first), context.lexicon) : undefined;
  const start = Math.max(
    subject ? first : -1,
    atoms.findLastIndex(({ text }) => text === '='),
  );
  const amount = atoms.length > 0 ? amountIn(atoms.slice(start + 1), context) : undefined;
  return amount && subject?.inverse && !isInverted() ? asRate(amount) : amount;
}

/** A table whose names run down one column or more, read line by line. Its transpose serves the other kind. */
class Lines {
  readonly found: TableMentions = { columns: [], entries: [] };
  private readonly grid: Grid;
  private readonly rows: CellText[][];
  private readonly context: Context;
  private readonly isUpright: boolean;

  constructor(grid: Grid, rows: CellText[][], context: Context) {
    [this.grid, this.rows, this.context, this.isUpright] = [grid, rows, context, rows === grid.rows];
    const columns = indices(rows[0].length).filter((x) => x === 0 || rows.some((row) => row[x] !== row[x - 1]));
    const count = (x: number, alone: boolean): number =>
      rows.filter((row) => this.subjects(row[x]).length > 0 && (!alone || cellNames(row[x], context.lexicon).alone))
        .length;
    const [pure, mixed] = [true, false].map((alone) => Math.max(...columns.map((x) => count(x, alone))));
    const isPure = pure >= mixed / 2;
    const named = columns.filter((x) => count(x, isPure) >= Math.max(1, 0.4 * (isPure ? pure : mixed)));
    for (const [i, x] of named.entries())
      this.block(
        x,
        columns.filter(
          (other) => other !== x && (other > x || i === 0) && other < (named[i + 1] ?? Number.POSITIVE_INFINITY),
        ),
      );
  }

  private subjects(cell: CellText): Subject[] {
    return cellNames(cell, this.context.lexicon).subjects;
  }

  private amount(y: number, x: number): Amount | undefined {
    const cell = this.rows[y][x];
    if (isDitto(cell))
      return this.isUpright ? (y > 0 ? this.amount(y - 1, x) : undefined) : x > 0 ? this.amount(y, x - 1) : undefined;
    const amount = amountInCell(cell, this.context, () =>
      this.rows[y].some((other) => other !== cell && this.subjects(other)[0]?.inverse),
    );
    return isNumeric(amount?.value) || amount?.range || /\d/.test(cell.plain.replace(/_\w+/g, '')) ? amount : undefined;
  }

  private block(nameColumn: number, others: number[]): void {
    const { rows } = this;
    const lines = indices(rows.length).filter(
      (y) => this.subjects(rows[y][nameColumn]).length > 0 && rows[y][0] !== rows[y].at(-1),
    );
    // Capitals that run through the alphabet label scenarios.
    if (
      lines
        .map((y) => rows[y][nameColumn].plain.trim())
        .join()
        .includes('A,B,C,D')
    )
      return;
    const heading = (x: number): string =>
      unique(rows.slice(0, lines[0] ?? 0).map((row) => row[x].plain.trim()))
        .join(' ')
        .trim();
    const lastHeading = (x: number): string => rows[(lines[0] ?? 0) - 1]?.[x].plain ?? '';
    const share = (x: number, fits: (y: number) => unknown): number =>
      lines.filter(fits).length / Math.max(1, lines.filter((y) => !isBlank(rows[y][x])).length);
    // Some journals cite as "(19)".
    const isCited = (y: number, x: number): boolean => /^\(\d{1,3}\)$/.test(rows[y][x].plain.trim());
    const isValues = (x: number): boolean =>
      share(x, (y) => isNumeric(this.amount(y, x)?.value) && !isCited(y, x)) >= 0.25 &&
      !(this.isUpright ? CUES.notValueColumn.test(lastHeading(x)) : CUES.boundRow.test(heading(x))) &&
      (x > nameColumn || share(x, (y) => /\./.test(rows[y][x].plain)) > 0.5);
    const numeric = others.filter(isValues);
    // Beside its bounds and its result, the initial value of a fit is a guess.
    const isFit = others.some((x) => CUES.boundRow.test(heading(x)));
    const found = numeric.filter((x) => !isFit || !CUES.initial.test(heading(x)));
    const valued = found.length > 0 ? found : numeric;
    const unitColumn = others.find(
      (x) =>
        !valued.includes(x) &&
        (CUES.unitColumn.test(lastHeading(x)) ||
          share(x, (y) => unitIn(rows[y][x].plain) && wordsIn(rows[y][x]) < 4) > 0.5),
    );
    const rangeColumn = others.find((x) => CUES.rangeColumn.test(lastHeading(x)) && !valued.includes(x));
    const wordiness = (x: number): number => lines.reduce((sum, y) => sum + wordsIn(rows[y][x]), 0);
    const [described] = [nameColumn, ...others]
      .filter(
        (x) =>
          !numeric.includes(x) &&
          x !== unitColumn &&
          !CUES.notValueColumn.test(lastHeading(x)) &&
          this.isUpright &&
          share(x, (y) => CUES.provenance.test(rows[y][x].plain)) < 0.5,
      )
      .sort((a, b) => wordiness(b) - wordiness(a));
    const unitOf = (y: number): string | undefined =>
      unitOfCell(rows[y][unitColumn ?? -1]?.plain ?? '') ??
      unitNamedIn(rows[y][nameColumn].plain) ??
      unitNamedIn(rows[y][described]?.plain ?? '');

    for (const y of lines) {
      const description =
        wordsIn(rows[y][described] ?? rows[y][nameColumn]) > 0
          ? excerpt((rows[y][described] ?? rows[y][nameColumn]).plain.trim().split(/\. (?![^(]*\))/)[0], 118)
          : undefined;
      const unreadable =
        valued.length === 1 && !this.amount(y, valued[0]) && !isBlank(rows[y][valued[0]])
          ? rows[y][valued[0]]
          : undefined;
      for (const { name, inverse } of this.subjects(rows[y][nameColumn]))
        this.found.entries.push({
          name,
          description:
            inverse && description && !CUES.rate.test(description)
              ? `1/(${description.replace(UNIT_AT_END, '')})`
              : description,
          grid: this.grid,
          unreadable,
          unit: inverse ? undefined : unitOf(y),
          range: rangeColumn === undefined || inverse ? undefined : this.amount(y, rangeColumn)?.range,
        });
    }
    for (const x of valued) {
      const label = heading(x);
      const ofIndices =
        CUES.indexColumn.test(label) ||
        (CUES.sensitivity.test(this.grid.caption) && lines.some((y) => /^[-+]/.test(rows[y][x].plain.trim())));
      const start = (): Column => ({
        grid: this.grid,
        label: label || (valued.length > 1 ? `${this.isUpright ? 'column' : 'row'} ${valued.indexOf(x) + 1}` : ''),
        givens: [],
        ofIndices,
      });
      // Tables set side by side under the same heading are one list.
      let column = this.found.columns.find(
        (earlier) => earlier.label === start().label && !valued.some((other) => other < x && heading(other) === label),
      );
      for (const y of lines) {
        const amount = this.amount(y, x);
        for (const subject of amount ? this.subjects(rows[y][nameColumn]) : []) {
          // Several numbers beside a function are its coefficients.
          if (subject.formals.length > 0 && valued.length > 1) continue;
          const isSame = ({ name, ornate }: Given): boolean => name === subject.name && ornate === subject.ornate;
          if (column?.givens.some((given) => isSame(given) && given.passage === rows[y][x])) continue;
          // The list starts again where its first name does, as it does for each region.
          if (!column || (column.givens.length > 1 && isSame(column.givens[0])))
            column = this.found.columns[this.found.columns.push(start()) - 1];
          const unit =
            amount?.unit ??
            unitOf(y) ??
            (subject.inverse || isTimeless(rows[y][described]?.plain) ? undefined : unitNamedIn(label));
          const words = [label, ...[nameColumn, described, unitColumn ?? -1].map((at) => rows[y][at]?.plain)].join(' ');
          const range = CUES.uncertainty.test(label) ? undefined : amount?.range;
          column.givens.push(scaled(givenOf(subject, { ...amount, unit, range }, rows[y][x]), words));
        }
      }
      const stated = unique(rows.flatMap((row, y) => (lines.includes(y) ? [] : [row[x]])));
      const around = valuesIn([], equalitiesIn(stated, this.context.lexicon), this.context);
      if (new Set(around.map(({ name }) => name)).size === around.length) column?.givens.push(...around);
    }
  }
}

/** Rows whose cells are statements, such as "β = 0.3", each with any results beside it. */
function statedRows(grid: Grid, context: Context): Column[] {
  return grid.rows.flatMap((row, y) => {
    const columns: Column[] = [];
    for (const cell of unique(row)) {
      const [subject] = y > 0 ? cellNames(grid.rows[0][row.indexOf(cell)], context.lexicon).subjects : [];
      const amount = subject && cell.atoms.length > 0 && amountIn(cell.atoms, context);
      for (const given of amount
        ? [scaled(givenOf(subject, amount, cell), grid.rows[0][row.indexOf(cell)].plain)]
        : valuesIn([], equalitiesIn([cell], context.lexicon), context)) {
        if (columns.at(-1)?.givens.every(({ name }) => name !== given.name) !== true)
          columns.push({
            grid,
            label:
              wordsIn(row[0]) > 0 && !row[0].plain.includes('=')
                ? excerpt(row[0].plain.trim(), 60)
                : `row ${y + 1 - grid.headerRows}`,
            givens: [],
            ofIndices: false,
          });
        columns[columns.length - 1].givens.push(given);
      }
    }
    return columns;
  });
}

/** A table that runs across the page and starts again under new headings, as one long row for each heading. */
function transposed({ rows }: Grid, context: Context): CellText[][] {
  const isHeading = (row: CellText[]): boolean =>
    unique(row).filter((cell) => cellNames(cell, context.lexicon).alone).length > Math.max(1, row.length / 2);
  const starts = indices(rows.length).filter((y) => isHeading(rows[y]));
  const height = starts[1] - starts[0];
  const bands =
    starts.length > 1 &&
    height > 1 &&
    starts[0] === 0 &&
    starts.every((y, i) => y === i * height) &&
    rows.length === starts.length * height
      ? starts.map((y) => rows.slice(y, y + height))
      : [rows];
  return bands.flatMap((band) => indices(band[0].length).map((x) => band.map((row) => row[x])));
}

/** Reads a table down, across, and as statements, and keeps the way that gives values to the most names that the paper uses. */
export function tableMentions(grid: Grid, context: Context): TableMentions {
  if (grid.rows.length === 0) return { columns: [], entries: [] };
  const down = new Lines(grid, grid.rows, context).found;
  const ways = [
    down,
    new Lines(grid, transposed(grid, context), context).found,
    { columns: statedRows(grid, context), entries: down.entries },
  ];
  const score = ({ columns }: TableMentions): number =>
    new Set(columns.flatMap(({ givens }) => givens.filter(({ value }) => isNumeric(value)).map(({ name }) => name)))
      .size;
  return ways.reduce((best, way) => (score(way) > score(best) ? way : best));
}

/** A row without words is labelled by its number, in English, since labels are matched against the paper. */
export const shownLabel = ({ label }: Column): string => label.replace(/^row (\d+)$/, (_all, row) => say`row ${row}`);
