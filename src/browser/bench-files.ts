import { decode, refuseLarge } from '../formats/decode.ts';
import { unfencedCase } from '../formats/fences.ts';
import type { SourceFile } from '../math/input-error.ts';
import type { Work } from './bench-worker.ts';

export const BLANK: Work = {
  paste: '',
  model: '',
  study: '',
  name: 'manuscript.txt',
  others: [],
  fresh: false,
  models: [],
  chosen: 0,
};

export const EXAMPLE: Work = {
  ...BLANK,
  fresh: true,
  paste: String.raw`\begin{align}
\frac{dS}{dt} &= \mu N - \frac{\beta S I}{N} - \mu S \\
\frac{dI}{dt} &= \frac{\beta S I}{N} - (\gamma + \mu) I \\
\frac{dR}{dt} &= \gamma I - \mu R
\end{align}

| Symbol | Value |
| N      | 1000  |
| beta   | 0.4   |
| gamma  | 0.125 |
| mu     | 0.012 |

We start from $S(0) = 990$, $I(0) = 10$ and $R(0) = 0$.
This gives $R_0 = 3.2000$.
`,
};

const isCase = ({ text }: SourceFile): boolean => /^\s*---\n(.*\n)*?model:/.test(unfencedCase(text).slice(0, 20_000));
const isModel = ({ name }: SourceFile): boolean => /\.ya?ml$/i.test(name);
const isTable = ({ name }: SourceFile): boolean => /\.[ct]sv$/i.test(name);

/** The work after opening some files: a case with its model, a table for the work in hand, or a manuscript. */
export function opened(files: SourceFile[], present: Work): Work {
  const study = files.find(isCase);
  const model = files.find(isModel) ?? (study && files.find(({ text }) => /^\s*</.test(text)));
  const others = files.filter((file) => file !== study && file !== model);
  if (study || model) return { ...BLANK, study: study?.text ?? '', model: model?.text ?? '', others };
  const main = files.find(({ text }) => text.includes('\\documentclass')) ?? files.find((file) => !isTable(file));
  const tables = files
    .filter(isTable)
    .map(({ text }) => `\n\n${text}`)
    .join('');
  if (main)
    return {
      ...BLANK,
      paste: main.text + (/^\s*</.test(main.text) ? '' : tables),
      name: main.name,
      others: files.filter((file) => file !== main),
      fresh: true,
    };
  const isNamed = files.some(({ name }) => present.model.includes(name));
  return isNamed
    ? { ...present, others: [...files, ...present.others] }
    : { ...present, paste: present.paste + tables, fresh: true };
}

export function readFiles(files: File[]): Promise<SourceFile[]> {
  return Promise.all(
    files.map(async (file) => {
      refuseLarge(file.name, file.size);
      return decode(file.name, new Uint8Array(await file.arrayBuffer()));
    }),
  );
}

/** Text that is pasted may be a whole case, as the examples of the reference are. */
export const pasted = (text: string, present: Work): Work =>
  isCase({ name: '', text })
    ? { ...present, paste: text, study: text, fresh: false, models: [] }
    : { ...present, paste: text, fresh: text.trim() !== '', models: [] };
