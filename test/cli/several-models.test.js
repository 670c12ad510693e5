import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { importCommand } from '../../src/cli/import.ts';
import { reportCommand } from '../../src/cli/report.ts';
import { auditFiles } from '../../src/project/audit-files.ts';
import { scratchFolders } from '../support/command.js';

const PAPER = String.raw`## Model formulation

$$\frac{dS}{dt}=1-\beta SI-\mu S,\qquad\frac{dI}{dt}=\beta SI-(\gamma+\mu)I$$

For $\beta=0.06$, $\gamma=0.1$ and $\mu=0.1$ we obtain $R_0=3.0$. A decade earlier, $R_0 = 1.5$ was found for another disease.

## A model with latency

$$\frac{dX}{dt}=2-bXY-mX,\qquad\frac{dE}{dt}=bXY-(k+m)E,\qquad\frac{dY}{dt}=kE-(g+m)Y$$

For $b=0.06$, $k=0.1$, $g=0.1$ and $m=0.1$ we obtain $R_0=6.0$.

Table 2. Parameter values.

![](table.png)
`;

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);
afterEach(() => vi.restoreAllMocks());
const path = join(folderWith({ 'two.md': PAPER }), 'two.md');

test('check gives a case for each model', async () => {
  expect(await auditFiles([{ path, isPaper: true }])).toMatchObject([
    { path, result: { id: 'two' } },
    { path, result: { id: 'two-2' } },
  ]);
});

test('one report covers both', async () => {
  const out = join(folderWith(), 'report.md');
  await reportCommand(path, { out });
  expect(readFileSync(out, 'utf8').match(/^## [^(\n]*\w/gm)).toEqual([
    '## Model 1, of X, E and Y',
    '## Model 2, of S and I',
  ]);
});

test('import writes every draft, or none', async () => {
  const printed = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  const [out, taken] = [folderWith(), folderWith({ 'content/two-2.md': 'Mine' })];
  await importCommand(path, { out });
  expect(readdirSync(join(out, 'content')).sort()).toEqual(['two-2.md', 'two.md']);
  expect(printed.mock.calls[0][0].match(/\d results? found, \d restated|Table 2/g)).toEqual([
    '2 results found, 1 restated',
    '1 result found, 1 restated',
    'Table 2',
  ]);
  await expect(importCommand(path, { out: taken })).rejects.toThrow(/nothing was written/);
  expect(existsSync(join(taken, 'models'))).toBe(false);
});
