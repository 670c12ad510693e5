import { thresholds } from '../../analysis/sensitivity.ts';
import { backwardness } from '../../analysis/steps/direction.ts';
import { say } from '../../language/say.ts';
import type { Assertion } from '../../model/case.ts';
import { formatNumber, marked } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import type { Reading } from '../measure.ts';
import type { Judgement } from '../results.ts';
import { roundingExtremes } from '../rounding.ts';

export type Direction = Assertion & { kind: 'backward' };

export const directionHolds = ({ parameter, negated }: Direction, { setting }: Pick<Reading, 'setting'>): boolean =>
  backwardness(setting, parameter) > 0 !== negated;

export function judgeDirection(claim: Direction, reading: Reading): Judgement {
  const { parameter, negated } = claim;
  const computed = directionHolds(claim, reading);
  const kind =
    computed !== negated
      ? say`The bifurcation there is backward: infection can persist just below that threshold of R0.`
      : say`The bifurcation there is forward: the endemic branch starts above that threshold of R0.`;
  const message = `${say`R0 is 1 at ${marked(parameter)} = ${formatNumber(thresholds(reading.setting, parameter)[0])}.`} ${kind}`;
  if (computed) return { verdict: 'reproduced', computed, notes: [], message };
  const corners = roundingExtremes(reading, ({ setting }) => backwardness(setting, parameter));
  return corners.some((corner) => unlessDoubted(() => directionHolds(claim, corner)))
    ? {
        verdict: 'approximate',
        computed,
        notes: ['rounded-inputs'],
        message: `${message} ${say`The claim does hold within the rounding of the printed inputs.`}`,
      }
    : { verdict: 'contradicted', impact: 'conclusion', computed, notes: [], message };
}
