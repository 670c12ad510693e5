// The engine beside its peers: trajectories, analysis, and a large model.
import { execFileSync } from 'node:child_process';
import { Dopri } from 'dopri';
import { newInfectionsOf } from '../lib/analysis/new-infections.js';
import { reproductionNumber } from '../lib/analysis/next-generation.js';
import { analyze, readModel, Setting, simulate, sourceFile } from '../lib/index.js';
import { toText } from '../lib/math/print.js';
import { sampleEvenly } from '../lib/solver/solution.js';
import { FAMILIES, modelText, stagedFamily } from './families.mjs';
import { leastInTurn, ms, row, timed, warmTime } from './timing.mjs';

const [UNTIL, POINTS, TOLERANCE] = [200, 201, 1e-8];
/** Each peer runs at the loosest of these at which it is as accurate as we are at 1e-8. */
export const TOLERANCES = [1e-6, 3e-7, 1e-7, 3e-8, 1e-8, 3e-9, 1e-9, 3e-10, 1e-10, 3e-11, 1e-11];
const MODELS = {
  '3 states': FAMILIES.sir,
  '6 states': FAMILIES['host-vector'],
  '14 states': stagedFamily(14),
  '8 states, stiff': stagedFamily(8, 1000),
};

const settingOf = (family) => new Setting(readModel(sourceFile('bench.yaml', modelText(family))));
const jobOf = (family, setting) => ({
  states: Object.keys(family.states),
  parameters: family.parameters,
  equations: family.equations,
  start: [...setting.initial],
});

function askPython(jobs) {
  try {
    return JSON.parse(
      execFileSync('python3', [new URL('peers.py', import.meta.url).pathname], { input: JSON.stringify(jobs) }),
    );
  } catch (cause) {
    throw new Error('The peers need python3 with SciPy and SymPy.', { cause });
  }
}

/** The greatest error in any state, as a share of that state's greatest value. */
export function errorOf(rows, exact) {
  const heights = exact[0].map((_, j) => Math.max(...exact.map((values) => Math.abs(values[j]))));
  return Math.max(...rows.flatMap((values, i) => values.map((value, j) => Math.abs(value - exact[i][j]) / heights[j])));
}

export function* trajectories() {
  for (const [name, family] of Object.entries(MODELS)) {
    const setting = settingOf(family);
    const { ode, initial } = setting;
    const solve = (tolerance) =>
      sampleEvenly(ode, initial, UNTIL, POINTS, { relative: tolerance, absolute: tolerance });
    const asRows = (flat) =>
      Array.from({ length: POINTS }, (_, i) => [...flat.subarray(i * ode.size, (i + 1) * ode.size)]);
    const exact = asRows(solve(1e-13));
    const error = errorOf(asRows(solve(TOLERANCE)), exact);
    const [times, rates, start] = [exact.map((_, i) => i), family.rates(family.parameters), [...initial]];
    const dopri = (tolerance) =>
      new Dopri(rates, ode.size, { rtol: tolerance, atol: tolerance, maxSteps: 1e7 }).initialise(0, start).run(UNTIL)(
        times,
      );
    const matched =
      TOLERANCES.find((tolerance) => errorOf(dopri(tolerance), exact) <= 1.2 * error) ?? TOLERANCES.at(-1);
    const job = { ...jobOf(family, setting), until: UNTIL, exact, error: 1.2 * error, tolerances: TOLERANCES };
    const [ours, dopriTime, odeintTime] = leastInTurn([
      () => warmTime(() => solve(TOLERANCE)),
      () => warmTime(() => dopri(matched)),
      () => askPython([{ work: 'trajectory', ...job }]).results[0].ms,
    ]);
    for (const [peer, theirs, target] of [
      ['dopri', dopriTime, 1],
      ['odeint', odeintTime, 10],
    ]) {
      yield row(
        `Trajectory, ${name}`,
        `${ms(ours)}, error ${error.toExponential(0)}`,
        `${peer} ${ms(theirs)}: ${(theirs / ours).toFixed(1)}×`,
        `${target}×`,
        theirs >= target * ours,
      );
    }
  }
}

export function* analyses() {
  for (const [name, family] of Object.entries(MODELS)) {
    const setting = settingOf(family);
    const { r0, r0Formula, infected } = analyze(setting);
    const job = { ...jobOf(family, setting), infected, infections: newInfectionsOf(setting.system).map(toText) };
    const sympyTime = () => {
      const [sympy] = askPython([{ work: 'analysis', ...job }]).results;
      if (!r0Formula || Math.abs(sympy.r0 / r0 - 1) > 1e-9) throw new Error(`The two analyses of ${name} differ`);
      return sympy.ms;
    };
    const [ours, theirs] = leastInTurn([() => warmTime(() => analyze(settingOf(family))), sympyTime]);
    yield row(
      `Analysis, ${name}`,
      ms(ours),
      `SymPy ${ms(theirs)}: ${(theirs / ours).toFixed(1)}×`,
      '10×',
      theirs >= 10 * ours,
    );
  }
}

export function* largeModel() {
  const family = stagedFamily(200);
  const time = timed(() => {
    const setting = settingOf(family);
    if (Math.abs(reproductionNumber(setting) / family.r0(family.parameters) - 1) > 1e-9)
      throw new Error('R0 of the large model is wrong');
    simulate(setting, UNTIL, POINTS);
  });
  yield row('200 states: R0 and a trajectory', ms(time), '', '2 s', time < 2000);
}

export const peerVersions = () => askPython([]).versions;
