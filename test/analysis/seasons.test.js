import { expect, test } from 'vitest';
import { diseaseFreeStability, reproductionNumber } from '../../src/analysis/next-generation.ts';
import { checkPeriodicThreshold } from '../../src/analysis/periodic/cross-check.ts';
import { meanMatrixReproductionNumber } from '../../src/analysis/periodic/floquet.ts';
import { diseaseFreeOrbit, steadyDiseaseFreePoint } from '../../src/analysis/periodic/orbit.ts';
import { effectiveReproductionNumber, phasesOf } from '../../src/analysis/periodic/phases.ts';
import { averagedReproductionNumber } from '../../src/analysis/periodic/reproduction.ts';
import { sensitivityIndex, thresholds } from '../../src/analysis/sensitivity.ts';
import { findZero } from '../../src/solver/scalar.ts';
import { expectNear, settingOf, yaml } from '../support/engine.js';

const WAVE = 'cos(2 pi t/365)';
const seasonal = (states, parameters, equations) => settingOf(yaml(states, parameters, equations, 'period: 365'));
const sirWith = (beta, g = 0.1, more = '') =>
  seasonal(
    `S: 0.9, I: 0.1${more && ', T: 0'}`,
    `b: ${3 * g}, g: ${g}`,
    `S' = 0.001 - ${beta} S I - 0.001 S; I' = ${beta} S I - g I${more}`,
  );

test('with one infected state R0 is the ratio of the means, however fast the rates are', () => {
  for (const g of [0.01, 1, 200]) {
    const setting = sirWith(`b (1 + 0.9 ${WAVE})`, g);
    expectNear(reproductionNumber(setting), 3);
    expectNear(diseaseFreeStability(setting).growth, 2 * g);
    expectNear(steadyDiseaseFreePoint(setting)[0], 1);
  }
  expectNear(reproductionNumber(sirWith('b (1 + sin(2 pi T/365))', 0.1, "; T' = 1")), 3);
  expectNear(averagedReproductionNumber(sirWith('b sin(2 pi t/365) sin(2 pi t/365)')), 1.5);
});

test('two seasons with a latent stage give the R0 of two matrix exponentials', () => {
  const [high, low, s, g] = [0.3, 0.02, 0.05, 0.1];
  const beta = `if(t - 365 floor(t/365) < 100, ${high}, ${low})`;
  const setting = seasonal(
    'S: 1, E: 0, I: 0.01',
    `s: ${s}, g: ${g}`,
    `S' = 0.01 - ${beta} S I - 0.01 S; E' = ${beta} S I - s E; I' = s E - g I`,
  );
  const exponential = (b, time) => {
    const [mean, half] = [-(s + g) / 2, (g - s) / 2];
    const root = Math.sqrt(half ** 2 + b * s);
    const [c, h] = [Math.cosh(root * time), Math.sinh(root * time) / root].map((x) => x * Math.exp(mean * time));
    return [c + h * half, h * b, h * s, c - h * half];
  };
  const excess = (lambda) => {
    const [x, y] = [exponential(high / lambda, 100), exponential(low / lambda, 265)];
    const trace = x[0] * y[0] + x[1] * y[2] + x[2] * y[1] + x[3] * y[3];
    return trace / 2 + Math.sqrt(trace ** 2 / 4 - Math.exp(-365 * (s + g))) - 1;
  };
  expectNear(reproductionNumber(setting), findZero(excess, 0.1, 5));
  expectNear(averagedReproductionNumber(setting), (100 * high + 265 * low) / 365 / g);
  expectNear(sensitivityIndex(setting, reproductionNumber, 'g'), -1, 0.2);
  expect(diseaseFreeStability(setting).stable).toBe(reproductionNumber(setting) < 1);
  expectNear(reproductionNumber(setting.with([['g', thresholds(setting, 'g')[0]]])), 1);
  checkPeriodicThreshold(setting);
});

test.each([0.02, 4e-5])('seasonal births at the rate %f move the susceptibles, and R0 with them', (mu) => {
  const omega = (2 * Math.PI) / 365;
  const setting = seasonal(
    'S: 500, I: 1',
    `mu: ${mu}, b: 0.0003, g: 0.1`,
    `S' = 1000 mu (1 + 0.8 ${WAVE}) - b (1 + 0.5 ${WAVE}) S I - mu S; I' = b (1 + 0.5 ${WAVE}) S I - g I`,
  );
  const inPhase = (0.8 * mu ** 2) / (mu ** 2 + omega ** 2);
  expectNear(diseaseFreeOrbit(setting).at(0)[0], 1000 * (1 + inPhase), 1e-7);
  expectNear(reproductionNumber(setting), 3 * (1 + inPhase / 4), 1e-7);
  expectNear(meanMatrixReproductionNumber(setting), 3 * (1 + inPhase / 4), 1e-7);
  expectNear(averagedReproductionNumber(setting), 3);
  expect(() => steadyDiseaseFreePoint(setting)).toThrow(/follows the seasons/);
});

test('a closed population that moves with the seasons keeps its total', () => {
  const leaving = `0.02 (1 + ${WAVE}) S`;
  const setting = seasonal(
    'S: 90, P: 0, I: 10',
    'b: 0.004',
    `S' = 0.01 P - ${leaving} - b S I + 0.1 I; P' = ${leaving} - 0.01 P; I' = b S I - 0.1 I`,
  );
  const [S, P] = diseaseFreeOrbit(setting).at(50);
  expectNear(S + P, 100, 1e-7);
  checkPeriodicThreshold(setting);
});

test.each([
  ['b (1 + 0.5 cos(2 pi t/300))', /do not repeat/],
  [`b (1 + 0.5 ${WAVE}) if(t > 4000, if(t < 4001, 0, 1), 1)`, /do not repeat/],
  [`b (1 + 1.5 ${WAVE})`, /negative in some season/],
])('%s has no periodic R0', (beta, reason) => {
  expect(() => reproductionNumber(sirWith(beta))).toThrow(reason);
});

test('a lockdown gives an R0 for each phase, and R(t) follows the susceptibles', () => {
  const beta = 'if(t < 30, 0.5, if(t < 60, 0.1, 0.3))';
  const setting = settingOf(
    yaml('S: 990, I: 10', 'g: 0.2', `S' = g I - ${beta} S I/(S + I); I' = ${beta} S I/(S + I) - g I`),
  );
  const phases = phasesOf(setting, 100);
  expect(phases.map(({ to }) => to)).toEqual([30, 60, 100]);
  for (const [i, r0] of [2.5, 0.5, 1.5].entries()) expectNear(phases[i].r0, r0);
  expectNear(effectiveReproductionNumber(setting, 70, Float64Array.of(600, 400)), 0.9);
  expect(() => reproductionNumber(setting)).toThrow(/change with time/);
});

test.each(['floor((t + T)/T) - 2 floor((t + T)/(2 T))', 'if(sin(pi t/T) < 0, 1, 0)', 'if(sin(pi t/T) < 0, 0, 1)'])(
  'a closed population keeps its susceptibles under the schedule %s, which is off half the time',
  (schedule) => {
    const equations = `beta = b (${schedule}); S' = -beta S I; I' = beta S I - g I; R' = g I`;
    const setting = settingOf(yaml('S: 0.99, I: 0.01, R: 0', 'b: 0.3, g: 0.1, T: 25', equations, 'period: 2 T'));
    expectNear(reproductionNumber(setting), 1.5, 1e-6);
  },
);
