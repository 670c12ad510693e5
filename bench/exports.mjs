// Runs the R and Python scripts of every case beside `simulate`. For other models: node bench/exports.mjs FOLDER_OR_FILE…
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { assumed, fromTotals } from '../lib/analysis/missing.js';
import { loadStudy } from '../lib/cli/model-options.js';
import { Doubt, InputError, kindsOf, Setting, simulate } from '../lib/index.js';
import { exportOptionsOf, FORMATS } from '../lib/report/exports.js';
import { ensureInterpreters } from '../test/support/interpreters.js';
import { differenceOf, rowsIn } from '../test/support/trajectories.js';
import { row } from './timing.mjs';

const targetFor = (kind) => (kind.includes('fractional') ? 1e-4 : 1e-5);

const modelFiles = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => (/\.(md|yaml|xml)$/.test(name) ? [join(path, name)] : []))
    : [path];

/** The model in a file with the engine's trajectory, unless the engine has none. */
function simulated(path) {
  try {
    const { model, study } = loadStudy(path, {});
    const options = study ? exportOptionsOf(study) : {};
    return { model, options, rows: simulate(assumed(fromTotals(new Setting(model))), options.until ?? 100) };
  } catch (error) {
    if (error instanceof Doubt || error instanceof InputError) return undefined;
    throw error;
  }
}

function differenceIn(format, program, folder, { model, options, rows }) {
  const script = join(folder, FORMATS[format].file);
  writeFileSync(script, FORMATS[format].write(model, options));
  return new Promise((resolve) => {
    execFile(program, [script], { maxBuffer: 2 ** 28, timeout: 120_000 }, (error, stdout) =>
      resolve(error ? Infinity : differenceOf(rowsIn(stdout), rows)),
    );
  });
}

export async function* exports(paths = ['content']) {
  const [programs, folder] = [ensureInterpreters(), mkdtempSync(join(tmpdir(), 'epiaudit-bench-'))];
  const [byKind, files] = [new Map(), paths.flatMap(modelFiles)];
  try {
    for (const path of files) {
      const run = simulated(path);
      if (!run) continue;
      const [r, python] = await Promise.all(['r', 'python'].map((to) => differenceIn(to, programs[to], folder, run)));
      const kind = kindsOf(run.model).join(' and ') || 'ordinary';
      if (!(Math.max(r, python) <= targetFor(kind))) console.error(`${basename(path)}: R ${r}, Python ${python}`);
      byKind.set(kind, [...(byKind.get(kind) ?? []), { r, python }]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const [kind, runs] of byKind) {
    const [r, python] = ['r', 'python'].map((to) => Math.max(...runs.map((run) => run[to])));
    yield row(
      `Exported scripts, ${kind}, ${runs.length} of ${files.length} models`,
      `worst difference: R ${r.toExponential(0)}, Python ${python.toExponential(0)}`,
      "`simulate`, as a share of each state's greatest size",
      targetFor(kind).toExponential(0),
      Math.max(r, python) <= targetFor(kind),
    );
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for await (const line of exports(process.argv.length > 2 ? process.argv.slice(2) : undefined)) console.log(line);
