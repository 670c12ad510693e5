import { say } from '../../language/say.ts';
import { type Expr, nodesOf, symbolsOf } from '../../math/expression.ts';
import { listed } from '../../model/numbers.ts';
import { CUES } from '../languages/cues.ts';
import { BASIC, type StatedFormula } from '../mentions/reproduction.ts';
import { spell } from '../notation/atom.ts';
import { expressionIn } from '../notation/expression.ts';
import { before, wordsOf } from '../passages.ts';
import {
  agreesAsPrinted,
  agreesWith,
  differsByScale,
  isControl,
  lackedBy,
  parametersIn,
  specialCase,
  tieBetween,
} from '../proof/other-meanings.ts';
import { needsOf } from '../proof/trials.ts';
import type { Restated } from '../tying/formulas.ts';
import { speaksOfFractions } from '../tying/version.ts';
import type { ModelReading, PaperReading } from './model-reading.ts';

/** A printed formula, as one model would have it. */
export interface Option extends Restated {
  model: ModelReading;
}

/** Whether the words and the symbols offer a formula as the R0 of this system, whole. If not, why not. */
export function doubtOnOffer(
  formula: StatedFormula,
  { model, expr }: Option,
  paper: PaperReading,
  isDerived: boolean,
): string | undefined {
  const { version, formulas } = model;
  const words = wordsOf(formula.passage);
  const confirmed = formulas.find(({ claim }) => claim.holds);
  if (confirmed && confirmed.claim.passage !== formula.passage)
    return say`Another formula of the paper agrees with the system, so this one may be for a special case or another quantity.`;
  const names = new Set(paper.mentions.formulas.map(({ name }) => name));
  const isWhole =
    lackedBy(expr, version).length <= needsOf(version).length / 4 &&
    !paper.mentions.formulas.some(({ name }) => name === BASIC);
  if (formula.name !== BASIC && !((names.size === 1 || isWhole) && (isDerived || CUES.reproduction.test(words))))
    return say`The paper may mean a part of R0, or another quantity, by this symbol.`;
  if (
    confirmed &&
    (confirmed.name !== formula.name ||
      parametersIn(expr, version).sort().join() !== parametersIn(confirmed.expr, version).sort().join())
  )
    return say`Another form beside it agrees with the system, so this one may rest on an assumption.`;
  const lead = before(formula.passage, formula.phrase);
  const isQualified =
    CUES.specialCase.test(words) ||
    CUES.fromData.test(words) ||
    CUES.textbook.test(lead) ||
    CUES.others.test(lead) ||
    CUES.condition.test(lead.replace(/\b(if|when|whenever) R\S* ?[<>].*?(?=[,;]|$)/gi, ''));
  if (formula.roughly || (!isDerived && isQualified))
    return say`Its sentence may offer it for a special case, or for another model.`;
  if (!isDerived && parametersIn(expr, version).length <= 3 && lackedBy(expr, version).length > 0)
    return say`It may be the formula of a simpler model.`;
  return undefined;
}

/** An assumption that we may have missed, under which a formula is right or could be. */
export function doubtOnMeaning({ model, expr }: Option, paper: PaperReading, isDerived: boolean): string | undefined {
  const { version } = model;
  const { dynamics, openness } = version;
  const needs = needsOf(version);
  if (agreesAsPrinted(expr, version, needs))
    return say`It agrees at the paper's own values, which may be tied in a way that we did not read.`;
  const { order, period } = version.kind;
  if (order?.kind === 'sym' && agreesWith(expr, version, () => [[order.name, 1]]))
    return say`It is right where the order ${order.name} is 1, and papers often leave that power out.`;
  if (period) return say`The rates are seasonal, and a formula may be meant for constant ones.`;
  const { loose = [], others = [] } = openness ?? {};
  if (needs.some((name) => name.endsWith('(0)')) && (loose.length !== 1 || others.length > 0))
    return say`R0 depends on the initial state here, and the paper may take another.`;
  if (loose.length > 0 && [...symbolsOf(expr)].some((name) => dynamics.rates.has(name) && !loose.includes(name)))
    return say`It holds states, whose disease-free values the equations leave open.`;
  const dividesByState = (node: Expr): boolean =>
    node.kind === 'div' &&
    node.args[1].kind === 'sym' &&
    /^[EI]/.test(node.args[1].name) &&
    dynamics.rates.has(node.args[1].name);
  if (
    paper.mentions.formulas.some(({ atoms }) =>
      nodesOf(expressionIn(atoms, dynamics.context) ?? expr).some(dividesByState),
    )
  )
    return say`The paper writes a reproduction number per head of one class, so it may mean the growth of that class.`;
  const special = specialCase(expr, version);
  // A loss from one state, at a rate that the paper gives, is no measure that a basic number could leave out.
  const isLoss = (name: string): boolean =>
    dynamics.isValued(name) &&
    [...dynamics.rates.values()].filter((rate) => symbolsOf(rate).has(name)).length === 1 &&
    special?.get(name) === 0 &&
    version.inputs.sources.valuesOf(name).length === 1;
  if (special && [...special.keys()].some((name) => isControl(name, version) || !(isDerived || isLoss(name))))
    return say`It is right where ${listed([...special].map(([name, value]) => `${name} = ${value}`))}, which the paper may assume.`;
  const printsSize = paper.mentions.points.some(({ kind, items }) => kind === 'dfe' && /\//.test(spell(items[0])));
  if (
    differsByScale(expr, version) &&
    (loose.length > 0 || speaksOfFractions(paper.mentions) || !(isDerived || printsSize))
  )
    return say`It differs only by the size of the population, which the paper may take as 1.`;
  const equality = tieBetween(expr, version);
  if (equality) return say`It is right where ${equality}, which the paper may assume.`;
  return undefined;
}
