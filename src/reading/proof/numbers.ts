import { completions } from '../../analysis/missing.ts';
import { fitOf } from '../../audit/digits.ts';
import { isClose } from '../../math/evaluate.ts';
import type { Expr } from '../../math/expression.ts';
import { numeralText } from '../../math/print.ts';
import type { StatedNumber } from '../mentions/reproduction.ts';
import { type Candidate, candidatesFor, type Spot } from '../tying/settings.ts';
import type { Version } from '../tying/version.ts';
import { holds, needsOf, r0At, settingAt, valueAt, verdictOn } from './trials.ts';

/** The setting that a printed number is taken to belong to. */
export interface Placed {
  candidate: Candidate;
  /** What gives the number there: the equations, or only the paper's own formula. */
  by?: 'equations' | 'formula';
  /** The inputs that R0 needs there and that have no value. */
  missing: string[];
  r0: number;
}

/** The most that luck may have to do with a match, over all the settings that were tried before it. */
const GREATEST_LUCK = 0.15;

export const saysOf = ({ value, roughly }: StatedNumber): string => `R0 ${roughly ? '≈' : '='} ${numeralText(value)}`;

export function missingAt(version: Version, { set }: Pick<Candidate, 'set'>): string[] {
  const absent = settingAt(version, set)?.missing.map(({ name }) => name);
  return absent ? needsOf(version).filter((name) => absent.includes(name)) : needsOf(version);
}

/** Tries the settings that the text allows, in its order, and takes the first that gives the number. */
export function placed(
  number: StatedNumber & Spot,
  version: Version,
  formulas: Expr[],
  changes = new Map<string, Expr>(),
): Placed {
  const { value: numeral } = number;
  const { step = 0, digits = 0 } = numeral.printed ?? {};
  const candidates = candidatesFor(number, version, needsOf(version)).map((one) => ({
    ...one,
    set: new Map([...one.set, ...changes]),
  }));
  const complete = candidates.filter((candidate) => missingAt(version, candidate).length === 0);
  const tried = new Set<number>();
  let first: Placed | undefined;
  for (const candidate of complete) {
    const found = settingAt(version, candidate.set);
    const setting = found && completions(found)[0];
    const r0 = setting ? r0At(setting) : Number.NaN;
    if (!setting || tried.has(r0) || (candidate.guess && !(r0 > 0))) continue;
    if (tried.size > 0 && (digits < 2 || ((tried.size + 1) * step) / numeral.value > GREATEST_LUCK)) break;
    tried.add(r0);
    const at = { candidate, missing: [], r0 };
    // Rounded inputs excuse much. A setting that the text does not point to must do better.
    const slack = digits < 2 ? 0.02 : first ? Math.min(0.01, GREATEST_LUCK / (4 * tried.size)) : 0.5;
    const isNear = (value: number): boolean =>
      isClose(value, numeral.value, slack) || (digits > 1 && !!fitOf(value, numeral.value, numeral));
    if ([r0, r0 ** 2].some(isNear) && holds(verdictOn(saysOf(number), version, candidate.set)))
      return { ...at, by: 'equations' };
    if (digits > 1 && formulas.some((formula) => fitOf(valueAt(formula, setting), numeral.value, numeral)))
      return { ...at, by: 'formula' };
    first ??= at;
  }
  return first ?? { candidate: candidates[0], missing: missingAt(version, candidates[0]), r0: Number.NaN };
}
