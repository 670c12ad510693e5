import { diseaseFreePoint } from '../analysis/disease-free.ts';
import { checkSearchComplete, endemicEquilibria } from '../analysis/endemic.ts';
import { diseaseFreeStability, reproductionNumber } from '../analysis/next-generation.ts';
import type { Setting } from '../analysis/setting.ts';
import { phrase, say, translated } from '../language/say.ts';
import type { Assertion } from '../model/case.ts';
import { formatNumber } from '../model/numbers.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import type { Reading } from './measure.ts';
import type { Judgement } from './results.ts';
import { roundingExtremes } from './rounding.ts';

export type Property = Assertion & { kind: 'property' };

const ON_THE_EDGE = phrase('the leading eigenvalue is zero as far as we can tell, so linear stability cannot decide');

/** Whether the property holds, before any `not`. */
export function truthOf({ property, subject, negated }: Property, setting: Setting): boolean {
  if (subject === 'dfe') {
    if (property === 'exists' && unlessDoubted(() => diseaseFreePoint(setting))) return true;
    const { stable } = diseaseFreeStability(setting);
    if (property === 'stable' && stable === null) throw new Doubt(translated(ON_THE_EDGE));
    return property === 'exists' || stable === true;
  }
  const found = endemicEquilibria(setting);
  if (found.length === 0) checkSearchComplete(setting);
  if (property === 'exists') return found.length > 0;
  const verdicts = found.map(({ stable }) => stable);
  const doubt = found.find((one) => one.doubt)?.doubt;
  if (doubt && (negated || !verdicts.includes(true))) throw doubt;
  if (negated && verdicts.includes(true) && verdicts.includes(false))
    throw new Doubt(say`there are both stable and unstable endemic equilibria, and the claim could mean either`);
  if (!verdicts.includes(true) && verdicts.includes(null)) throw new Doubt(translated(ON_THE_EDGE));
  return verdicts.includes(true);
}

/** Numbers that move whenever the property could change. */
export function marginsOf({ subject }: Property, setting: Setting): number[] {
  const r0 = unlessDoubted(() => reproductionNumber(setting)) ?? 0;
  return subject === 'dfe'
    ? [unlessDoubted(() => diseaseFreeStability(setting).growth) ?? 0, r0]
    : [...endemicEquilibria(setting).map(({ growth }) => growth), r0];
}

function describe({ subject }: Property, setting: Setting): string {
  const r0 = unlessDoubted(() => reproductionNumber(setting));
  const where = r0 === undefined ? '' : say`, with R0 = ${formatNumber(r0)}`;
  const word = (stable: boolean | null | undefined): string =>
    stable === undefined
      ? say`of unknown stability`
      : stable === null
        ? say`on the edge of stability`
        : stable
          ? say`stable`
          : say`unstable`;
  if (subject === 'dfe')
    return say`The disease-free equilibrium is ${word(unlessDoubted(() => diseaseFreeStability(setting).stable))}${where}.`;
  const found = endemicEquilibria(setting);
  if (found.length === 0) return say`We find no endemic equilibrium${where}.`;
  const kinds = found.map(({ stable, doubt }) => word(doubt ? undefined : stable)).join(', ');
  return found.length === 1
    ? say`There is one endemic equilibrium, and it is ${kinds}${where}.`
    : say`There are ${found.length} endemic equilibria (${kinds})${where}.`;
}

export function judgeProperty(claim: Property, reading: Reading): Judgement {
  const holdsAt = ({ setting }: Reading): boolean => truthOf(claim, setting) !== claim.negated;
  const [computed, message] = [holdsAt(reading), describe(claim, reading.setting)];
  if (computed) return { verdict: 'reproduced', computed, notes: [], message };
  const corners = [0, -1].flatMap(
    (at) =>
      unlessDoubted(() => roundingExtremes(reading, ({ setting }) => marginsOf(claim, setting).at(at) ?? 0)) ?? [],
  );
  if (corners.some((corner) => unlessDoubted(() => holdsAt(corner)))) {
    return {
      verdict: 'approximate',
      computed,
      notes: ['rounded-inputs'],
      message: `${message} ${say`The claim does hold within the rounding of the printed inputs.`}`,
    };
  }
  return { verdict: 'contradicted', impact: 'conclusion', computed, notes: [], message };
}
