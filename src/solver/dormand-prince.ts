import { COEFFICIENTS, type Method, type Ode, type Progress, vectors } from './ode.ts';

/** Steps in a row at which stability, not accuracy, set the length, before the problem counts as stiff. */
const STIFF_STEPS = 15;
const LEAST_LOG_ERROR = Math.log(1e-4);

/** The explicit Runge–Kutta pair of orders 5 and 4 of Dormand and Prince (1980), with Shampine's dense output. */
export class DormandPrince implements Method {
  wantsSwitch = false;
  private readonly ode: Ode;
  private readonly progress: Progress;
  private readonly work: Float64Array[];
  private stiffSteps = 0;
  private lastLogError = LEAST_LOG_ERROR;

  constructor(ode: Ode, progress: Progress) {
    this.ode = ode;
    this.progress = progress;
    this.work = vectors(8, ode.size);
  }

  restart(): void {
    this.wantsSwitch = false;
    this.stiffSteps = 0;
  }

  step(h: number): boolean {
    const { size: n, rates } = this.ode;
    const { t, y, slope: k1, relative, absolute, dense } = this.progress;
    const { 0: k2, 1: k3, 2: k4, 3: k5, 4: k6, 5: k7, 6: stage, 7: next } = this.work;

    for (let i = 0; i < n; i++) stage[i] = y[i] + h * 0.2 * k1[i];
    rates(t + 0.2 * h, stage, k2);
    for (let i = 0; i < n; i++) stage[i] = y[i] + h * (0.075 * k1[i] + 0.225 * k2[i]);
    rates(t + 0.3 * h, stage, k3);
    for (let i = 0; i < n; i++) stage[i] = y[i] + h * ((44 / 45) * k1[i] - (56 / 15) * k2[i] + (32 / 9) * k3[i]);
    rates(t + 0.8 * h, stage, k4);
    for (let i = 0; i < n; i++) {
      stage[i] =
        y[i] + h * ((19372 / 6561) * k1[i] - (25360 / 2187) * k2[i] + (64448 / 6561) * k3[i] - (212 / 729) * k4[i]);
    }
    rates(t + (8 / 9) * h, stage, k5);
    for (let i = 0; i < n; i++) {
      stage[i] =
        y[i] +
        h *
          ((9017 / 3168) * k1[i] -
            (355 / 33) * k2[i] +
            (46732 / 5247) * k3[i] +
            (49 / 176) * k4[i] -
            (5103 / 18656) * k5[i]);
    }
    rates(t + h, stage, k6);
    for (let i = 0; i < n; i++) {
      next[i] =
        y[i] +
        h *
          ((35 / 384) * k1[i] + (500 / 1113) * k3[i] + (125 / 192) * k4[i] - (2187 / 6784) * k5[i] + (11 / 84) * k6[i]);
    }
    rates(t + h, next, k7);

    let squares = 0;
    let slopeChange = 0;
    let stateChange = 0;
    for (let i = 0; i < n; i++) {
      const weight = 1 / (absolute[i] + relative * Math.max(Math.abs(y[i]), Math.abs(next[i])));
      const error =
        weight *
        h *
        ((71 / 57600) * k1[i] -
          (71 / 16695) * k3[i] +
          (71 / 1920) * k4[i] -
          (17253 / 339200) * k5[i] +
          (22 / 525) * k6[i] -
          0.025 * k7[i]);
      const slopeGap = weight * (k7[i] - k6[i]);
      const stateGap = weight * (next[i] - stage[i]);
      squares += error * error;
      slopeChange += slopeGap * slopeGap;
      stateChange += stateGap * stateGap;
    }
    const error = Math.sqrt(squares / n);
    if (!(error <= 1)) {
      this.progress.h = h * (Number.isFinite(error) ? Math.max(0.2, 0.9 * error ** -0.2) : 0.2);
      return false;
    }

    for (let i = 0, at = 0; i < n; i++, at += COEFFICIENTS) {
      const rise = next[i] - y[i];
      const bend = h * k1[i] - rise;
      const twist = rise - h * k7[i] - bend;
      const rest =
        h *
        ((-12715105075 / 11282082432) * k1[i] +
          (87487479700 / 32700410799) * k3[i] -
          (10690763975 / 1880347072) * k4[i] +
          (701980252875 / 199316789632) * k5[i] -
          (1453857185 / 822651844) * k6[i] +
          (69997945 / 29380423) * k7[i]);
      dense[at] = y[i];
      dense[at + 1] = rise + bend;
      dense[at + 2] = twist + rest - bend;
      dense[at + 3] = -twist - 2 * rest;
      dense[at + 4] = rest;
      y[i] = next[i];
      k1[i] = k7[i];
    }
    // The last two stages share their time, so their difference estimates the fastest rate for free.
    const atStabilityLimit = h * h * slopeChange > stateChange;
    this.stiffSteps = atStabilityLimit ? this.stiffSteps + 1 : Math.max(0, this.stiffSteps - 1);
    this.wantsSwitch = this.stiffSteps >= STIFF_STEPS;
    const logError = Math.log(error);
    this.progress.h = h * Math.min(10, 0.9 * Math.exp(0.04 * this.lastLogError - 0.17 * logError));
    this.lastLogError = Math.max(logError, LEAST_LOG_ERROR);
    return true;
  }
}
