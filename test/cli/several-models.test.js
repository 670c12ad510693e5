import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { importCommand } from '../../src/cli/import.ts';
import { reportCommand } from '../../src/cli/report.ts';
import { auditFiles } from '../../src/project/audit-files.ts';
import { scratchFolders } from '../support/command.js';

// The reader is stood in for, so that these tests are about the commands alone.
vi.mock('../../src/reading/import-file.ts', async (original) => {
  const draft = (id, state) => ({
    id,
    model: `states: { ${state}: 0.01 }\nequations: ${state}' = 0.3 ${state} (1 - ${state}) - 0.1 ${state}\n`,
    study: `---\ntitle: Two\nunreviewed: true\nreading: { found: 3 }\nmodel: ${id}\nclaims: [R0 = 3.0]\n---\n`,
    unread: [{ message: 'Table 2 is an image.' }],
  });
  return { ...(await original()), importFile: () => ({ ...draft('two', 'x'), others: [draft('two-2', 'y')] }) };
});

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);
afterEach(() => vi.restoreAllMocks());
const path = join(folderWith({ 'two.txt': 'A paper' }), 'two.txt');

test('check gives a case for each model', async () => {
  expect(await auditFiles([{ path, isPaper: true }])).toMatchObject([
    { path, result: { id: 'two' } },
    { path, result: { id: 'two-2' } },
  ]);
});

test('one report covers both', async () => {
  const out = join(folderWith(), 'report.md');
  await reportCommand(path, { out });
  expect(readFileSync(out, 'utf8').match(/^## .*/gm)).toEqual(['## Model 1, of x', '## Model 2, of y']);
});

test('import writes every draft, or none', async () => {
  const printed = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const [out, taken] = [folderWith(), folderWith({ 'content/two-2.md': 'Mine' })];
  await importCommand(path, { out });
  expect(readdirSync(join(out, 'content')).sort()).toEqual(['two-2.md', 'two.md']);
  expect(printed.mock.calls[0][0].match(/3 results found, 1 restated|Table 2/g)).toHaveLength(3);
  await expect(importCommand(path, { out: taken })).rejects.toThrow(/nothing was written/);
  expect(existsSync(join(taken, 'models'))).toBe(false);
});
