// `screen` on two jobs, from an empty folder to the three outputs. PAPERS=<folder> times those in place of generated ones.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, scratchFolders } from '../test/support/command.js';
import { distinctPapers } from './paper-texts.mjs';
import { row } from './timing.mjs';

const COUNT = 200;
const SAMPLE_EVERY_MS = 500;

const { folderWith, removeAll } = scratchFolders();
process.on('exit', removeAll);

/** The resident memory of a process and its children. Pages that they share count for each, so this errs high. */
function megabytesOf(pid) {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const processes = lines.map((line) => line.trim().split(/\s+/).map(Number));
  return (
    processes.reduce((sum, [own, parent, size]) => sum + (own === pid || parent === pid ? size * 1024 : 0), 0) / 1e6
  );
}

async function measured(folder) {
  const [out, start] = [folderWith(), performance.now()];
  const child = spawn(process.execPath, [BIN, 'screen', folder, '--out', out, '--jobs', '2'], { stdio: 'ignore' });
  const samples = [0];
  const sampling = setInterval(() => samples.push(megabytesOf(child.pid)), SAMPLE_EVERY_MS);
  const [status] = await once(child, 'exit');
  const seconds = (performance.now() - start) / 1000;
  clearInterval(sampling);
  if (status !== 0 && status !== 1) throw new Error(`Screening ${folder} ended with ${status}`);
  const { totals, files } = JSON.parse(readFileSync(join(out, 'screen.json'), 'utf8'));
  const stopped = files.filter(({ problem }) => problem && problem.kind !== 'refused').length;
  return { ...totals, stopped, perMinute: (60 * totals.screened) / seconds, megabytes: Math.max(...samples) };
}

async function generated(count) {
  const papers = distinctPapers(count);
  if (new Set(Object.values(papers)).size < count) throw new Error('Two of the generated papers are alike');
  const run = await measured(folderWith(papers));
  if (run.withConfirmed < count) throw new Error(`Only ${run.withConfirmed} of ${count} papers had a result confirmed`);
  return run;
}

const shown = ({ perMinute, megabytes }) => `${Math.round(perMinute)} a minute, ${Math.round(megabytes)} MB`;
const holds = ({ perMinute, megabytes, stopped }) => perMinute >= 200 && megabytes < 1000 && stopped === 0;

export async function* screening() {
  const { PAPERS } = process.env;
  const first = await (PAPERS ? measured(PAPERS) : generated(COUNT));
  yield row(
    `Screening ${first.screened} ${PAPERS ? '' : 'generated '}papers on two jobs`,
    shown(first),
    `${first.read} read, ${first.stopped} stopped`,
    '200 a minute, under 1 GB',
    holds(first),
  );
  if (PAPERS) return;
  const many = await generated(10 * COUNT);
  const ratio = first.perMinute / many.perMinute;
  yield row(
    `Screening ${many.screened} generated papers on two jobs`,
    shown(many),
    `${(10 * ratio).toFixed(1)}× the time of ${COUNT}`,
    'at most 11×, under 1 GB',
    holds(many) && ratio <= 1.1,
  );
}
