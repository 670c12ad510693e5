import { coefficientsOf } from '../math/coefficients.ts';
import { type Expr, substitute, sym, symbolsOf } from '../math/expression.ts';
import { type Glyph, isSign } from '../math/glyphs.ts';
import { excerpt, InputError, type Snippet, slice } from '../math/input-error.ts';
import { nameKey } from '../math/names.ts';
import type { DecimalMark } from '../math/numerals.ts';
import { Parser } from '../math/parse.ts';
import { refuseUnexpected } from '../math/parse-errors.ts';
import { toText } from '../math/print.ts';
import { type Assertion, type ControlAssertion, IMAGINARY, type MatrixName } from '../model/case.ts';
import { costatesOf } from '../model/costates.ts';
import type { Model } from '../model/model.ts';
import { checkQuantities, claimParser } from './claim-parser.ts';
import { findDeclared } from './read-inputs.ts';

const BACKWARD = /^\s*(not\s+|!\s*|¬\s*)?backward\s*\((.+)\)\s*$/di;
const APPLIED = /^\s*(jacobian|eigenvalues|charpoly|adjoint|optimal)\s*\(([^=≈~]*)\)\s*(==?|≈|~|\\approx)/d;
const NAMED =
  /^\s*(ngm|(?:ngm_)?F|(?:ngm_)?V)\s*(\^\s*[({]?-1[)}]?)?\s*(==?|≈|~|\\approx)(?=\s*\[\s*\[[^=]*\]\s*\]\s*$)/;

function refuse(source: Snippet, problem: string, remedy: string): never {
  throw new InputError(problem, remedy, source.place());
}

/** The pieces of a list of names. A comma inside braces belongs to a subscript. */
function argumentsIn(source: Snippet): Snippet[] {
  return [...source.text.matchAll(/[^\s,;](?:\{[^{}]*\}|[^,;])*/g)].map(({ index, 0: text }) =>
    slice(source, index, index + text.trimEnd().length),
  );
}

function readRows(parser: Parser): Expr[][] {
  const form = 'Write it row by row, as in [[a, b], [c, d]].';
  const rows: Expr[][] = [];
  if (!parser.accept('[')) parser.fail('This is not a matrix', form);
  do rows.push(parser.sees('[') ? parser.list() : parser.fail('This is not a row of a matrix', form));
  while (parser.accept(',', ';'));
  if (!parser.accept(']')) refuseUnexpected(parser);
  const odd = rows.findIndex(({ length }) => length !== rows.length);
  if (odd >= 0)
    refuse(
      parser.source,
      `The matrix is not square: row ${odd + 1} of ${rows.length} has a length of ${rows[odd].length}`,
      parser.scope.decimal === 'comma'
        ? 'Separate entries by "; ", since a comma between digits is a decimal mark.'
        : form,
    );
  return parser.finish(rows);
}

/** A value with ± stands for two. */
function readEigenvalues({ glyphs, source, scope }: Parser): Expr[] {
  const own = scope.find('i')?.name;
  if (!own) scope.declare(IMAGINARY, 'quantity', 'i');
  const [upper, lower] = ['+', '-'].map((text) => {
    const signed = (glyph: Glyph): Glyph => (isSign(glyph, '±', '\\pm') ? { ...glyph, text } : glyph);
    const parser = new Parser(glyphs.map(signed), source, scope);
    if (parser.sees('(', '[')) {
      const items = parser.list();
      if (!parser.peek()) return items;
      parser.at = 0;
    }
    return [parser.finish(parser.sum())];
  });
  const values = upper.flatMap((value, i) => (toText(value) === toText(lower[i]) ? [value] : [value, lower[i]]));
  // Among plain numbers, i is the imaginary unit even where the model has an i.
  const isUnit = (value: Expr): boolean =>
    own !== undefined && [...symbolsOf(value)].join() === own && toText(value) !== own;
  return values.map((value) => (own && isUnit(value) ? substitute(value, new Map([[own, sym(IMAGINARY)]])) : value));
}

export function declareCostates({ scope }: Parser, model: Model): void {
  for (const [i, costate] of [...costatesOf(model).values()].entries())
    for (const spelling of [costate, `lambda_${i + 1}`])
      if (!scope.find(spelling)) scope.declare(costate, 'quantity', spelling);
}

function readControl(kind: ControlAssertion['kind'], name: Snippet, parser: Parser, model: Model): ControlAssertion {
  const subject = findDeclared(name, model.scope, kind === 'adjoint' ? 'state' : 'parameter').name;
  if (!model.cost || !model.controls || (kind === 'optimal' && !model.controls.has(subject)))
    refuse(name, `${kind}(${subject}) needs a control problem`, 'Give the model "controls" and a "cost".');
  declareCostates(parser, model);
  return { kind, subject, right: parser.finish(parser.sum()) };
}

function matrixNamed(subject: Snippet, mayBeNgm: boolean): MatrixName {
  const at = subject.text.trim();
  if (at === 'dfe' || at === 'endemic') return { name: 'jacobian', at };
  if (at === 'ngm' && mayBeNgm) return { name: 'ngm', at: 'dfe' };
  return refuse(subject, `"${excerpt(at)}" is no equilibrium`, `Write dfe or endemic${mayBeNgm ? ', or ngm' : ''}.`);
}

function readApplied(found: RegExpExecArray, source: Snippet, parser: Parser, model: Model): Assertion {
  const [, kind, , sign] = found;
  const inside = slice(source, ...(found.indices?.[2] ?? [0, 0]));
  if (kind === 'adjoint' || kind === 'optimal') return readControl(kind, inside, parser, model);
  const [subject = inside, ...others] = argumentsIn(inside);
  const [of, relation] = [matrixNamed(subject, kind !== 'jacobian'), sign.startsWith('=') ? '=' : '≈'] as const;
  if (kind === 'jacobian') {
    const states = others.map((name) => findDeclared(name, model.scope, 'state').name);
    const rows = readRows(parser);
    if (states.length > 0 && (states.length !== rows.length || new Set(states).size < rows.length))
      refuse(inside, `The matrix has ${rows.length} rows, which these states do not match`, 'Name one for each row.');
    return { kind: 'matrix', of: states.length > 0 ? { ...of, states } : of, relation, rows };
  }
  if (others.length > +(kind === 'charpoly')) refuse(inside, `${kind} has too many arguments`, `Write ${kind}(dfe).`);
  if (kind === 'eigenvalues') return { kind, of, relation, values: readEigenvalues(parser) };
  const variable = others[0]?.text ?? 'lambda';
  if (parser.scope.find(variable) || !nameKey(variable))
    refuse(
      inside,
      `"${excerpt(variable)}" cannot be the variable`,
      'Give a name that is not declared, as in charpoly(dfe, x).',
    );
  parser.scope.declare(variable, 'quantity');
  const polynomial = parser.finish(parser.sum());
  if ((coefficientsOf(polynomial, variable)?.length ?? 0) < 2)
    refuse(parser.source, `This is no polynomial in ${variable}`, 'Use whole powers of it, up to 24.');
  return { kind: 'polynomial', of, relation, variable, polynomial };
}

/** A claim about a step of the derivation, if the text is one. */
export function readStep(source: Snippet, model: Model, decimal: DecimalMark): Assertion | undefined {
  const backward = BACKWARD.exec(source.text);
  if (backward) {
    const { name } = findDeclared(slice(source, ...(backward.indices?.[2] ?? [0, 0])), model.scope, 'parameter');
    return { kind: 'backward', parameter: name, negated: !!backward[1] };
  }
  const [applied, named] = [APPLIED, NAMED].map((form) => form.exec(source.text));
  const found = applied ?? named;
  if (!found || model.scope.find(applied?.[1] ?? '')) return undefined;
  const parser = claimParser(slice(source, found[0].length), model, decimal);
  const letter = found[1].replace('ngm_', '') as 'F' | 'V' | 'ngm';
  if (named?.[2] && letter !== 'V') refuse(source, 'Only V has an inverse to check', 'Write ngm_V^-1 = [[…]].');
  const assertion: Assertion = applied
    ? readApplied(applied, source, parser, model)
    : {
        kind: 'matrix',
        of: { name: found[2] ? 'inverse' : letter, at: 'dfe' },
        relation: found[3].startsWith('=') ? '=' : '≈',
        rows: readRows(parser),
      };
  for (const expr of writtenIn(assertion)) checkQuantities(expr, model, source);
  return assertion;
}

/** What the paper prints in a step. */
export function writtenIn(assertion: Assertion): Expr[] {
  if (assertion.kind === 'matrix') return assertion.rows.flat();
  if (assertion.kind === 'eigenvalues') return assertion.values;
  if (assertion.kind === 'polynomial') return [assertion.polynomial];
  return 'right' in assertion ? [assertion.right] : [];
}
