// Runs the exported scripts in R and Python, and holds what they print against `simulate`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { epiaudit, run, scratchFolders, writeFiles } from '../support/command.js';
import { sir, yaml } from '../support/engine.js';
import { MODELS } from '../support/export-models.js';
import { ensureInterpreters } from '../support/interpreters.js';
import { differenceOf, rowsIn } from '../support/trajectories.js';

const scratch = scratchFolders();
afterAll(scratch.removeAll);
let programs;
beforeAll(() => {
  programs = ensureInterpreters();
});

const FILES = { r: 'model.R', python: 'model.py' };
const RUN = ['--until', '30', '--points', '31'];
// `simulate` takes no assumption, so it is told them.
const ASSUMED = { 'units, and values that need others': ['--set', 'k=3', '--set', 'A=5'] };

/** Exports a model into a folder of its own, and gives a way to run its script there. */
async function exported(to, text) {
  const folder = scratch.folderWith({ 'model.yaml': text });
  const { stdout, stderr } = await epiaudit(['export', 'model.yaml', '--to', to, ...RUN], folder);
  expect(stderr).toBe('');
  writeFiles(folder, { [FILES[to]]: stdout });
  return {
    folder,
    script: (...args) => run(programs[to], [FILES[to], ...args], folder),
    code: (code) => run(programs[to], [to === 'r' ? '-e' : '-c', code], folder),
    simulate: async (...args) => (await epiaudit(['simulate', 'model.yaml', ...RUN, ...args], folder)).stdout,
  };
}

describe.each(Object.keys(FILES))('a script for %s', (to) => {
  test.each(Object.keys(MODELS))('prints what simulate prints: %s', async (name) => {
    const { script, simulate } = await exported(to, MODELS[name]);
    const [got, wanted] = await Promise.all([script(), simulate(...(ASSUMED[name] ?? []))]);
    expect(got).toMatchObject({ status: 0, stderr: '' });
    expect(got.stdout.split('\n')[0]).toBe(wanted.split('\n')[0]);
    expect(differenceOf(rowsIn(got.stdout), rowsIn(wanted))).toBeLessThan(1e-5);
  });

  test('only defines things when it is loaded, and a change reaches the values that need it', async () => {
    const { code, simulate } = await exported(to, sir('N: 1000, beta: 3 gamma, gamma: 0.125, mu: 0.012'));
    const { stdout } = await code(
      to === 'r'
        ? 'source("model.R"); cat(run_model(parameters(gamma = 0.2))$I[31])'
        : 'import model; print(model.simulate(model.parameters(gamma=0.2))[1][30, 1])',
    );
    expect(Number(stdout) / rowsIn(await simulate('--set', 'gamma=0.2'))[30][2]).toBeCloseTo(1, 5);
  });

  test('names a missing input and stops, until it is filled in', async () => {
    const { folder, script } = await exported(to, yaml('x: 1', 'k: {}, idle: {}, r: 2 k', "x' = -r x"));
    expect(await script()).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('no value for k. '),
    });
    const text = readFileSync(join(folder, FILES[to]), 'utf8');
    writeFiles(folder, { [FILES[to]]: text.replace(/\bk = (NA|None)/, 'k = 0.5') });
    expect(rowsIn((await script('--until', '1', '--points', '2')).stdout)[1][1]).toBeCloseTo(Math.exp(-1), 8);
  });

  test('prints nothing of a solution that blows up', async () => {
    const { script } = await exported(to, yaml('x: 1', 'k: 1', "x' = k x^2"));
    const { status, stdout, stderr } = await script();
    expect([status, stdout]).toEqual([1, expect.not.stringContaining('time,x')]);
    expect(stderr).toContain('cannot get past time');
  });

  test('gives a noisy path by its seed, with the variance of the noise and the drift of the model', async () => {
    const more = 'noise: { w: sigma }\nevents: [{ time: 10, set: { x: 1 } }]';
    const { script, simulate } = await exported(
      to,
      yaml('w: 0, x: 0.1', 'sigma: 2', "w' = 0; x' = 0.2 x (1.5 - x(t - 1))", more),
    );
    const path = async (seed) => rowsIn((await script('--seed', seed, '--points', '2001')).stdout);
    const [one, again, other] = await Promise.all(['1', '1', '2'].map(path));
    expect(one).toEqual(again);
    expect(one).not.toEqual(other);
    const variation = one.slice(1).reduce((sum, [, w], i) => sum + (w - one[i][1]) ** 2, 0);
    expect(Math.abs(variation / (4 * 30) - 1)).toBeLessThan(0.15);
    expect(one[2000][2]).toBeCloseTo(rowsIn(await simulate())[30][2], 2);
  });
});

test('the script for R draws its states', async () => {
  const { folder, script } = await exported('r', sir());
  expect((await script('--plot', 'states.pdf')).stdout).toMatch(/^time,S,I,R\n/);
  expect(readFileSync(join(folder, 'states.pdf'), 'latin1')).toMatch(/^%PDF.*\/Count 1 /s);
});
