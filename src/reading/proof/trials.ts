import { completions, fromTotals } from '../../analysis/missing.ts';
import { reproductionNumber } from '../../analysis/next-generation.ts';
import { freeParameters, randomSettings } from '../../analysis/sampling.ts';
import { Setting } from '../../analysis/setting.ts';
import { scaled } from '../../analysis/vary.ts';
import { judge } from '../../audit/judge.ts';
import { measure } from '../../audit/measure.ts';
import { isConfirmed, type Judgement } from '../../audit/results.ts';
import { readAssertion } from '../../formats/read-claim.ts';
import { memoized } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import { type Expr, symbolsOf } from '../../math/expression.ts';
import { InputError, snippetOf } from '../../math/input-error.ts';
import type { Assertion } from '../../model/case.ts';
import { type Model, withValues } from '../../model/model.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { type Candidate, keyOf } from '../tying/settings.ts';
import type { Version } from '../tying/version.ts';

// What a text miner lacks: the engine computes each reading, and the paper's own results choose among them.

const settingsOf = memoized((_version: Version) => new Map<string, Setting | undefined>());

/** Undefined where the values refer to one another in a circle. */
export function settingAt(version: Version, set: Candidate['set']): Setting | undefined {
  const [known, key] = [settingsOf(version), keyOf({ set })];
  if (set.size === 0) return version.setting;
  if (!known.has(key)) {
    const model = withValues(version.model, set);
    const isDerived = (name: string): boolean =>
      [...model.parameters, ...model.states.map(({ initial }) => initial)].some(
        (input) => input.name === name && input.value && symbolsOf(input.value).size > 0,
      );
    const isChained = [...set.values()].some((value) => [...symbolsOf(value)].some(isDerived));
    known.set(key, isChained ? undefined : fromTotals(new Setting(model, new Map(), version.setting.effort)));
  }
  return known.get(key);
}

export const r0At = (setting: Setting): number => unlessDoubted(() => reproductionNumber(setting)) ?? Number.NaN;

/** The value of a formula, with its states at the disease-free point. */
export const valueAt = (expr: Expr, setting: Setting): number =>
  unlessDoubted(() => measure(expr, { setting, until: undefined, states: 'dfe' })) ?? Number.NaN;

/** A few settings with every parameter moved at random, at which R0 has a value. */
export const samplesOf = memoized((version: Version): Setting[] =>
  (unlessDoubted(() => randomSettings(completions(version.setting)[0])) ?? [])
    .slice(0, 4)
    .filter((setting) => r0At(setting) > 0),
);

/** The inputs on which R0 depends. */
export const needsOf = memoized((version: Version): string[] => {
  const samples = samplesOf(version).slice(0, 2);
  const { states } = version.model;
  const moves = (name: string): boolean =>
    samples.some(
      (setting) =>
        !isClose(
          r0At(
            name.endsWith('(0)')
              ? setting.with([[name, 0.9 * setting.values.printed(name) + 0.01]])
              : scaled(setting, name, 0.9),
          ),
          r0At(setting),
          1e-8,
        ),
    );
  const inputs = [
    ...freeParameters(version.setting),
    ...(version.openness?.loose.length ||
    version.model.parameters.some(({ value }) => value && symbolsOf(value).size > 0)
      ? states.map(({ initial }) => initial)
      : []),
  ];
  return inputs.map(({ name }) => name).filter(moves);
});

/** Whether a formula is R0, or its square, at some settings. */
export function agreesAt(expr: Expr, settings: Setting[]): boolean {
  return (
    settings.length > 0 &&
    [1, 2].some((power) =>
      settings.every((setting) => r0At(setting) > 0 && isClose(valueAt(expr, setting), r0At(setting) ** power, 1e-6)),
    )
  );
}

/** Undefined if the claim cannot be stated. */
export function assertionOf(says: string, model: Model): Assertion | undefined {
  try {
    return readAssertion(snippetOf(says), model);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The verdict that the audit will give, before anything is held back. Undefined if the claim cannot be stated. */
export function verdictOn(says: string, version: Version, set: Candidate['set'] = new Map()): Judgement | undefined {
  const setting = settingAt(version, set);
  const assertion = setting && assertionOf(says, setting.model);
  if (!assertion) return undefined;
  const scenario = { id: '', label: '', set, corrected: false, model: setting.model };
  return judge({ id: '', says, assertion, scenario, line: 0 }, { setting, until: undefined });
}

export const holds = (judgement: Judgement | undefined): boolean => judgement !== undefined && isConfirmed(judgement);
