import { readNumber } from '../formats/read-inputs.ts';
import { InputError, snippetOf } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import { Scope } from '../math/scope.ts';
import { exportOptionsOf, FORMATS } from '../report/exports.ts';
import { loadStudy, type ModelOptions } from './model-options.ts';

export interface ExportOptions extends ModelOptions {
  to: keyof typeof FORMATS;
  until?: string;
  points?: string;
}

function readRun(options: ExportOptions): (number | undefined)[] {
  const [until, points] = (['until', 'points'] as const).map((key) => {
    const text = options[key];
    if (text === undefined) return undefined;
    if (options.to === 'r' || options.to === 'python') return readNumber(snippetOf(text, `--${key}`), new Scope());
    throw new InputError(
      `--${key} is for a script, and ${options.to} is not run`,
      'Leave it out, or use --to r or --to python.',
    );
  });
  if (until !== undefined && until <= 0)
    throw new InputError('--until must be above zero', 'Give the length of the simulation, as in --until 100.');
  if (points !== undefined && (!Number.isInteger(points) || points < 2 || points > LIMITS.points))
    throw new InputError(`--points must be a whole number from 2 to ${LIMITS.points}`, 'Try --points 101.');
  return [until, points];
}

export function exportCommand(path: string, options: ExportOptions): void {
  const [until, points] = readRun(options);
  const { model, study } = loadStudy(path, options);
  const source = study ? exportOptionsOf(study) : {};
  const remarks = [
    ...(source.remarks ?? []),
    ...(options.variant ? [`This is the variant ${options.variant}.`] : []),
    ...(options.set ? [`Changed from the source: ${options.set.join(', ')}.`] : []),
  ];
  process.stdout.write(FORMATS[options.to].write(model, { ...source, remarks, until: until ?? source.until, points }));
}
