import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import { say, translated } from '../language/say.ts';
import { groupBy } from '../math/collections.ts';
import { excerpt, InputError } from '../math/input-error.ts';
import { chooseLanguage } from '../project/languages.ts';
import { outputNames } from '../project/screening/outputs.ts';
import { type ScreenSettings, screenFolder } from '../project/screening/screen-folder.ts';
import { readShard } from '../project/targets.ts';
import { type Screening, STATUSES, statusOf, totalsOf } from '../report/screening/rows.ts';
import { GROUPS, PROBLEMS, screeningTitle } from '../report/screening/words.ts';
import { progressOn } from './progress.ts';

export interface ScreenOptions {
  out: string;
  timeout: string;
  memory: string;
  jobs?: string;
  shard?: string;
  force?: boolean;
  lang?: string;
}

function numberFor(option: string, text: string, [least, most]: [number, number], isWhole = true): number {
  const value = Number(text);
  if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value;
  throw new InputError(
    `${option} cannot be "${excerpt(text)}"`,
    `Give a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`,
  );
}

/** A job a core, but no more than three quarters of the machine's or the container's memory can hold. */
function jobsThatFit(megabytes: number): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.max(1, Math.min(availableParallelism(), Math.floor((0.75 * memory) / (megabytes * 1e6))));
}

function settingsFrom({ out, timeout, memory, jobs, shard, force = false }: ScreenOptions): ScreenSettings {
  if (out === '') throw new InputError('--out is empty', 'Give it a folder.');
  const megabytes = numberFor('--memory', memory, [250, 64_000]);
  return {
    out,
    force,
    megabytes,
    seconds: numberFor('--timeout', timeout, [0.001, 86_400], false),
    jobs: jobs === undefined ? jobsThatFit(megabytes) : numberFor('--jobs', jobs, [1, 256]),
    shard: shard === undefined ? undefined : readShard(shard),
  };
}

/** It names no paper, since the log of a workflow may have more readers than the submissions should. */
function summaryOf(screening: Screening, out: string): string {
  const { rows, passedOver, shard } = screening;
  const groups = groupBy(rows, statusOf);
  const line = (count: number, text: string): string => `  ${String(count).padStart(5)}  ${text}`;
  const stopped = [
    ...groupBy(
      rows.flatMap(({ problem }) => problem ?? []),
      ({ kind }) => kind,
    ),
  ].filter(([kind]) => kind !== 'refused');
  return [
    screeningTitle(screening),
    ...STATUSES.flatMap((status) => [
      line(groups.get(status)?.length ?? 0, translated(GROUPS[status].title)),
      ...(status === 'not-read'
        ? stopped.map(([kind, own]) => `    ${line(own.length, translated(PROBLEMS[kind]))}`)
        : []),
    ]),
    line(passedOver.length, say`Files passed over`),
    say`The readings are automatic and unreviewed. Open ${join(out, outputNames(shard).html)}`,
    '',
  ].join('\n');
}

export async function screenCommand(folder: string, options: ScreenOptions): Promise<void> {
  chooseLanguage(options.lang, folder);
  const settings = settingsFrom(options);
  const screening = await screenFolder(folder, settings, progressOn(process.stderr));
  process.stdout.write(summaryOf(screening, settings.out));
  process.exitCode = totalsOf(screening).withContradicted > 0 ? 1 : 0;
}
