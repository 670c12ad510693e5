import { evaluate, isClose } from '../../math/evaluate.ts';
import type { Expr } from '../../math/expression.ts';
import type { DecimalMark } from '../../math/numerals.ts';
import { Scope } from '../../math/scope.ts';
import { parseUnit, plainUnit } from '../../model/units.ts';
import { type Column, columnsOf, isBlank } from '../columns.ts';
import { withoutMarkup } from './manuscript.ts';
import type { Located, Passages, Row, Table } from './passages.ts';
import { chainsIn, cutOutside, nameIn, parsed } from './symbols.ts';

/** What a manuscript says in one place about one symbol. */
export interface Given extends Located {
  /** With `(0)` after an initial value. */
  name: string;
  /** The table that it stands in, if any. */
  table?: Table;
  value?: Expr;
  range?: [Expr, Expr];
  unit?: string;
  label?: string;
  /** A value that stands there and could not be read. */
  unreadable?: string;
}

type Amount = Pick<Given, 'value' | 'range' | 'unit'>;

export const isAboutSensitivity = ({ caption, rows }: Table): boolean =>
  /sensitiv|elasticit|PRCC/i.test(`${caption} ${rows[0].cells}`) &&
  !/value.*used|baseline values|nilai parameter/i.test(caption);

const FOOTNOTE_MARK = /(?<=[\d}%])\s*(\^\{?([a-z*†‡§]|\\(d?dagger|ast))\}?|[*†‡§]+)$/;
/** `0.2^{3}` may be a power, or may point to a note. */
const MARK_OR_POWER = /(?<![\d.,])(?!10\s*\^)[\d.,]+\s*\^\{?\d[\d,]*\}?$/;

function unitIn(text: string): string | undefined {
  const unit = plainUnit(text).replace(/^\//, '1/').replace(/\s+/g, ' ');
  return unit && !isBlank(unit) && parseUnit(unit) ? unit : undefined;
}

/** A number or a range, with any unit after it, as in `0,78/bulan` or `\frac{184 \text{ people}}{\text{day}}`. */
export function amountIn(written: string, decimal: DecimalMark): Amount | undefined {
  const grouped =
    decimal === 'point'
      ? written.replace(/(?<![\d.,])[1-9]\d{0,2}(,\d{3})+(?![\d,])/g, (number) => number.replaceAll(',', ''))
      : written;
  const text = grouped
    .replace(/(\\pm|±)[\s$]*[\d.,]+/, '')
    .replace(/\\[()]|\$|\[cite [^\]]*\]/g, '')
    .replace(/^\{(.*)\}$/, '$1')
    .trim()
    .replace(FOOTNOTE_MARK, '');
  if (MARK_OR_POWER.test(text)) return undefined;
  const scope = new Scope(decimal);
  const number = (part: string): Expr | undefined => {
    // A range or an error beside a number, as in 0.4 (0.1-0.9), must not be read as arithmetic.
    const expr = /\d/.test(part) && !/[\d%]\s*([([]|[-+–−]\s*\d)/.test(part) ? parsed(part, scope) : undefined;
    return expr && Number.isFinite(evaluate(expr)) ? expr : undefined;
  };
  const rangeIn = (part: string): Amount['range'] => {
    const [low, high, ...more] = part
      .replace(/^[[(]|[\])]$/g, '')
      .split(/(?<=[\d}%])\s*(?:-{1,2}|[–—;]|, |to)\s*(?=\d)/)
      .map(number);
    return low && high && more.length === 0 && evaluate(low) < evaluate(high) ? [low, high] : undefined;
  };
  const [, top, over, under] =
    /^\\d?frac\{([^{}\\]+)((?:\\text\{[^}]*\})?)\s*\}\{(\\text\{[^}]*\})\}$/.exec(text) ?? [];
  if (top) return { value: number(top), unit: unitIn(`\\frac{${over || 1}}{${under}}`) };
  // The longest start of the text that is a number, cut where a word or a bracket begins.
  const cuts = [...text.matchAll(/\/?\s*(\\(text|mathrm|rm)|(?<![\\\p{L}])\p{L})|\s[([]/gu)]
    .map(({ index }) => index)
    .slice(0, 8);
  for (const cut of [text.length, ...cuts.reverse()]) {
    const [head, tail] = [
      text
        .slice(0, cut)
        .replace(/\\[,; ]\s*$/, '')
        .trim(),
      text.slice(cut).trim(),
    ];
    const range = rangeIn(head);
    const value = range ? undefined : number(head);
    const [unit, bounds] = [unitIn(tail), rangeIn(tail)];
    const isUnit =
      unit &&
      !/(^|[^a-z])([a-z]|\\\w+)([^a-z]|$)/i.test(unit.replace(/\b[dhy]\b(?=\^)|(?<=\/)[dhy]\b/g, '')) &&
      !/million|billion|thousand|juta|ribu/i.test(unit);
    if ((range || value) && (!tail || isUnit || bounds || /^\[\d+\]$/.test(tail)))
      return { value, range: range ?? bounds, unit: isUnit ? unit : undefined };
  }
  return undefined;
}

export function symbolIn(cell: string): string | undefined {
  const initial = /\(0\)(?=\$?\s*$)/.test(cell);
  const name = nameIn(cell.replace('(0)', ''));
  return name && (initial ? `${name}(0)` : name);
}

function givenInRow(row: Row, table: Table, columns: Map<Column, number>, decimal: DecimalMark): Given[] {
  const cell = (column: Column): string => row.cells[columns.get(column) ?? -1] ?? '';
  // "Recovery rate ($\gamma$)" holds its symbol at its end.
  const together = cutOutside(cell('name').replaceAll('$', ''), /,/).map(symbolIn);
  const names = together.every(Boolean) ? together : [symbolIn(/^[^$]*(\$[^$]+\$)\)?$/.exec(cell('name'))?.[1] ?? '')];
  const amount = amountIn(cell('value'), decimal);
  const label = withoutMarkup(cell('label').replace(/\$[^$]*\$/g, '')).split(/\. /)[0];
  const given = {
    ...row,
    table,
    value: amount?.value,
    range: amount?.range ?? amountIn(cell('range'), decimal)?.range,
    unit: unitIn(cell('unit')) ?? amount?.unit,
    label: label.length > 0 && label.length < 120 ? label : undefined,
    unreadable: !amount && !isBlank(cell('value')) ? cell('value') : undefined,
  };
  return names.flatMap((name) => (name ? [{ ...given, name }] : []));
}

/** The columns by their headers, or else by what most of their cells are. */
export function columnsIn({ rows }: Table, decimal: DecimalMark): Map<Column, number> {
  const columns = columnsOf(rows[0].cells);
  const best = (fits: (cell: string) => boolean): number => {
    const counts = rows[0].cells.map((_, i) =>
      [...columns.values()].includes(i) ? 0 : rows.filter(({ cells }) => fits(cells[i] ?? '')).length,
    );
    return Math.max(...counts) >= Math.max(1, rows.length / 2) ? counts.indexOf(Math.max(...counts)) : -1;
  };
  if (!columns.has('name'))
    columns.set(
      'name',
      best((cell) => symbolIn(cell) !== undefined),
    );
  if (!columns.has('value') && !/^no\.?$/i.test(rows[0].cells[0]))
    columns.set(
      'value',
      best((cell) => amountIn(cell, decimal) !== undefined),
    );
  return columns;
}

/** `(S(0), I(0)) = (9, 1)` as one chain for each component. */
function byComponent(sides: string[]): string[][] {
  const [names, values] = [sides[0], sides[sides.length - 1]].map((side) =>
    cutOutside(/^\((.*)\)$/s.exec(side)?.[1] ?? '', side.includes(';') ? /;/ : /,/),
  );
  return names.length > 1 && names.length === values.length && names.every((name) => name.includes('(0)'))
    ? names.map((name, i) => [name, values[i]])
    : [sides];
}

/** Every value in the tables, and then every one in the text. */
export function givenValues({ tables, formulas, decimal }: Passages): Given[] {
  const tabled = tables
    .filter((table) => !isAboutSensitivity(table))
    .flatMap((table) => {
      const columns = columnsIn(table, decimal);
      return table.rows
        .slice(columnsOf(table.rows[0].cells).size > 1 ? 1 : 0)
        .flatMap((row) => givenInRow(row, table, columns, decimal));
    });
  const stated = formulas.flatMap((formula) =>
    chainsIn(formula.tex)
      .flatMap(byComponent)
      .flatMap((sides) => {
        const amount = amountIn(sides[sides.length - 1].replace('≈', ''), decimal);
        const names = amount?.value ? sides.slice(0, -1).flatMap((side) => symbolIn(side) ?? []) : [];
        return names.map(
          (name): Given => ({ at: formula.at, place: formula.place, section: formula.section, name, ...amount }),
        );
      }),
  );
  return [...tabled, ...stated];
}

export const sameValue = (a: Given, b: Given): boolean =>
  !!a.value && !!b.value && isClose(evaluate(a.value), evaluate(b.value), 1e-9);
