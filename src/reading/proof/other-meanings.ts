import { diseaseFreePoint } from '../../analysis/disease-free.ts';
import { completions } from '../../analysis/missing.ts';
import type { Setting } from '../../analysis/setting.ts';
import { say } from '../../language/say.ts';
import { indices } from '../../math/collections.ts';
import { evaluate, isClose } from '../../math/evaluate.ts';
import { type Expr, symbolsOf } from '../../math/expression.ts';
import { inline } from '../../model/model.ts';
import { listed } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { CUES } from '../languages/cues.ts';
import { isNumeric } from '../notation/amounts.ts';
import type { Version } from '../tying/version.ts';
import { agreesAt, needsOf, r0At, samplesOf, valueAt } from './trials.ts';

// A formula that is not R0 may still be right, under an assumption that the paper makes and we did not read.

export const parametersIn = (expr: Expr, { model }: Version): string[] =>
  [...symbolsOf(inline(model, expr))].filter((name) => model.parameters.some((parameter) => parameter.name === name));

/** The parameters on which R0 depends, and which a formula lacks. */
export const lackedBy = (expr: Expr, version: Version): string[] =>
  needsOf(version).filter((name) => !name.endsWith('(0)') && !parametersIn(expr, version).includes(name));

/** Whether a parameter is a measure against the disease, which a paper may leave out without a word. */
export const isControl = (name: string, { dynamics, inputs }: Version): boolean =>
  dynamics.frozen.has(name) || /^u(_|$)/.test(name) || CUES.measure.test(inputs.descriptionOf(name) ?? '');

const MOST_LACKED = 5;

export const agreesWith = (expr: Expr, version: Version, changes: (setting: Setting) => [string, number][]): boolean =>
  agreesAt(
    expr,
    samplesOf(version)
      .slice(0, 2)
      .map((setting) => setting.with(changes(setting))),
  );

/** The noughts and ones for the parameters that a formula lacks, at which it is R0. */
export function specialCase(expr: Expr, version: Version): Map<string, number> | undefined {
  const lacked = lackedBy(expr, version);
  const count = lacked.length;
  const masks =
    count > MOST_LACKED
      ? [0n, 2n ** BigInt(count) - 1n, ...indices(Math.min(count, 20)).map((i) => 2n ** BigInt(i))]
      : indices(count > 0 ? 2 ** count : 0).map(BigInt);
  // A birth rate cannot go to nought and leave a population, so nought is approached.
  const found = masks
    .map((mask) => new Map(lacked.map((name, i) => [name, Number((mask >> BigInt(i)) & 1n)])))
    .find((values) =>
      [0, 1e-10].some((nought) =>
        agreesWith(expr, version, () => [...values].map(([name, value]) => [name, value || nought])),
      ),
    );
  return found;
}

/** Whether a name has two indices, as a rate from one group to another does, and one of them is this. */
const isPairedWith = (name: string, index: string): boolean =>
  /_\{?(\w),?(\w)\}?(\^.*)?$/.exec(name)?.slice(1, 3).includes(index) ?? false;

/**
 * The noughts that leave one group of a system alone, at which a formula is R0: nothing moves between it and the others,
 * and they do not transmit. `index` is what the names of that group's parameters end in.
 */
export function groupAlone(expr: Expr, version: Version, index: string): Map<string, number> | undefined {
  const [own, lacked] = [parametersIn(expr, version), lackedBy(expr, version)];
  const { model } = version;
  const rates = model.states.filter(({ name }) => name.endsWith(index)).map(({ rate }) => inline(model, rate));
  const links = lacked.filter((name) => symbolsOf(...rates).has(name) && isPairedWith(name, index));
  const twinsOf = (name: string): string[] =>
    lacked.filter((other) => other.length === name.length && other.startsWith(name.slice(0, -index.length)));
  return own
    .filter((name) => name.endsWith(index) && twinsOf(name).length > 0)
    .sort((a, b) => +/^beta/.test(b) - +/^beta/.test(a))
    .slice(0, MOST_LACKED)
    .map((name) => new Map([...links, ...twinsOf(name)].map((one): [string, number] => [one, 0])))
    .find((values) => agreesWith(expr, version, () => [...values]));
}

/** Whether a formula is R0 but for the size of the population, as when the states are meant as fractions. */
export function differsByScale(expr: Expr, version: Version): boolean {
  const samples = samplesOf(version);
  const levels = (setting: Setting): number[] => {
    const point = [...diseaseFreePoint(setting)];
    return [
      ...point,
      point.reduce((a, b) => a + b),
      ...version.model.parameters.filter(({ name }) => /^N/.test(name)).map(({ name }) => setting.values.of(name)),
    ];
  };
  return (
    samples.length > 0 &&
    levels(samples[0]).some((_, i) =>
      [1, -1, 0.5, -0.5].some((power) =>
        samples.every((setting) => isClose(valueAt(expr, setting) * levels(setting)[i] ** power, r0At(setting), 1e-6)),
      ),
    )
  );
}

/** An equality between two parameters under which a formula is R0, in words. */
export function tieBetween(expr: Expr, version: Version): string | undefined {
  const [needs, own] = [needsOf(version), parametersIn(expr, version)];
  const odd = [...lackedBy(expr, version), ...own.filter((name) => !needs.includes(name))].slice(0, 6);
  for (const name of odd)
    for (const other of [...new Set([...own, ...odd])].filter((one) => one !== name).slice(0, 20)) {
      const [a, b] = [name, other].map((one) => version.inputs.baseline.get(one)?.value);
      // The paper's own values may rule a tie out.
      const allows = (tie: (x: number, y: number) => boolean): boolean =>
        !isNumeric(a) || !isNumeric(b) || tie(evaluate(a), evaluate(b));
      if (
        allows((x, y) => isClose(x, y, 0.05)) &&
        agreesWith(expr, version, ({ values }) => [[name, values.printed(other)]])
      )
        return `${name} = ${other}`;
      if (
        allows((x, y) => isClose(x + y, 1, 0.05)) &&
        agreesWith(expr, version, ({ values }) => [[name, 1 - values.printed(other)]])
      )
        return say`${listed([name, other])} add up to 1`;
    }
  return undefined;
}

/** Whether a formula gives R0 at the paper's own values, or nearly. */
export function agreesAsPrinted(expr: Expr, { setting }: Version, needs: string[]): boolean {
  if (setting.missing.some(({ name }) => needs.includes(name))) return false;
  const [complete] = completions(setting);
  return unlessDoubted(() => isClose(valueAt(expr, complete), r0At(complete), 2e-3)) ?? false;
}
