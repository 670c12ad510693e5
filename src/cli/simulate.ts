import { completions } from '../analysis/missing.ts';
import type { Setting } from '../analysis/setting.ts';
import { tabulate } from '../analysis/simulation.ts';
import { findDeclared, readNumber } from '../formats/read-inputs.ts';
import { type Expr, sym, symbolsOf } from '../math/expression.ts';
import { InputError, snippetOf } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import { Scope } from '../math/scope.ts';
import { inline, stateNames } from '../model/model.ts';
import { toCsv } from '../report/csv.ts';
import { plainText } from '../report/terminal.ts';
import { attempt, Doubt } from '../solver/doubt.ts';
import { loadSetting, type ModelOptions, namesIn } from './model-options.ts';

export interface SimulateOptions extends ModelOptions {
  until: string;
  points: string;
  show?: string;
}

const MOST_CELLS = 20_000_000;

function refuseMissing(path: string, setting: Setting, columns: Expr[]): void {
  const used = symbolsOf(...setting.system.rates, ...columns.map((column) => inline(setting.model, column)));
  if (![...used, ...setting.system.states].some((name) => Number.isNaN(setting.values.of(name)))) return;
  const names = setting.missing.map(({ name }) => name);
  throw new InputError(
    `${path}: there is no value for ${names.join(', ')}`,
    `Give each in the model, or add --set ${names[0]?.replace('(0)', '')}=… for this run.`,
  );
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
  refuseMissing(path, setting, names.map(sym));
  const rows = attempt(() => tabulate(completions(setting)[0], until, points, names.map(sym)));
  if (rows instanceof Doubt)
    throw new InputError(
      `${path}: the model could not be simulated: ${plainText(rows.message)}`,
      'Check the equations, or try a shorter --until.',
    );
  process.stdout.write(
    toCsv([['time', ...names], ...rows.map((row) => row.map((value) => Number(value.toPrecision(13))))]),
  );
}
