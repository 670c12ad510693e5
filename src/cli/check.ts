import { type Audit, passes } from '../audit/results.ts';
import { currentLanguage } from '../language/language.ts';
import { say } from '../language/say.ts';
import { InputError } from '../math/input-error.ts';
import { counted } from '../model/numbers.ts';
import { auditFiles } from '../project/audit-files.ts';
import { linesOfFindings } from '../project/finding-places.ts';
import { chooseLanguage } from '../project/languages.ts';
import { type Outcome, refusalsIn, resultsIn } from '../project/outcome.ts';
import { readShard, type Target, targetsIn } from '../project/targets.ts';
import { type Counts, countsOf, countsText, noticeOf } from '../report/draft.ts';
import { auditText, tallyText } from '../report/terminal.ts';
import { annotation, withoutCommands } from './annotations.ts';
import { gravestFirst, remarkOnRefusal, remarksOn, remarksOnPaper } from './remarks.ts';
import { writeStepSummary } from './step-summary.ts';

export interface CheckOptions {
  json?: boolean;
  annotations?: boolean;
  shard?: string;
  cache?: string | true;
  lang?: string;
}

function shardOf(targets: Target[], shard: string): Target[] {
  const { index, count } = readShard(shard);
  return targets.filter((_, i) => i % count === index - 1);
}

async function auditWithCache(targets: Target[], folder: string | undefined): Promise<Outcome<Audit>[]> {
  const { cachedAudits } = await import('../project/catalogue.ts');
  return cachedAudits(targets, folder);
}

function totalsText(audits: Audit[]): string {
  const verdicts = `${counted(audits.length, 'case')}: ${tallyText(audits.flatMap(({ claims }) => claims))}\n`;
  const drafts = audits.filter(({ unreviewed }) => unreviewed).map(({ coverage }) => countsOf(coverage));
  if (drafts.length === 0) return verdicts;
  const sum = (key: keyof Counts): number => drafts.reduce((total, counts) => total + counts[key], 0);
  const totals = countsText({ found: sum('found'), decided: sum('decided'), unread: sum('unread') });
  return `${verdicts}${say`${drafts.length} read automatically`}: ${totals}\n`;
}

export async function checkCommand(given: string[], options: CheckOptions): Promise<void> {
  chooseLanguage(options.lang, given[0]);
  const all = [...new Map(given.flatMap(targetsIn).map((target) => [target.path, target])).values()];
  if (all.length === 0)
    throw new InputError(
      `${given.join(', ')}: there is no case here, and no paper`,
      'A case is a Markdown file: "epiaudit init" writes an example. A paper is PDF, Word, JATS XML, LaTeX or an archive of it, Markdown or text.',
    );
  const targets = options.shard ? shardOf(all, options.shard) : all;
  const outcomes = await (options.shard || options.cache
    ? auditWithCache(targets, options.cache === true ? undefined : options.cache)
    : auditFiles(targets));
  const [results, refusals] = [resultsIn(outcomes), refusalsIn(outcomes)];
  const audits = results.map(({ result }) => result);
  const asText = (text: string): string => (options.annotations ? withoutCommands(text) : text);

  if (options.json) {
    const errors = refusals.map(({ file, line, message }) => ({ file, line, message }));
    const cases = audits.map((audit) => ({ ...audit, notice: noticeOf(audit) }));
    process.stdout.write(`${JSON.stringify({ format: 1, cases, errors }, null, 2)}\n`);
  } else {
    process.stdout.write(asText(audits.map(auditText).join('\n')));
    if (audits.length > 1) process.stdout.write(`\n${totalsText(audits)}`);
    const { notice } = currentLanguage();
    if (notice && audits.length > 0) process.stdout.write(`\n${notice}\n`);
  }
  for (const text of new Set(refusals.map((refusal) => refusal.text))) process.stderr.write(`${asText(text)}\n`);
  if (options.annotations) {
    const papers = new Set(targets.filter(({ isPaper }) => isPaper).map(({ path }) => path));
    const remarks = gravestFirst([
      ...results.flatMap(({ path, result }) =>
        papers.has(path)
          ? remarksOnPaper(path, result)
          : remarksOn(path, result, linesOfFindings(path, result.findings)),
      ),
      ...refusals.map(remarkOnRefusal),
    ]);
    (options.json ? process.stderr : process.stdout).write(remarks.map(annotation).join(''));
    writeStepSummary(remarks);
  }
  process.exitCode = refusals.length > 0 ? 2 : audits.every(passes) ? 0 : 1;
}
