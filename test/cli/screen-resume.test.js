import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { BIN, epiaudit, scratchFolders, writeFiles } from '../support/command.js';
import { inPapers, OUTPUTS, outputsIn, paper, rowsOf, screen, withFaults } from '../support/screening.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

// The largest is audited first, so these are taken in this order.
const PAPERS = inPapers({
  'a.txt': paper('With these values we obtain $R_0 = 7.31$.'),
  'b.txt': paper(),
  'c/main.tex': '\\documentclass{article}\n\\begin{document}\n\\input{body}\n\\end{document}\n',
  'c/body.tex': paper(),
  'd.txt': 'No model.',
});
const PATIENTLY = { timeout: 120_000, interval: 50 };

const recordsIn = (out) => readdirSync(join(out, 'screen-records')).filter((name) => name.includes('.record'));
const problemsOf = ({ files }) => Object.fromEntries(files.map(({ file, problem }) => [file, problem?.kind]));

/** A process whose parent was killed may stay listed until somebody collects it. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

let unbroken;
beforeAll(async () => {
  unbroken = folderWith(PAPERS);
  expect((await screen(unbroken, ['--jobs', '2'])).audited).toBe(4);
});

test('a run that is killed leaves no process, and resumes to the same bytes', async () => {
  const folder = folderWith(PAPERS);
  const [out, pidFile] = [join(folder, 'out'), join(folder, 'pid')];
  const env = { ...withFaults({ 'c/main.tex': 'hang' }), PID_FILE: pidFile };
  const child = spawn(process.execPath, [BIN, 'screen', 'papers', '--out', 'out', '--jobs', '1'], { cwd: folder, env });
  try {
    await vi.waitUntil(() => existsSync(pidFile) && readFileSync(pidFile, 'utf8'), PATIENTLY);
  } finally {
    child.kill('SIGKILL');
  }
  await once(child, 'exit');
  await vi.waitUntil(() => !isRunning(Number(readFileSync(pidFile, 'utf8'))), PATIENTLY);
  const [damaged, ...others] = recordsIn(out);
  expect(others).toHaveLength(1);
  const cut = readFileSync(join(out, 'screen-records', damaged)).subarray(0, 200);
  writeFiles(out, {
    [`screen-records/${damaged}`]: cut,
    [`screen-records/${damaged}.12-ab.tmp`]: cut,
    'screen.csv.12-ab.tmp': '',
  });

  expect((await screen(folder)).audited).toBe(3);
  expect(outputsIn(out)).toEqual(outputsIn(join(unbroken, 'out')));
  expect(readdirSync(out, { recursive: true }).sort()).toEqual(
    readdirSync(join(unbroken, 'out'), { recursive: true }).sort(),
  );
});

test('a changed paper or part is audited again, and a removed one leaves nothing behind', async () => {
  const folder = folderWith();
  cpSync(unbroken, folder, { recursive: true });
  writeFiles(folder, inPapers({ 'a.txt': paper(), 'c/body.tex': paper('This gives $R_0 = 7.31$.') }));
  rmSync(join(folder, 'papers/d.txt'));
  const { audited, files } = await screen(folder);
  expect(files.map(({ file, status }) => `${file} ${status}`)).toEqual([
    'c/main.tex contradicted-value',
    'a.txt confirmed',
    'b.txt confirmed',
  ]);
  expect([audited, recordsIn(join(folder, 'out')).length]).toEqual([2, 3]);
});

test('shards share the papers out, and merge to the whole with no audit', async () => {
  const folder = folderWith(PAPERS);
  const parts = [];
  for (const index of [1, 2]) {
    await screen(folder, ['--shard', `${index}/2`, '--out', `part${index}`]);
    const read = (name) =>
      readFileSync(join(folder, `part${index}`, name.replace('.', `-part-${index}-of-2.`)), 'utf8');
    const [page, , json] = OUTPUTS.map(read);
    expect([page, JSON.parse(json).shard]).toEqual([expect.stringContaining('is partial'), { index, count: 2 }]);
    parts.push(JSON.parse(json).files.map(({ file }) => file));
    cpSync(join(folder, `part${index}`), join(folder, 'out'), { recursive: true, force: false, errorOnExist: true });
  }
  expect(parts.flat().sort()).toEqual(['a.txt', 'b.txt', 'c/main.tex', 'd.txt']);
  expect(parts.every((part) => part.length > 0)).toBe(true);
  expect((await screen(folder)).audited).toBe(0);
  expect(outputsIn(join(folder, 'out'))).toEqual(outputsIn(join(unbroken, 'out')));
});

test('a paper that runs out of time is a row, and is tried again', async () => {
  const folder = folderWith({ 'papers/a.txt': paper() });
  const first = await screen(folder, ['--timeout', '0.05'], withFaults({ 'a.txt': 'hang' }));
  expect([first.status, problemsOf(first)]).toEqual([0, { 'a.txt': 'timed-out' }]);
  expect(first.stdout).toMatch(/1 {2}Stopped at the time limit/);
  expect((await screen(folder)).files).toMatchObject([{ status: 'confirmed' }]);
});

test('a bug or a want of memory costs one row, and the next paper is audited', async () => {
  const faults = { 'a.txt': 'throw', 'b.txt': 'exit', 'c.txt': 'heap', 'd.txt': 'buffers' };
  const folder = folderWith(
    inPapers(Object.fromEntries([...Object.keys(faults), 'e.txt'].map((name) => [name, paper()]))),
  );
  const ended = await screen(folder, ['--memory', '300'], withFaults(faults));
  expect([ended.status, problemsOf(ended)]).toEqual([
    0,
    { 'a.txt': 'crashed', 'b.txt': 'crashed', 'c.txt': 'out-of-memory', 'd.txt': 'out-of-memory', 'e.txt': undefined },
  ]);
  expect(ended.files[0].problem.message).toMatch(/^TypeError: .* a bug in epiaudit/);
  expect(recordsIn(join(folder, 'out'))).toHaveLength(1);
});

test('another language reaches the jobs, and shares no record', async () => {
  const folder = folderWith();
  cpSync(unbroken, folder, { recursive: true });
  const { audited, language, files } = await screen(folder, ['--lang', 'id']);
  const checked = await epiaudit(['check', '--json', '--lang', 'id', 'papers/a.txt'], folder);
  expect([audited, language, files[0].cases]).toEqual([4, 'id', JSON.parse(checked.stdout).cases]);
  expect(outputsIn(join(folder, 'out'))[0]).toMatch(/<html lang="id">.*7,31/s);
});

test('names and titles stay text, and a broken file is a row and no failure', async () => {
  const title = '=HYPERLINK("x") <script>alert(1)</script>';
  const names = ['=1+1 <img src=x onerror=y>.md', '--force\n"a,b"\x1b[2J.txt', 'é/ß.txt', 'ß.txt'];
  const titled = paper(undefined, `---\ntitle: '${title}'\nauthor: ['@Ann <b>Lee</b>']\n---\n`);
  const folder = folderWith(
    inPapers({
      ...Object.fromEntries(names.map((name) => [name, titled])),
      'cut.pdf': '%PDF-1.4\n',
      'cut.xml.gz': Buffer.from([0x1f, 0x8b, 8]),
    }),
  );
  const { status, stdout, stderr, files } = await screen(folder, ['--out', 'papers/out']);
  expect(status).toBe(0);
  expect(files.map(({ file }) => file)).toEqual(['cut.pdf', 'cut.xml.gz', ...names.sort()]);
  const outputs = outputsIn(join(folder, 'papers/out'));
  expect(outputs[0]).toContain('&lt;img src=x onerror=y&gt;.md');
  expect(outputs[0]).not.toMatch(/<(script|img|b)\b/);
  expect(
    rowsOf(outputs[1])
      .flatMap(Object.values)
      .filter((cell) => /^[=+@-]/.test(cell)),
  ).toEqual([]);
  expect(rowsOf(outputs[1])[3].title).toMatch(/^'=HYPERLINK/);
  expect(outputs.join() + stdout + stderr).not.toContain(folder);
  expect((await screen(folder, ['--out', 'papers/out'])).audited).toBe(0);
  expect(outputsIn(join(folder, 'papers/out'))).toEqual(outputs);
});

test('a file that screen did not write is kept, and so is a table that was edited', async () => {
  const folder = folderWith({
    'papers/a.txt': paper(),
    'out/index.html': 'Mine',
    'out/screen-records/notes.txt': 'Mine',
  });
  const out = join(folder, 'out');
  expect(await screen(folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('index.html: already there'),
  });
  expect([readdirSync(out).length, readFileSync(join(out, 'index.html'), 'utf8')]).toEqual([2, 'Mine']);
  expect((await screen(folder, ['--force'])).status).toBe(0);
  const noted = `${outputsIn(out)[1]}Write to the authors\n`;
  writeFileSync(join(out, 'screen.csv'), noted);
  expect(await screen(folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('screen.csv: already there'),
  });
  expect([outputsIn(out)[1], readFileSync(join(out, 'screen-records/notes.txt'), 'utf8')]).toEqual([noted, 'Mine']);
});
