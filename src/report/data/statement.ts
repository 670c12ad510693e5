// A claim as a reader meets it: words and maths, in place of the notation of a case file.
import { say, separator } from '../../language/say.ts';
import { call, type Expr, nodesOf, rewrite, symbolsOf } from '../../math/expression.ts';
import { nameToTex } from '../../math/tex.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import { type Assertion, type Claim, type MatrixAssertion, type Point, QUANTITIES, R0 } from '../../model/case.ts';
import { costatesOf } from '../../model/costates.ts';
import { matrixToTex } from './notation.ts';
import { pointInTex, quantityToTex, relativeChange, tupleToTex, wordsInTex } from './quantity-tex.ts';

export interface Statement {
  /** What it is about, for a claim with no label. */
  name: string;
  /** What leads up to the formula, or the whole claim where it has none. Maths stands between dollar signs. */
  words: string;
  formula?: string;
  /** All of it as one formula. */
  tex: string;
}

type Of<Kind> = Extract<Assertion, { kind: Kind }>;

const RELATIONS = { '=': '=', '≈': '\\approx', '<': '<', '>': '>', '<=': '\\le', '>=': '\\ge' };

const inline = (expr: Expr): string => `$${quantityToTex(expr)}$`;
const atPoint = (point: Point): string =>
  point === 'dfe' ? say`At the disease-free equilibrium:` : say`At the endemic equilibrium:`;

function propertyWords({ property, subject, negated }: Of<'property'>): string {
  if (property === 'exists' && subject === 'dfe')
    return negated ? say`There is no disease-free equilibrium` : say`There is a disease-free equilibrium`;
  if (property === 'exists')
    return negated ? say`There is no endemic equilibrium` : say`There is an endemic equilibrium`;
  if (subject === 'dfe')
    return negated ? say`The disease-free equilibrium is not stable` : say`The disease-free equilibrium is stable`;
  return negated ? say`The endemic equilibrium is not stable` : say`The endemic equilibrium is stable`;
}

function ofBifurcation({ parameter, negated }: Of<'backward'>): Statement {
  const about = (name: string): string =>
    negated ? say`The bifurcation in ${name} is not backward` : say`The bifurcation in ${name} is backward`;
  const [before, after] = about('\n').split('\n').map(wordsInTex);
  const symbol = nameToTex(parameter);
  return { name: about(nameToUnicode(parameter)), words: about(`$${symbol}$`), tex: `${before}${symbol}${after}` };
}

/** What a comparison is about, the words that say where, and what is then left of its left side. */
function leadOf(name: string, args: Expr[]): [name: string, words: string, left: string] | undefined {
  const [of, second, third] = args;
  switch (name) {
    case 'dfe':
      return [say`The disease-free equilibrium`, atPoint(name), tupleToTex(args)];
    case 'endemic':
      return [say`The endemic equilibrium`, atPoint(name), tupleToTex(args)];
    case 'peak':
      return [say`The height of a peak`, say`At its peak:`, quantityToTex(of)];
    case 'trough':
      return [say`The depth of a trough`, say`At its lowest:`, quantityToTex(of)];
    case 'peak_time':
      return [say`The time of a peak`, say`The peak of ${inline(of)} comes at:`, 't'];
    case 'limit':
      return [say`A value in the long run`, say`In the long run:`, quantityToTex(of)];
    case 'at':
      return [say`A simulated value`, say`At time ${inline(second)}:`, quantityToTex(of)];
    case 'threshold':
      return [say`A threshold`, say`R0 is 1 at:`, quantityToTex(of)];
    case 'sensitivity':
      return [say`A sensitivity index`, say`Sensitivity index:`, quantityToTex(call(name, ...args))];
    case 'change':
      return [
        say`The effect of a change`,
        say`When ${inline(second)} changes by ${inline(third)}:`,
        relativeChange(of),
      ];
  }
  return undefined;
}

function ofComparison({ left, relation, right }: Of<'comparison'>, says: string): Statement {
  const tex = `${quantityToTex(left)} ${RELATIONS[relation]} ${quantityToTex(right)}`;
  const lead = left.kind === 'call' && leadOf(left.name, left.args);
  if (!lead) {
    const isR0 = left.kind === 'sym' && left.name === R0;
    const ofR0 = symbolsOf(right).size > 0 ? say`The formula for R0` : say`The value of R0`;
    const isPlain = !nodesOf(left, right).some((node) => node.kind === 'call' && QUANTITIES.has(node.name));
    return { name: isR0 ? ofR0 : isPlain ? says : say`A relation between results`, words: '', formula: tex, tex };
  }
  const [name, words, rest] = lead;
  // The words say at which equilibrium, for the right side too.
  const isSaid = (node: Expr): node is Expr & { kind: 'call' } =>
    node.kind === 'call' && node.name === left.name && /^(dfe|endemic)$/.test(node.name) && node.args.length === 1;
  const bare = rewrite(right, (node) => (isSaid(node) ? node.args[0] : undefined));
  return { name, words, formula: `${rest} ${RELATIONS[relation]} ${quantityToTex(bare)}`, tex };
}

function ofMatrix(assertion: MatrixAssertion, differing: number[]): Statement {
  const { name, at } = assertion.of;
  const symbol = { jacobian: 'J', F: 'F', V: 'V', inverse: 'V^{-1}', ngm: 'FV^{-1}' }[name];
  const placed = name === 'jacobian' ? `J_{${pointInTex(at)}}` : symbol;
  const words = name === 'jacobian' ? atPoint(at) : '';
  const sign = RELATIONS[assertion.relation];
  const item = (expr: Expr, index: number): string =>
    differing.includes(index) ? `\\boxed{${quantityToTex(expr)}}` : quantityToTex(expr);
  const stated = (title: string, about: (matrix: string) => string): Statement => ({
    name: title,
    words,
    formula: about(symbol),
    tex: about(placed),
  });
  if (assertion.kind === 'polynomial') {
    const [variable, polynomial] = [nameToTex(assertion.variable), quantityToTex(assertion.polynomial)];
    return stated(
      say`The characteristic polynomial`,
      (matrix) => `\\det(${matrix} - ${variable}\\,\\mathbf{1}) \\propto ${polynomial}`,
    );
  }
  if (assertion.kind === 'eigenvalues') {
    const values = assertion.values.map(item).join(`${separator().trim()}\\ \\allowbreak `);
    return stated(say`The eigenvalues`, (matrix) => `${wordsInTex(say`eigenvalues of`)}\\ ${matrix} ${sign} ${values}`);
  }
  const { rows } = assertion;
  const entries = matrixToTex(rows.map((row, i) => row.map((entry, j) => item(entry, i * rows.length + j))));
  const title = { jacobian: say`The Jacobian`, ngm: say`The next-generation matrix` }[name as string];
  return stated(title ?? say`The matrix ${symbol.replace('^{-1}', '⁻¹')}`, (matrix) => `${matrix} ${sign} ${entries}`);
}

function ofControl({ kind, subject, right }: Of<'adjoint' | 'optimal'>, costate: string): Statement {
  const [name, left] =
    kind === 'adjoint'
      ? [say`The adjoint equation of ${nameToUnicode(subject)}`, `\\frac{d${nameToTex(costate)}}{dt}`]
      : [say`The optimal ${nameToUnicode(subject)}`, `{${nameToTex(subject)}}^*`];
  const tex = `${left} = ${quantityToTex(right)}`;
  return { name, words: '', formula: tex, tex };
}

/** Each entry of a matrix that differs gets a box. */
export function statementOf({ assertion, says, scenario }: Claim, differing: number[] = []): Statement {
  if ('of' in assertion) return ofMatrix(assertion, differing);
  if (assertion.kind === 'comparison') return ofComparison(assertion, says);
  if (assertion.kind === 'backward') return ofBifurcation(assertion);
  if (assertion.kind !== 'property')
    return ofControl(assertion, costatesOf(scenario.model).get(assertion.subject) ?? 'lambda');
  const words = propertyWords(assertion);
  return { name: words, words, tex: wordsInTex(words) };
}
