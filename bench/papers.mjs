// From a paper's file to its verdicts, one process a paper. PAPERS=<folder> times those in place of generated ones.
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { targetsIn } from '../lib/project/targets.js';
import { BIN, scratchFolders } from '../test/support/command.js';
import { generatedPapers } from './paper-texts.mjs';
import { median, row } from './timing.mjs';

// A preloaded file costs less than a data: URL would, which starts the module loader.
const PEAK = "process.on('exit', () => process.stderr.write('\\npeak ' + process.resourceUsage().maxRSS));";
const GIVE_UP_MS = 120_000;

function check(path, preload) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--require', preload, BIN, 'check', '--json', path], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: GIVE_UP_MS,
  });
  const megabytes = (Number(/\npeak (\d+)$/.exec(stderr)?.[1] ?? 0) * 1024) / 1e6;
  return { name: basename(path), status, seconds: (performance.now() - start) / 1000, megabytes };
}

export function* papers() {
  const { folderWith, removeAll } = scratchFolders();
  try {
    const folder = process.env.PAPERS || folderWith(generatedPapers());
    const paths = targetsIn(folder).flatMap(({ path, isPaper }) => (isPaper ? [path] : []));
    if (paths.length === 0) throw new Error(`There is no paper in ${folder}.`);
    const preload = `${folderWith({ 'peak.cjs': PEAK })}/peak.cjs`;
    // The first paper to be read leaves V8's compiled code behind, as a user's first does.
    paths.some((path) => [0, 1].includes(check(path, preload).status));
    const runs = paths.map((path) => check(path, preload));
    const worst = (key) => runs.reduce((most, run) => (run[key] > most[key] ? run : most));
    const [usual, slowest, largest] = [
      median(runs.map(({ seconds }) => seconds)),
      worst('seconds'),
      worst('megabytes'),
    ];
    const refused = runs.filter(({ status }) => status === 2).length;
    const crashed = runs.filter(({ status }) => ![0, 1, 2].includes(status)).length;
    yield row(
      `From file to verdicts, ${runs.length} ${process.env.PAPERS ? '' : 'generated '}papers`,
      `median ${usual.toFixed(2)} s, worst ${slowest.seconds.toFixed(2)} s and ${Math.round(largest.megabytes)} MB`,
      `${refused} refused, ${crashed} crashed; slowest ${slowest.name}, largest ${largest.name}`,
      'median under 1 s, none over 10 s or 500 MB',
      usual < 1 && slowest.seconds <= 10 && largest.megabytes <= 500 && crashed === 0,
    );
  } finally {
    removeAll();
  }
}
