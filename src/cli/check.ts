import { type Audit, passes } from '../audit/results.ts';
import { InputError } from '../math/input-error.ts';
import { counted } from '../model/numbers.ts';
import { auditFiles } from '../project/audit-files.ts';
import { caseFilesIn } from '../project/disk.ts';
import { type Outcome, refusalsIn, resultsIn } from '../project/outcome.ts';
import { auditText, tallyText } from '../report/terminal.ts';
import { auditAnnotations, refusalAnnotation } from './annotations.ts';

export interface CheckOptions {
  json?: boolean;
  annotations?: boolean;
  shard?: string;
  cache?: string | true;
}

function shardOf(paths: string[], shard: string): string[] {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count))
    throw new InputError(`"${shard}" is not a shard`, 'Write --shard 2/4 for the second of four.');
  return paths.filter((_, i) => i % count === index - 1);
}

async function auditWithCache(paths: string[], folder: string | undefined): Promise<Outcome<Audit>[]> {
  const { cachedAudits } = await import('../project/catalogue.ts');
  return cachedAudits(paths, folder);
}

export async function checkCommand(given: string[], options: CheckOptions): Promise<void> {
  const all = [...new Set(given.flatMap(caseFilesIn))];
  if (all.length === 0)
    throw new InputError(
      `${given.join(', ')}: there is no case here`,
      'A case is a Markdown file. "epiaudit init" writes an example.',
    );
  const paths = options.shard ? shardOf(all, options.shard) : all;
  const outcomes = await (options.shard || options.cache
    ? auditWithCache(paths, options.cache === true ? undefined : options.cache)
    : auditFiles(paths));
  const [results, refusals] = [resultsIn(outcomes), refusalsIn(outcomes)];
  const audits = results.map(({ result }) => result);

  if (options.json) {
    const errors = refusals.map(({ file, line, message }) => ({ file, line, message }));
    process.stdout.write(`${JSON.stringify({ format: 1, cases: audits, errors }, null, 2)}\n`);
  } else {
    process.stdout.write(audits.map(auditText).join('\n'));
    if (audits.length > 1)
      process.stdout.write(
        `\n${counted(audits.length, 'case')}: ${tallyText(audits.flatMap(({ claims }) => claims))}\n`,
      );
  }
  if (options.annotations) {
    const lines = [
      ...results.map(({ path, result }) => auditAnnotations(path, result)),
      ...refusals.map(refusalAnnotation),
    ];
    (options.json ? process.stderr : process.stdout).write(lines.join(''));
  }
  for (const text of new Set(refusals.map((refusal) => refusal.text))) process.stderr.write(`${text}\n`);
  process.exitCode = refusals.length > 0 ? 2 : audits.every(passes) ? 0 : 1;
}
