// Whole processes: start-up, and a large catalogue.
import { spawn, spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, ROOT, scratchFolders } from '../test/support/command.js';
import { caseText, FAMILIES, modelText } from './families.mjs';
import { median, ms, row, timed } from './timing.mjs';

const { folderWith, removeAll } = scratchFolders();
process.on('exit', removeAll);

/** A case with a right value, a wrong one, a peak and a stability claim, different for each number. */
function generatedCase(number) {
  const family = Object.values(FAMILIES)[number % Object.keys(FAMILIES).length];
  const values = Object.fromEntries(
    Object.entries(family.parameters).map(([name, value]) => [
      name,
      Number.isInteger(value) ? value : Number((value * (1 + ((number * 7919) % 1000) / 5000)).toPrecision(4)),
    ]),
  );
  const r0 = family.r0(values);
  return caseText(modelText(family, values), [
    `R0 = ${r0.toPrecision(4)}`,
    `R0 = ${(10 * r0).toPrecision(4)}`,
    'peak(I) > 1',
    'not stable(dfe)',
  ]);
}

export function* startUp() {
  const folder = folderWith({
    'small.md': caseText(modelText(FAMILIES.sir), ['R0 = 2.84', 'peak(I) > 1', 'not stable(dfe)']),
  });
  const once = (...args) => timed(() => spawnSync(process.execPath, args));
  const pairs = Array.from({ length: 21 }, () => [once(BIN, 'check', join(folder, 'small.md')), once('-e', '0')]);
  const [ours, bare] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  yield row(
    '`check` of one small case',
    ms(ours),
    `\`node -e 0\` ${ms(bare)}: ${(ours / bare).toFixed(1)}×`,
    'at most 4×',
    ours <= 4 * bare,
  );
}

export function* groups() {
  const analyze = () => {
    const { status } = spawnSync(process.execPath, [BIN, 'analyze', join(ROOT, 'examples/ages.yaml')]);
    if (status !== 0) throw new Error('The model with age groups could not be analysed');
  };
  const time = median(Array.from({ length: 5 }, () => timed(analyze)));
  yield row('`analyze` of 16 age groups of 8 states', ms(time), '', '1 s', time < 1000);
}

/** The time and the peak memory of a build. Its threads share one process, whose own high-water mark is read, and Astro's is added. */
async function build(folder) {
  const report = 'data:text/javascript,process.on(`exit`,()=>console.log(process.pid,process.resourceUsage().maxRSS))';
  const start = performance.now();
  const child = spawn(process.execPath, [BIN, 'build', folder], {
    env: { ...process.env, NODE_OPTIONS: `--import=${report}` },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (text) => {
      output[stream] += text;
    });
  }
  if ((await new Promise((resolve) => child.on('close', resolve))) !== 0) throw new Error(output.stderr);
  const peaks = new Map([...output.stdout.matchAll(/^(\d+) (\d+)$/gm)].map(([, pid, peak]) => [pid, Number(peak)]));
  return {
    time: performance.now() - start,
    gigabytes: [...peaks.values()].reduce((sum, peak) => sum + peak) / 2 ** 20,
    audited: Number(/(\d+) audited/.exec(output.stderr)[1]),
  };
}

export async function* catalogue() {
  const [few, many] = [100, 1000].map((count) =>
    folderWith(Object.fromEntries(Array.from({ length: count }, (_, i) => [`content/case-${i}.md`, generatedCase(i)]))),
  );
  const [small, large] = [await build(few), await build(many)];
  const ratio = large.time / small.time;
  yield row(
    'Build of 1,000 cases',
    `${ms(large.time)}, ${large.gigabytes.toFixed(2)} GB`,
    `100 cases ${ms(small.time)}: ${ratio.toFixed(1)}×`,
    'at most 11×, 2 GB',
    ratio <= 11 && large.gigabytes < 2,
  );
  const [source, page] = ['content/case-500.md', 'dist/cases/case-500/index.html'].map((name) => join(many, name));
  const edits = {
    'the prose': (turn) => appendFileSync(source, `Sentence ${turn}.\n`),
    // Another case's values change every chart and number of this one, and the home page.
    'the model': (turn) => writeFileSync(source, generatedCase(500 + (turn + 1) * 3 * Object.keys(FAMILIES).length)),
  };
  for (const [what, edit] of Object.entries(edits)) {
    const builds = [];
    for (let turn = 0; turn < 3; turn++) {
      const before = readFileSync(page, 'utf8');
      edit(turn);
      builds.push(await build(many));
      if (readFileSync(page, 'utf8') === before) throw new Error('The edit was not published');
    }
    const [times, audited] = [builds.map(({ time }) => time), Math.max(...builds.map((one) => one.audited))];
    yield row(
      `Rebuild of those after one edit of ${what}`,
      `${ms(median(times))}, ${audited} audit`,
      `slowest of 3: ${ms(Math.max(...times))}`,
      '2 s, 1 audit',
      audited === 1 && Math.max(...times) < 2000,
    );
  }
}
