import type { Field } from '../math/compile.ts';
import { COEFFICIENTS, type Method, type Ode, type Progress } from './ode.ts';
import { combination, VectorCode } from './vector-code.ts';

/** Steps in a row at which stability, not accuracy, set the length, before the problem counts as stiff. */
const STIFF_STEPS = 15;
const LEAST_LOG_ERROR = Math.log(1e-4);

const SLOPES = ['k1', 'k2', 'k3', 'k4', 'k5', 'k6', 'k7'];
const NODES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const QUARTIC = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

interface Outcome {
  /** Against the tolerance. */
  error: number;
  atStabilityLimit: boolean;
}

/** Tries a step, and moves the progress on if its error is at most 1. */
type Trial = (rates: Field, progress: Progress, h: number, outcome: Outcome) => void;

function writeTrial(size: number): Trial {
  const code = new VectorCode(size, [...SLOPES, 'start', 'before', 'next']);
  const stages = STAGES.map((weights, s) => {
    const state = `${s === STAGES.length - 1 ? 'next' : 'before'}[i] = start[i] + h * ${combination(weights, SLOPES)}`;
    return code.rates(SLOPES[s + 1], `t + ${NODES[s]} * h`, state);
  });
  // The last two stages share their time, so their difference estimates the fastest rate for free.
  const measures = code.each(`
    const from = Math.abs(start[i]), to = Math.abs(next[i]);
    const weight = 1 / (absolute[i] + relative * (from > to ? from : to));
    const error = weight * h * ${combination(ERROR, SLOPES)};
    const slopeGap = weight * (k7[i] - k6[i]), stateGap = weight * (next[i] - before[i]);
    squares += error * error;
    slopeChange += slopeGap * slopeGap;
    stateChange += stateGap * stateGap;`);
  const acceptance = code.each(`
    const rise = next[i] - start[i], bend = h * k1[i] - rise, twist = rise - h * k7[i] - bend;
    const rest = h * ${combination(QUARTIC, SLOPES)}, at = ${COEFFICIENTS} * i;
    dense[at] = start[i];
    dense[at + 1] = rise + bend;
    dense[at + 2] = twist + rest - bend;
    dense[at + 3] = -twist - 2 * rest;
    dense[at + 4] = rest;
    y[i] = next[i];
    slope[i] = k7[i];`);
  return code.compile(
    'rates, { t, y, slope, relative, absolute, dense }, h, outcome',
    `${code.each('start[i] = y[i]; k1[i] = slope[i];')}
    ${stages.join('\n')}
    let squares = 0, slopeChange = 0, stateChange = 0;
    ${measures}
    outcome.error = Math.sqrt(squares / ${size});
    outcome.atStabilityLimit = h * h * slopeChange > stateChange;
    if (outcome.error <= 1) { ${acceptance} }`,
  );
}

const trialsBySize = new Map<number, Trial>();

/** The explicit Runge–Kutta pair of orders 5 and 4 of Dormand and Prince (1980), with Shampine's dense output. */
export class DormandPrince implements Method {
  wantsSwitch = false;
  private readonly rates: Field;
  private readonly progress: Progress;
  private readonly trial: Trial;
  private readonly outcome: Outcome = { error: Number.NaN, atStabilityLimit: false };
  private stiffSteps = 0;
  private lastLogError = LEAST_LOG_ERROR;

  constructor({ size, rates }: Ode, progress: Progress) {
    this.rates = rates;
    this.progress = progress;
    this.trial = trialsBySize.get(size) ?? writeTrial(size);
    trialsBySize.set(size, this.trial);
  }

  restart(): void {
    this.wantsSwitch = false;
    this.stiffSteps = 0;
  }

  step(h: number): boolean {
    this.trial(this.rates, this.progress, h, this.outcome);
    const { error, atStabilityLimit } = this.outcome;
    if (!(error <= 1)) {
      this.progress.h = h * (Number.isFinite(error) ? Math.max(0.2, 0.9 * error ** -0.2) : 0.2);
      return false;
    }
    this.stiffSteps = atStabilityLimit ? this.stiffSteps + 1 : Math.max(0, this.stiffSteps - 1);
    this.wantsSwitch = this.stiffSteps >= STIFF_STEPS;
    const logError = Math.log(error);
    this.progress.h = h * Math.min(10, 0.9 * Math.exp(0.04 * this.lastLogError - 0.17 * logError));
    this.lastLogError = Math.max(logError, LEAST_LOG_ERROR);
    return true;
  }
}
