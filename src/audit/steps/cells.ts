import { isClose } from '../../math/evaluate.ts';
import { asNumeral, type Expr, isNumber, type Numeral, nodesOf, symbolsOf } from '../../math/expression.ts';
import type { Equality, Point } from '../../model/case.ts';
import type { Eigenvalue } from '../../solver/matrices.ts';
import { fitOf } from '../digits.ts';
import type { Reading } from '../measure.ts';
import type { Note } from '../results.ts';

/** One number that a step states: an entry, a part of an eigenvalue, or a coefficient. */
export interface Cell {
  /** Which of the printed items it belongs to, counted row by row. */
  item: number;
  printed: Expr;
  stated: number;
  computed: number;
  /** How far rounding errors may have moved `computed`. */
  noise: number;
}

/** One way to read a step: ours, or a convention. */
export interface Way {
  notes: Note[];
  /** How it differs from ours, as a sentence. */
  words: string;
  cells(reading: Reading): Cell[];
  /** The eigenvalues from which the cells are chosen. A missing input may move one that no cell shows. */
  candidates?(reading: Reading): Eigenvalue[];
  /** Names a cell that differs, with both sides. Without it, the way can clear a claim but not explain a mismatch. */
  describe?(cell: Cell, reading: Reading): string;
  /** What we find as a whole, to follow the cells that differ. */
  summary?(reading: Reading): string;
}

export interface Step {
  at: Point;
  relation: Equality;
  written: Expr[];
  /** Such as "Every entry". */
  whole: string;
  /** The ways to read it, ours first. The first sample is at the paper's values, where they have that equilibrium. */
  ways(samples: Reading[]): Iterable<Way>;
  /** Why a mismatch would prove nothing. */
  unsure?: string;
}

export const decimalsIn = (...exprs: Expr[]): Numeral[] =>
  nodesOf(...exprs).flatMap((node) => (node.kind === 'num' && node.printed && !node.printed.whole ? [node] : []));

/** Whether a formula has numbers in it that may stand for parameters. */
export const holdsNumbers = (expr: Expr): boolean =>
  nodesOf(expr).some(
    (node) => node.kind === 'num' && !!node.printed && (node.printed.digits > 1 || !node.printed.whole),
  );

/** A bare 0 among formulas is nought at any values. Among decimals it is as exact as the coarsest of them. */
export function withZeroRead(entry: Expr, written: Expr[]): Expr {
  if (!isNumber(entry, 0) || decimalsIn(entry).length > 0) return entry;
  const steps = written
    .flatMap((other) => (asNumeral(other) ? decimalsIn(other) : []))
    .map(({ printed }) => printed?.step ?? 0);
  if (steps.length === 0 && symbolsOf(...written).size > 0) return { kind: 'num', value: 0 };
  const step = Math.min(0.01, steps.length > 0 ? Math.max(...steps) : 1);
  return { kind: 'num', value: 0, printed: { text: '0', step, digits: 1, whole: false } };
}

/** Whether something printed must hold at any values, and not only at the paper's. */
export const isFormula = (printed: Expr): boolean =>
  printed.kind === 'num' ? printed.value === 0 && !printed.printed : symbolsOf(printed).size > 0;

export const fits = ({ printed, stated, computed, noise }: Omit<Cell, 'item'>): boolean =>
  isClose(computed, stated, 1e-6, noise) || !!fitOf(computed, stated, asNumeral(printed));
