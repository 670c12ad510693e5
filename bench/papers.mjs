// From a paper's file to its verdicts, one process a paper. PAPERS=<folder> times those in place of generated ones.
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { targetsIn } from '../lib/project/targets.js';
import { BIN, ROOT, scratchFolders } from '../test/support/command.js';
import { generatedPapers } from './paper-texts.mjs';
import { median, row } from './timing.mjs';

// A preloaded file costs less than a data: URL would, which starts the module loader.
const PEAK = "process.on('exit', () => process.stderr.write('\\npeak ' + process.resourceUsage().maxRSS));";
const GIVE_UP_MS = 120_000;
const PDF_TURNS = 7;

const { folderWith, removeAll } = scratchFolders();
process.on('exit', removeAll);
const preload = join(folderWith({ 'peak.cjs': PEAK }), 'peak.cjs');

function measured(...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--require', preload, ...args], {
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    timeout: GIVE_UP_MS,
  });
  const megabytes = (Number(/\npeak (\d+)$/.exec(stderr)?.[1] ?? 0) * 1024) / 1e6;
  return { status, stdout, seconds: (performance.now() - start) / 1000, megabytes };
}

const check = (path) => ({ name: basename(path), ...measured(BIN, 'check', '--json', path) });

export function* papers() {
  const folder = process.env.PAPERS || folderWith(generatedPapers());
  const paths = targetsIn(folder).flatMap(({ path, isPaper }) => (isPaper ? [path] : []));
  if (paths.length === 0) throw new Error(`There is no paper in ${folder}.`);
  // The first paper to be read leaves V8's compiled code behind, as a user's first does.
  paths.some((path) => [0, 1].includes(check(path).status));
  const runs = paths.map((path) => check(path));
  const worst = (key) => runs.reduce((most, run) => (run[key] > most[key] ? run : most));
  const [usual, slowest, largest] = [median(runs.map(({ seconds }) => seconds)), worst('seconds'), worst('megabytes')];
  const refused = runs.filter(({ status }) => status === 2).length;
  const crashed = runs.filter(({ status }) => ![0, 1, 2].includes(status)).length;
  yield row(
    `From file to verdicts, ${runs.length} ${process.env.PAPERS ? '' : 'generated '}papers`,
    `median ${usual.toFixed(2)} s, worst ${slowest.seconds.toFixed(2)} s and ${Math.round(largest.megabytes)} MB`,
    `${refused} refused, ${crashed} crashed; slowest ${slowest.name}, largest ${largest.name}`,
    'median under 1 s, none over 10 s or 500 MB',
    usual < 1 && slowest.seconds <= 10 && largest.megabytes <= 500 && crashed === 0,
  );
}

export function* pdf() {
  const [paper, bareText] = ['paper.pdf', 'bare-text.mjs'].map((name) => join(ROOT, 'bench/pdf', name));
  // The first turn leaves V8's compiled code behind, and is not counted.
  const [first, ...turns] = Array.from({ length: PDF_TURNS + 1 }, () => [check(paper), measured(bareText, paper)]);
  const claims = JSON.parse(first[0].stdout).cases.flatMap((audit) => audit.claims);
  if (claims.filter(({ says, verdict }) => says.startsWith('R0 =') && verdict === 'reproduced').length < 2)
    throw new Error('The formula and the value of R0 in the PDF were not both reproduced');
  if (!first[1].stdout.includes('References')) throw new Error('pdf.js did not extract the text');
  const [ours, bare] = [0, 1].map((side) => ({
    seconds: median(turns.map((turn) => turn[side].seconds)),
    megabytes: Math.max(...turns.map((turn) => turn[side].megabytes)),
  }));
  const shown = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
  const ratio = ours.seconds / bare.seconds;
  yield row(
    'From file to verdicts, a PDF of 20 pages',
    shown(ours),
    `its text by pdf.js ${shown(bare)}: ${ratio.toFixed(1)}×`,
    'under 3 s and 500 MB, at most 2×',
    ours.seconds < 3 && ours.megabytes < 500 && ratio <= 2,
  );
}
