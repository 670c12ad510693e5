import { opensCaption } from '../captions.ts';
import { displayOf, linesOf, OPENS_WITH_SIGN } from './displays.ts';
import { loneNumber } from './equation-numbers.ts';
import { TALL } from './gaps.ts';
import {
  charactersOf,
  type Item,
  isBlank,
  type Piece,
  typed,
  type WordCell,
  type WordParagraph,
  type WordTable,
} from './pieces.ts';
import { UNKNOWN } from './symbol-fonts.ts';

const ALONE = { follows: true, goesOn: false };
const DERIVATIVE = /^[^=]*(?:d ?t|∂ ?t|\\dot|['′])[^=]*=/;

const paragraphsOf = ({ items }: WordCell): WordParagraph[] => items.filter((item) => item.kind === 'paragraph');

/** A cell's text, with a break between its paragraphs, and the numbers that Word gives to empty ones. */
export const piecesOf = (cell: WordCell): Piece[] =>
  paragraphsOf(cell).flatMap(({ pieces, label }, i): Piece[] => [
    ...(i > 0 ? [{ kind: 'break' } as const] : []),
    ...(label && pieces.every(isBlank) ? [typed(label)] : pieces),
  ]);

const isFilled = (cell: WordCell): boolean =>
  !piecesOf(cell).every(isBlank) || cell.items.some(({ kind }) => kind !== 'paragraph');
const paragraphOf = (pieces: Piece[]): WordParagraph => ({ kind: 'paragraph', pieces, asides: [] });

interface Row {
  cells: WordCell[];
  numbers: Piece[][];
  /** Its formulas, if it holds nothing else. */
  formulas?: string[];
}

function rowOf(all: WordCell[]): Row {
  const filled = all.filter(isFilled);
  const isNumbers = (cell: WordCell): boolean =>
    linesOf(piecesOf(cell)).every((line) => loneNumber(line)?.isBracketed) && !piecesOf(cell).every(isBlank);
  const numbered = [filled.at(-1), filled[0]].find((cell) => cell && isNumbers(cell));
  let cells = filled.filter((cell) => cell !== numbered);
  const lines = cells.map((cell) => linesOf(piecesOf(cell)));
  // The two sides of an equation, and the sign between them, may each have a cell.
  const oneLine = lines
    .flatMap(([line = []]) => [...line.map((piece) => ({ ...piece, isDisplay: false })), typed('\t')])
    .slice(0, -1);
  const isOneLine = cells.length > 1 && lines.every(({ length }) => length === 1);
  if (isOneLine)
    cells = [
      {
        ...cells[0],
        items: [{ ...paragraphOf(oneLine), asides: cells.flatMap(paragraphsOf).flatMap(({ asides }) => asides) }],
      },
    ];
  const displays = (isOneLine ? [oneLine] : lines.flat()).map((line) => displayOf(line, ALONE, true));
  return {
    cells,
    numbers: numbered ? linesOf(piecesOf(numbered)) : [],
    formulas: displays.every(Boolean) ? displays.map((display) => display?.tex ?? '') : undefined,
  };
}

/** A cell's border may be the bar of a fraction. The row below then has a few symbols, and no sign that ties them. */
function isDenominator(cells: WordCell[] = []): boolean {
  const pieces = cells.flatMap(piecesOf);
  const text = pieces.map((piece) => (piece.kind === 'math' ? piece.tex : charactersOf([piece]))).join('');
  return (
    text !== '' &&
    !/[=<>]|(?<![\\\p{L}])\p{L}\p{Ll}{2}/u.test(text) &&
    !OPENS_WITH_SIGN.test(text) &&
    !loneNumber(pieces)
  );
}

const startsFigure = (line: Piece[]): boolean => opensCaption(charactersOf(line).trim());

/** Pictures side by side, with their letters or their caption. */
function holdsFigure(cells: WordCell[]): boolean {
  const lines = cells.flatMap((cell) => linesOf(piecesOf(cell)));
  const isLarge = (piece: Piece): boolean => piece.kind === 'picture' && piece.height >= TALL;
  return (
    lines.some((line) => line.some(isLarge)) &&
    lines.every(
      (line) => startsFigure(line) || /^[\s$]*(\(?\p{L}[).].*)?[\s$]*\p{L}?$/u.test(charactersOf(line).slice(0, 200)),
    )
  );
}

/** What a table holds, if it only places things on the page: equations beside their numbers, a figure, or a box of text. */
export function laidOutIn({ rows: all }: WordTable): Item[] | undefined {
  const filled = all.map((row) => row.filter(isFilled));
  if (holdsFigure(filled.flat()) || filled.flat().length < 2) return filled.flat().flatMap(({ items }) => items);
  const rows = all.map(rowOf);
  const isEquation = ({ formulas = [], numbers }: Row): boolean =>
    formulas.some(
      (tex) => DERIVATIVE.test(tex) || ((numbers.length > 0 || rows.length === 1) && /[=<>≤≥≈\ufffc]/.test(tex)),
    );
  const isSingle = (y: number): boolean => filled[y].length < 2;
  const fits = (row: Row, y: number): boolean =>
    isSingle(y) || isEquation(row) || (row.numbers.length > 0 && filled[y].length === 2);
  const isLone = (row: Row, y: number): boolean => row.numbers.length > 0 && filled[y].length === 2 && !!row.formulas;
  const isLayout =
    rows.every((_, y) => isSingle(y)) || rows.every(isLone) || (rows.some(isEquation) && rows.every(fits));
  if (!isLayout) return undefined;
  const isBuilt = rows.some(
    (row, y) => filled[y].length - Math.sign(row.numbers.length) > 1 && isDenominator(filled[y + 1]),
  );
  return rows.flatMap(({ cells, numbers }) => [
    ...(isBuilt ? [paragraphOf([{ kind: 'math', tex: UNKNOWN }])] : cells.flatMap(({ items }) => items)),
    ...numbers.map(paragraphOf),
  ]);
}
