import { imbalancesOf } from '../../analysis/imbalances.ts';
import { call, type Expr, num, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { listed } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { CUES } from '../languages/cues.ts';
import { BASIC, type StatedFormula, shownName } from '../mentions/reproduction.ts';
import { isNumeric } from '../notation/amounts.ts';
import { spell } from '../notation/atom.ts';
import { expressionIn } from '../notation/expression.ts';
import { before, isBackground, wordsOf } from '../passages.ts';
import {
  agreesAsPrinted,
  differsByScale,
  isControl,
  lackedBy,
  parametersIn,
  specialCase,
  tieBetween,
} from '../proof/other-meanings.ts';
import { agreesAt, holds, needsOf, samplesOf, verdictOn } from '../proof/trials.ts';
import { type Restated, restated } from '../tying/formulas.ts';
import { speaksOfFractions } from '../tying/version.ts';
import {
  byNearness,
  type DraftClaim,
  doubtAbout,
  leaveOut,
  type ModelReading,
  modelsFor,
  namedBy,
  type PaperReading,
} from './model-reading.ts';

interface Option extends Restated {
  model: ModelReading;
}

type Standing = Pick<DraftClaim, 'holds' | 'doubt' | 'rival' | 'scenario'>;

const MOST_FORMULAS = 40;
/** In passages: matrices this near before a formula are its derivation. */
const DERIVATION = 25;

const saysOf = (expr: Expr): string => `R0 = ${toText(expr)}`;

function tie({ name, passage }: StatedFormula, { model, expr, guesses }: Option, more: Standing): void {
  const label = [`The formula for ${shownName(name)}`, ...guesses].join(', where ');
  const claim = { kind: 'r0-formula', says: saysOf(expr), label, passage, ...more };
  const same = model.claims.find(({ says }) => says === claim.says);
  const weight = (one: DraftClaim): number =>
    (one.holds ? 8 : (one.doubt ? 0 : 4) + (one.rival ? 0 : 2)) + +(one.passage.kind === 'display');
  // A formula that is printed twice is judged where the text offers it most plainly.
  if (same && weight(claim) > weight(same))
    Object.assign(same, { doubt: undefined, rival: undefined, scenario: undefined }, claim);
  if (same) return;
  model.claims.push(claim);
  model.formulas.push({ name, expr, claim });
}

/** Whether the words and the symbols offer a formula as the R0 of this system, whole. If not, why not. */
function doubtOnOffer(
  formula: StatedFormula,
  { model, expr }: Option,
  paper: PaperReading,
  isDerived: boolean,
): string | undefined {
  const { version, formulas } = model;
  const words = wordsOf(formula.passage);
  const confirmed = formulas.find(({ claim }) => claim.holds);
  if (confirmed && confirmed.claim.passage !== formula.passage)
    return 'Another formula of the paper agrees with the system, so this one may be for a special case or another quantity.';
  const names = new Set(paper.mentions.formulas.map(({ name }) => name));
  const isWhole =
    lackedBy(expr, version).length <= needsOf(version).length / 4 &&
    !paper.mentions.formulas.some(({ name }) => name === BASIC);
  if (formula.name !== BASIC && !((names.size === 1 || isWhole) && (isDerived || CUES.reproduction.test(words))))
    return 'The paper may mean a part of R0, or another quantity, by this symbol.';
  if (
    confirmed &&
    (confirmed.name !== formula.name ||
      parametersIn(expr, version).sort().join() !== parametersIn(confirmed.expr, version).sort().join())
  )
    return 'Another form beside it agrees with the system, so this one may rest on an assumption.';
  const lead = before(formula.passage, formula.phrase);
  const isQualified =
    CUES.specialCase.test(words) ||
    CUES.fromData.test(words) ||
    CUES.textbook.test(lead) ||
    CUES.others.test(lead) ||
    CUES.condition.test(lead.replace(/\b(if|when|whenever) R\S* ?[<>].*?(?=[,;]|$)/gi, ''));
  if (formula.roughly || (!isDerived && isQualified))
    return 'Its sentence may offer it for a special case, or for another model.';
  if (!isDerived && parametersIn(expr, version).length <= 3 && lackedBy(expr, version).length > 0)
    return 'It may be the formula of a simpler model.';
  return undefined;
}

/** An assumption that we may have missed, under which a formula is right or could be. */
function doubtOnMeaning({ model, expr }: Option, paper: PaperReading, isDerived: boolean): string | undefined {
  const { version } = model;
  const { dynamics, openness } = version;
  const needs = needsOf(version);
  if (agreesAsPrinted(expr, version, needs))
    return "It agrees at the paper's own values, which may be tied in a way that we did not read.";
  const { loose = [], others = [] } = openness ?? {};
  if (needs.some((name) => name.endsWith('(0)')) && (loose.length !== 1 || others.length > 0))
    return 'R0 depends on the initial state here, and the paper may take another.';
  if (loose.length > 0 && [...symbolsOf(expr)].some((name) => dynamics.rates.has(name) && !loose.includes(name)))
    return 'It holds states, whose disease-free values the equations leave open.';
  const special = specialCase(expr, version);
  // A loss from one state, at a rate that the paper gives, is no measure that a basic number could leave out.
  const isLoss = (name: string): boolean =>
    dynamics.isValued(name) &&
    [...dynamics.rates.values()].filter((rate) => symbolsOf(rate).has(name)).length === 1 &&
    special?.get(name) === 0 &&
    version.inputs.sources.valuesOf(name).length === 1;
  if (special && [...special.keys()].some((name) => isControl(name, version) || !(isDerived || isLoss(name))))
    return `It is right where ${listed([...special].map(([name, value]) => `${name} = ${value}`))}, which the paper may assume.`;
  const printsSize = paper.mentions.points.some(({ kind, items }) => kind === 'dfe' && /\//.test(spell(items[0])));
  if (
    differsByScale(expr, version) &&
    (loose.length > 0 || speaksOfFractions(paper.mentions) || !(isDerived || printsSize))
  )
    return 'It differs only by the size of the population, which the paper may take as 1.';
  const equality = tieBetween(expr, version);
  if (equality) return `It is right where ${equality}, which the paper may assume.`;
  return undefined;
}

/** The scenario that a formula's own sentence sets, as in "with no vaccination, v = 0". */
function statedCase(
  { passage }: StatedFormula,
  { model: { version, formulas }, expr }: Option,
  { mentions }: PaperReading,
): DraftClaim['scenario'] {
  const special = specialCase(expr, version);
  const isSet = ([name, value]: [string, number]): boolean =>
    mentions.givens.some(
      (given) =>
        given.name === name &&
        given.value?.kind === 'num' &&
        given.value.value === value &&
        given.passage.order - passage.order < 2 &&
        passage.order - given.passage.order < 4,
    );
  const isAbsence =
    CUES.specialCase.test(wordsOf(passage)) && special && [...special.values()].every((value) => value === 0);
  // Beside a fuller formula that agrees, a shorter one is that formula with the measures taken away.
  const isBesideFuller = formulas.some(({ claim }) => claim.holds);
  if (!special || !(isAbsence || isBesideFuller || [...special].every(isSet))) return undefined;
  return {
    set: new Map([...special].map(([name, value]) => [name, num(value)])),
    label: `with ${listed([...special].map(([name, value]) => `${name} = ${value}`))}`,
  };
}

/** How a formula that is not plainly R0 stands. Undefined where it is no claim about this model. */
function standingOf(formula: StatedFormula, options: Option[], paper: PaperReading): Standing | undefined {
  const { passage } = formula;
  const [option] = options;
  const { model, expr, guesses } = option;
  const verdict = verdictOn(saysOf(expr), model.version);
  if (!verdict) return leaveOut(paper, passage, 'a formula for a reproduction number could not be restated.');
  if (holds(verdict)) return { holds: true };
  const scenario = statedCase(formula, option, paper);
  if (scenario && holds(verdictOn(saysOf(expr), model.version, scenario.set))) return { holds: true, scenario };
  const isOtherQuantity =
    model.formulas.some(({ name, claim }) => claim.holds && name !== formula.name) &&
    !model.formulas.some(({ name }) => name === formula.name);
  if (isBackground(passage) || passage.order < model.version.choices.system.first.order) return undefined;
  if (isOtherQuantity)
    return leaveOut(
      paper,
      passage,
      `the formula for ${shownName(formula.name)} is not the system's threshold, and was left out as another quantity.`,
    );
  const isDerived = model.matrices.some(({ order }) => Math.abs(passage.order - order) <= DERIVATION);
  const isNamed = namedBy(passage, paper.models) === model;
  const nearest = byNearness(passage, paper.models)[0];
  const isUnbalanced = (unlessDoubted(() => imbalancesOf(model.version.setting)) ?? []).length > 0;
  const rival = isNamed
    ? undefined
    : options.length > 1 || nearest !== model
      ? 'The paper prints several systems, and a formula does not name its own.'
      : isUnbalanced
        ? 'A flow does not balance, so an equation may be misprinted or misread.'
        : undefined;
  const doubt = guesses[0]
    ? `To restate it, ${guesses[0]}.`
    : ((isDerived && model.version.dynamics.troubles.length === 0
        ? undefined
        : doubtAbout(model, passage, paper, true)) ??
      (nearest !== model && !isDerived ? 'Another system is printed nearer to it.' : undefined) ??
      doubtOnOffer(formula, option, paper, isDerived) ??
      (verdict.verdict === 'contradicted' ? doubtOnMeaning(option, paper, isDerived) : undefined));
  return { holds: false, doubt, rival };
}

/** Ties each formula for a reproduction number to the model that bears it out, or else to the one that it stands by. */
export function tieFormulas(paper: PaperReading): void {
  const { mentions, models } = paper;
  const open: [StatedFormula, Option[]][] = [];
  const unresolved: StatedFormula[] = [];
  const resolved = new Set<unknown>();
  for (const formula of mentions.formulas
    .filter(({ atoms }) => !/V\S* ?\^-1/.test(spell(atoms)))
    .slice(0, MOST_FORMULAS)) {
    const options = modelsFor(formula.passage, models).flatMap((model): Option[] => {
      const found = restated(formula.atoms, formula.passage, model.version, mentions, [formula.name]);
      const isFormula = found && !isNumeric(found.expr) && parametersIn(found.expr, model.version).length > 0;
      return isFormula ? [{ ...found, expr: formula.squared ? call('sqrt', found.expr) : found.expr, model }] : [];
    });
    const agreeing = options.find(({ model, expr }) => agreesAt(expr, samplesOf(model.version)));
    if (agreeing && holds(verdictOn(saysOf(agreeing.expr), agreeing.model.version)))
      tie(formula, agreeing, { holds: true });
    else if (options.length > 0) open.push([formula, options]);
    else unresolved.push(formula);
    if (options.length > 0) resolved.add(formula.phrase);
  }
  for (const [formula, options] of open) {
    const standing = standingOf(formula, options, paper);
    if (standing) tie(formula, options[0], standing);
  }
  for (const { phrase, passage, atoms, name } of unresolved) {
    const expr = expressionIn(atoms, mentions);
    const isDefinition =
      expr &&
      (expr.kind === 'sym' ||
        symbolsOf(expr).size === 0 ||
        ([...symbolsOf(expr)].some((symbol) => /^(rho|F|V|K)$/.test(symbol)) && symbolsOf(expr).size <= 3));
    if (resolved.has(phrase) || isBackground(passage) || isDefinition) continue;
    resolved.add(phrase);
    leaveOut(
      paper,
      passage,
      `a formula for ${shownName(name)} was not read, since ${expr ? 'it holds symbols that the system does not' : 'it is not plain arithmetic'}.`,
    );
  }
}
