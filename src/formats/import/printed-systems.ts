import { reachable } from '../../math/collections.ts';
import { type Glyph, spell } from '../../math/glyphs.ts';
import { excerpt, InputError, type Snippet, snippetOf } from '../../math/input-error.ts';
import type { DecimalMark } from '../../math/numerals.ts';
import { Scope } from '../../math/scope.ts';
import { readStatements, type Statement } from '../../math/statements.ts';
import type { Unread } from './manuscript.ts';
import type { Formula, Passages } from './passages.ts';
import { joinRows, nameIn, tried, unknownNames } from './symbols.ts';

/** A differential equation as it stands in a manuscript. */
export interface PrintedEquation {
  state: string;
  right: Glyph[];
  source: Snippet;
  formula: Formula;
}

const DERIVATIVE =
  /\\[dt]?frac\s*\{\s*(\\(mathrm|text|rm) ?\{?)?(d|\\partial)|d\s*[^\s/=]{1,30}\s*\/\s*d\s*t|\\d?dot\b|\\o?dv\b|d\/dt|\u0307|[ḂĊḊĖİṀṄṖṘṠṪẆẊẎẋẏ]|\\over\b|(?:^|\\begin\{\w+\*?\}|\{[rlc]+\}|\{align\}|\\\\)\s*&?[A-Za-z][^\s=]{0,12}(['′’]|\^\{?\\prime\}?)\s*(\(t\))?\s*&?=|D[_^].{0,20}=/m;

function statementsIn(formula: Formula, decimal: DecimalMark, unread: Unread[]): [Statement, Snippet][] {
  const read = (text: string): [Statement, Snippet][] | InputError => {
    const source = snippetOf(text.replace(/\\(text|mbox)\s*\{\s*(and|dan|with|where|for|untuk)\b[^}]*\}/g, '\\\\'));
    return tried(() => readStatements(source, decimal).map((statement): [Statement, Snippet] => [statement, source]));
  };
  const whole = read(formula.tex);
  if (!(whole instanceof InputError)) return whole;
  // One odd row, such as a condition, must not lose the others.
  const rows = joinRows(
    formula.tex.split(/\\\\/).filter((row) => row.includes('=') || !/[<>]|\\[gl]eq?\b/.test(row)),
    (row) => !row.includes('='),
  );
  return rows.flatMap((row) => {
    const result = read(row);
    if (!(result instanceof InputError)) return result;
    if (DERIVATIVE.test(row.split('=')[0].concat('=')) && /=\s*&?\s*[^\s0&]/.test(row))
      unread.push({ message: `"${excerpt(row.trim())}" was not read: ${result.message}.`, place: formula.place });
    return [];
  });
}

function equationsIn(formula: Formula, decimal: DecimalMark, unread: Unread[]): PrintedEquation[] {
  if (!formula.tex.includes('=') || !DERIVATIVE.test(formula.tex)) return [];
  return statementsIn(formula, decimal, unread).flatMap(([{ form, name, right }, source]) => {
    const state = form === 'plain' ? undefined : nameIn(form === 'primed' ? name.replace("'", '') : name);
    // A derivative set to zero, bounded, or summed from others is a step in a proof.
    const isStep =
      /^0$|[=<>]|\{dt\}|\/dt|\\dot /.test(
        spell(right.filter(({ text }) => text !== '\\begin')).replace(/\\begin.*\\end|if\(.*\)/s, ''),
      ) && !right.some(({ text }) => text === '\\begin');
    return state && !isStep ? [{ state, right, source, formula }] : [];
  });
}

export const namesUsedBy = ({ right, formula }: PrintedEquation, scope: Scope): string[] =>
  unknownNames(right, scope, formula.isLatex);

/** Parts of a run of equations that never mention one another, such as a system and its scaled form. */
function connectedParts(run: PrintedEquation[], decimal: DecimalMark): PrintedEquation[][] {
  const mentions = new Map(run.map((equation) => [equation, namesUsedBy(equation, new Scope(decimal))]));
  const isLinked = (a: PrintedEquation, b: PrintedEquation): boolean =>
    a.formula === b.formula ||
    !a.formula.isLatex ||
    !!mentions.get(a)?.includes(b.state) ||
    !!mentions.get(b)?.includes(a.state);
  const parts: PrintedEquation[][] = [];
  for (const equation of run) {
    if (parts.some((part) => part.includes(equation))) continue;
    const linked = reachable([equation], (one) => run.filter((other) => isLinked(one, other)));
    parts.push(run.filter((member) => linked.has(member)));
  }
  return parts;
}

function isAdjoint(equations: PrintedEquation[]): boolean {
  const isNamedSo = equations.every(({ state }) => /^(lambda|psi)_/.test(state));
  return equations.length > 0 && (isNamedSo || /adjoin|co-?state/i.test(equations[0].formula.before.slice(-150)));
}

const MOST_EQUATIONS = 1000;

/** The systems that a manuscript prints, in order. A new one starts where a state gets another equation. */
export function printedSystems({ formulas, decimal }: Passages, unread: Unread[]): PrintedEquation[][] {
  const runs: PrintedEquation[][] = [[]];
  let count = 0;
  for (const formula of formulas) {
    const equations = equationsIn(formula, decimal, unread);
    if (isAdjoint(equations)) {
      unread.push({ message: 'The adjoint equations of an optimal control were left out.', place: formula.place });
      continue;
    }
    count += equations.length;
    if (count > MOST_EQUATIONS)
      throw new InputError(
        `The manuscript has more than the limit of ${MOST_EQUATIONS} equations`,
        'Import the part that holds the model.',
        formula.place,
      );
    if (equations.some(({ state }) => runs[runs.length - 1].some((other) => other.state === state))) runs.push([]);
    for (const equation of equations) {
      if (runs[runs.length - 1].some(({ state }) => state === equation.state)) runs.push([]);
      runs[runs.length - 1].push(equation);
    }
  }
  return runs.flatMap((run) => connectedParts(run, decimal));
}
