import { completions } from '../analysis/missing.ts';
import { samplePath } from '../analysis/sample-paths.ts';
import type { Setting } from '../analysis/setting.ts';
import { tabulate } from '../analysis/simulation.ts';
import { findDeclared, readNumber } from '../formats/read-inputs.ts';
import { type Expr, sym, symbolsOf } from '../math/expression.ts';
import { InputError, snippetOf } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import { Scope } from '../math/scope.ts';
import { inlineKeepingDelays, stateNames } from '../model/model.ts';
import { toCsv } from '../report/csv.ts';
import { plainText } from '../report/terminal.ts';
import { attempt, Doubt } from '../solver/doubt.ts';
import { loadSetting, type ModelOptions, namesIn } from './model-options.ts';

export interface SimulateOptions extends ModelOptions {
  until: string;
  points: string;
  show?: string;
  seed?: string;
}

const MOST_CELLS = 20_000_000;

function refuseMissing(path: string, setting: Setting, columns: Expr[]): void {
  const { model, system, values } = setting;
  const needed = [...model.states.map(({ rate }) => rate), ...(model.order ? [model.order] : []), ...columns];
  const used = symbolsOf(...needed.map((expr) => inlineKeepingDelays(model, expr)));
  if (![...used, ...system.states].some((name) => Number.isNaN(values.of(name)))) return;
  const names = setting.missing.map(({ name }) => name);
  throw new InputError(
    `${path}: there is no value for ${names.join(', ')}`,
    `Give each in the model, or add --set ${names[0]?.replace('(0)', '')}=… for this run.`,
  );
}

function readSeed(text: string, { model }: Setting): number {
  const seed = readNumber(snippetOf(text, '--seed'), new Scope());
  if (!Number.isInteger(seed) || seed < 0 || seed >= 2 ** 32)
    throw new InputError('--seed must be a whole number from 0 to 4294967295', 'Try --seed 1.');
  if (!model.noise)
    throw new InputError('--seed needs a model with noise', 'Add "noise:" to the model, or leave --seed out.');
  return seed;
}

export function simulateCommand(path: string, options: SimulateOptions): void {
  const [until, points] = (['until', 'points'] as const).map((key) =>
    readNumber(snippetOf(options[key], `--${key}`), new Scope()),
  );
  if (until <= 0)
    throw new InputError('--until must be above zero', 'Give the length of the simulation, as in --until 100.');
  const setting = loadSetting(path, options);
  const { model } = setting;
  const names = options.show
    ? namesIn(options.show, '--show').map(
        (name) => findDeclared(name, model.scope, 'state', 'definition', 'parameter').name,
      )
    : stateNames(model);
  const most = Math.min(LIMITS.points, Math.floor(MOST_CELLS / Math.max(names.length, model.states.length)));
  if (!Number.isInteger(points) || points < 2 || points > most)
    throw new InputError(`--points must be a whole number from 2 to ${most}`, 'Try --points 101.');
  const [columns, seed] = [names.map(sym), options.seed === undefined ? undefined : readSeed(options.seed, setting)];
  refuseMissing(path, setting, seed === undefined ? columns : [...columns, ...(model.noise?.values() ?? [])]);
  const [complete] = completions(setting);
  const rows = attempt(() =>
    seed === undefined
      ? tabulate(complete, until, points, columns)
      : samplePath(complete, until, points, columns, seed),
  );
  if (rows instanceof Doubt)
    throw new InputError(
      `${path}: the model could not be simulated: ${plainText(rows.message)}`,
      'Check the equations, or try a shorter --until.',
    );
  process.stdout.write(
    toCsv([['time', ...names], ...rows.map((row) => row.map((value) => Number(value.toPrecision(13))))]),
  );
}
