import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { BIN, cleanEnvironment, ROOT, run } from './command.js';

/** A tiny paper whose R0 is 4. */
export const paper = (result = 'This gives $R_0 = 4.00$.', front = '') => String.raw`${front}The model is
\begin{align}
\frac{dS}{dt} &= \Lambda - \beta S I - \mu S \\
\frac{dI}{dt} &= \beta S I - (\gamma + \mu) I
\end{align}

We take $\Lambda = 2$, $\beta = 0.003$, $\gamma = 0.14$ and $\mu = 0.01$. ${result}
`;

const MANUSCRIPT = readFileSync(join(ROOT, 'examples/manuscript.tex'), 'utf8');

/** A paper for each status. By name they stand in the opposite order to that of the outputs. */
export const ONE_OF_EACH = {
  'a.txt': paper(),
  'b.txt': paper(''),
  'c.md': '# A review\n\nIt has no model.',
  'd.tex': MANUSCRIPT.replace('(\\gamma + q) I - \\mu R', '(\\gamma + 2 q) I - \\mu R').replace('2.883', '1.807'),
  'e.txt': paper(String.raw`This gives $R_0 = 7.31$. Elsewhere $\gamma = 0.2$.`),
  'f.tex': MANUSCRIPT,
  'g.tex': MANUSCRIPT.replace('2.883', '0.613'),
};

export const OUTPUTS = ['index.html', 'screen.csv', 'screen.json'];

export const outputsIn = (folder) => OUTPUTS.map((name) => readFileSync(join(folder, name), 'utf8'));

export const rowsOf = (csv) => parse(csv, { bom: true, columns: true });

/** The environment in which each file that FAULTS names makes its audit hang, throw or swell. */
export const withFaults = (faults) => ({
  ...cleanEnvironment(),
  NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'test/support/faults.cjs'))}`,
  FAULTS: JSON.stringify(faults),
});

/** Screens `papers` in a folder into its `out`, unless the arguments name another. */
export async function screen(folder, args = [], env = undefined) {
  const ended = await run(
    process.execPath,
    [BIN, 'screen', 'papers', '--out', 'out', '--jobs', '1', ...args],
    folder,
    env,
  );
  const json = join(folder, args.includes('--out') ? args[args.indexOf('--out') + 1] : 'out', 'screen.json');
  const audited = Number(/^Papers to audit: (\d+)/.exec(ended.stderr)?.[1]);
  return { ...ended, audited, ...(ended.status < 2 && existsSync(json) && JSON.parse(readFileSync(json, 'utf8'))) };
}

export const inPapers = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`papers/${name}`, text]));
