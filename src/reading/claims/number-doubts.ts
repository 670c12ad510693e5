import { say, translated } from '../../language/say.ts';
import { evaluate, isClose } from '../../math/evaluate.ts';
import { symbolsOf } from '../../math/expression.ts';
import { listed } from '../../model/numbers.ts';
import { CUES, cue } from '../languages/cues.ts';
import { BASIC, type StatedNumber } from '../mentions/reproduction.ts';
import type { Column } from '../mentions/tables.ts';
import { isNumeric } from '../notation/amounts.ts';
import { expressionIn } from '../notation/expression.ts';
import type { Passage } from '../passages.ts';
import type { Placed } from '../proof/numbers.ts';
import { needsOf } from '../proof/trials.ts';
import type { Candidate } from '../tying/settings.ts';
import { doubtOnKind, MAY_HOLD_NOISE } from './kind-doubts.ts';
import { doubtAbout, type ModelReading, type PaperReading } from './model-reading.ts';
import { holdsNoise } from './noise.ts';

/** A printed number, with the model and the setting that it is taken to belong to. */
export interface Tied extends Placed {
  number: StatedNumber;
  model: ModelReading;
}

/** The words of a number's own clause, up to it and after it. */
function clauseOf({ passage, offset, column }: StatedNumber): [string, string] {
  if (column) {
    const row = column.grid.rows.find((cells) => cells.some((cell) => cell === passage));
    return [`${column.label} ${row?.map(({ plain }) => plain).join(' ')}`, ''];
  }
  const { lead, plain } = passage;
  return [
    `${lead} ${plain.slice(0, offset)}`,
    plain.slice(offset, offset + 120).split(/, (?:while|whereas|and|which|but)\b|;/)[0],
  ];
}

export function isOthers(number: StatedNumber): boolean {
  const [lead, rest] = clauseOf(number);
  const isOwn = CUES.ownResult.test(lead.slice(lead.lastIndexOf('[cite]') + 1));
  return CUES.citation.test(rest) || (!isOwn && (CUES.citation.test(lead) || CUES.others.test(lead)));
}

const SWEEP = new RegExp(String.raw`\b${cue('various')} R[_0]`, 'i');

/** Whether the number is that of `R(t)` once the epidemic has run for a while. */
export const isLater = (number: StatedNumber): boolean =>
  /[(_]t\b/.test(number.name) && !number.column && CUES.later.test(clauseOf(number).join(' '));

/** Whether the number is chosen, as a threshold, an input or a target, and not computed. */
export function isChosen(number: StatedNumber): boolean {
  const [lead] = clauseOf(number);
  const clause = lead.slice(-45).split(/[,;=]/).at(-1) ?? '';
  return (
    (number.value.printed?.digits ?? 0) < 2 ||
    number.value.value === 1 ||
    SWEEP.test(lead) ||
    ((CUES.supposed.test(clause) || CUES.preposition.test(clause)) && !CUES.ownResult.test(clause))
  );
}

/** Why a sentence may not give its number as the result of the values that stand at some places. */
function doubtOnSentence(
  number: StatedNumber,
  inputs: (Passage | undefined)[],
  setsValues: boolean,
  { mentions }: PaperReading,
): string | undefined {
  const [lead] = clauseOf(number);
  const { sections, paragraph, order } = number.passage;
  const earlier = mentions.text.passages.find((other) => other.order === order - 1 && other.paragraph === paragraph);
  const words = `${earlier?.plain ?? ''} ${lead}`;
  if (CUES.departure.test(words))
    return say`The words before it may change the setting, or the method, in a way that we did not read.`;
  const isBeside = inputs.every((input) => !input || input.sections.join() === sections.join());
  const isAtHand =
    setsValues || inputs.every((input) => !input || input.kind === 'cell' || input.sections.join() === sections.join());
  const isTied =
    setsValues ||
    CUES.derivation.test(words) ||
    (isBeside && inputs.every((input) => input?.kind !== 'cell' || order - input.order < 3)) ||
    mentions.formulas.some(({ passage }) => passage === number.passage);
  return isTied && (CUES.ownResult.test(lead) || (isAtHand && (CUES.inference.test(lead) || lead.trim().length < 12)))
    ? undefined
    : say`Its sentence does not say that it follows from these values.`;
}

const doubtOnRow = ({ label, grid }: Column): string | undefined =>
  CUES.summary.test(label) || /posterior|median/i.test(grid.caption)
    ? say`It may summarise many values, and the R0 of the averages is not the average R0.`
    : undefined;

/** Why the setting that a result was given may not be its own. */
export function doubtOnSetting(
  candidate: Candidate,
  { version }: ModelReading,
  needs: string[],
  isConversionProved = false,
): string | undefined {
  const [{ inputs, dynamics }, { pinned, guess }] = [version, candidate];
  if (guess) return say`To reach its setting, ${guess}.`;
  if (inputs.sources.countsShares && version.openness?.loose.length)
    return say`The equations leave open how many are susceptible, and the paper may take another number.`;
  // A control that has no value is computed at 0.
  if ([...(version.kind.control?.bounds.keys() ?? [])].some((name) => !pinned.has(name)))
    return say`It may be for other values of the controls.`;
  const varied = needs.filter((name) => !pinned.has(name) && inputs.sources.valuesOf(name).length > 1);
  if (varied.length > 0)
    return say`The paper gives ${listed(varied.slice(0, 4))} more than one value, and does not say which holds here.`;
  const worded = needs.find((name) => !pinned.has(name) && inputs.baseline.get(name)?.worded);
  if (worded) return say`No equals sign or table plainly gives ${worded} the value that we took.`;
  const noted = needs.find((name) => {
    const passage = inputs.baseline.get(name)?.passage;
    return (
      !candidate.set.has(name) && passage?.kind === 'cell' && /\d ?(\^\(?[a-z*]|[*†‡§])\)?\s*$/.test(passage.plain)
    );
  });
  if (noted) return say`The value of ${noted} carries a note, which may say how it is used.`;
  const adjusted = needs.map((name) => inputs.adjusted.get(name)).find(Boolean);
  const frozen = needs.find((name) => dynamics.frozen.has(name));
  if (adjusted) return adjusted;
  if (frozen) return say`${frozen} changes with time, and the paper may take it at another value.`;
  return inputs.mixesUnits && !isConversionProved
    ? say`The values are in different units of time, and we converted them.`
    : undefined;
}

/** The share of R0 that the rounding of a derived input is taken to explain. */
const MOST_ROUNDING = 0.03;

/** Whether an input with a printed value is also set equal to a formula in other inputs. */
function hasFormula(name: string, { version }: ModelReading, { mentions }: PaperReading): boolean {
  return (mentions.equalities.get(name) ?? []).some(({ bodies: [body] }) => {
    const expr = expressionIn(body, version.dynamics.context);
    return (
      !!expr &&
      expr.kind !== 'sym' &&
      !isNumeric(expr) &&
      [...symbolsOf(expr)].every((other) => other !== name && version.dynamics.isValued(other))
    );
  });
}

/** An input that the text gives after `≈` with so few digits that R0 may be off by as much, though a table pads it with noughts. */
function roughInput({ model: { version }, candidate, number, r0 }: Tied, needs: string[]): string | undefined {
  const { sources, baseline } = version.inputs;
  return sources.all
    .flatMap(({ givens }) => givens)
    .find(({ name, value, roughly }) => {
      const used = candidate.set.get(name) ?? baseline.get(name)?.value;
      if (!roughly || value?.kind !== 'num' || !needs.includes(name) || !isNumeric(used)) return false;
      const share = (value.printed?.step ?? 0) / 2 / value.value;
      return isClose(evaluate(used), value.value, 1e-9) && isClose(r0, number.value.value, share);
    })?.name;
}

/** Why a mismatch with a printed number would prove nothing. */
export function doubtOn(tied: Tied, all: Tied[], paper: PaperReading): string | undefined {
  const { number, model, candidate, by, missing, r0 } = tied;
  const formulas = model.formulas.filter(({ name }) => name === number.name);
  const general = doubtAbout(model, number.passage, paper);
  if (general || by === 'formula')
    return (
      general ??
      formulas.find(({ claim }) => claim.doubt)?.claim.doubt ??
      (formulas.length === 0 ? say`The paper may mean another quantity.` : undefined)
    );
  if (missing.length > 0) return say`No value was found for ${listed(missing.slice(0, 4), 'or')} at this setting.`;
  const [lead, rest] = clauseOf(number);
  if (number.name !== BASIC && formulas.length === 0)
    return say`The paper may mean another quantity than the threshold of this system.`;
  if (
    number.name !== BASIC &&
    (/[(_]t\b/.test(number.name) ||
      formulas.some(({ expr }) => [...symbolsOf(expr)].some((name) => model.version.dynamics.rates.has(name))))
  )
    return say`It changes as the epidemic goes on, and may be for another time than the start.`;
  if (!number.column && [CUES.fromData, CUES.otherMethod].some((pattern) => pattern.test(`${lead} ${rest}`)))
    return say`It may be estimated from data, and not computed from the system.`;
  const confirmed = model.formulas.filter(({ claim }) => claim.holds);
  if (
    formulas.some(({ claim }) => claim.doubt) ||
    (confirmed.length > 0 && !confirmed.some(({ name }) => name === number.name))
  )
    return say`The paper may mean a special case, or another quantity, by this number.`;
  const isOwnFormula = paper.mentions.formulas.every(
    (one) => one.name !== number.name || !holdsNoise(one, paper.mentions),
  );
  const onKind = isOwnFormula ? doubtOnKind(model.version, confirmed.length > 0) : translated(MAY_HOLD_NOISE);
  if (onKind) return onKind;
  const needs = needsOf(model.version);
  const onSetting = doubtOnSetting(
    candidate,
    model,
    needs,
    all.some((other) => other.model === model && other.by === 'equations'),
  );
  if (onSetting) return onSetting;
  const rough = roughInput(tied, needs);
  if (rough) return say`The paper gives ${rough} only roughly, and its rounding may explain the difference.`;
  const derived =
    isClose(r0, number.value.value, MOST_ROUNDING) && needs.find((name) => hasFormula(name, model, paper));
  if (derived) return say`The paper has a formula for ${derived}, and may use more digits of it than it prints.`;
  const isWhole = needs.every((name) => candidate.pinned.has(name));
  const peers = all.filter(
    (other) =>
      other.model === model &&
      (number.column ? other.number.column?.grid === number.column.grid : other.missing.length === 0),
  );
  const failing = new Set(peers.filter((other) => !other.by).map((other) => other.number.value.value)).size;
  if (!isWhole && failing > 1 && 2 * failing > peers.length)
    return say`Most of the values beside it differ too, so an input may have been missed or misread.`;
  const siblings = all.filter(
    (other) =>
      other !== tied && other.model === model && other.r0 === r0 && other.number.value.value !== number.value.value,
  );
  if (siblings.length > 0) return say`The paper prints other values of R0 too, and we found only one setting for them.`;
  if (
    model.version.openness?.loose.length &&
    confirmed.length === 0 &&
    (model.version.anchored || r0 / number.value.value > 50)
  )
    return say`The equations leave open how many are susceptible, and the paper may take another number.`;
  if (
    (number.value.printed?.digits ?? 0) < 3 &&
    !number.column &&
    !CUES.ownResult.test(lead) &&
    number.value.value >= 1
  )
    return say`A value with so few digits may be an input or a target, and no result.`;
  const inputs = needs.map((name) => model.version.inputs.baseline.get(name)?.passage);
  return number.column ? doubtOnRow(number.column) : doubtOnSentence(number, inputs, candidate.set.size > 0, paper);
}
