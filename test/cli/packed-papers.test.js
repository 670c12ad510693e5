import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { epiaudit, scratchFolders } from '../support/command.js';
import { compoundOf, zipOf } from '../support/packed.js';
import {
  bold,
  built,
  display,
  docxOf,
  fraction,
  inFont,
  italic,
  math,
  p,
  picture,
  sub,
  sup,
  symbol,
  table,
} from '../support/word.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

const R0 = italic('R') + sub('0');
const NATIVE = table(
  [display(fraction('dS', 'dt'), '=Λ-βSI-μS'), '(1)'],
  [display(fraction('dI', 'dt'), '=βSI-', built('d', { e: 'γ+μ' }), 'I'), '(2)'],
);
const TYPED = [p('dS/dt = ', inFont('Symbol', 'L - b'), 'SI – μS\t(1)'), p('dI/dt = βSI – (γ + μ)I\t(2)')];

function wordPaper({
  system = NATIVE,
  beta = ['3 × 10', sup('−3')],
  result = ['With these values we get ', R0, ' = 4.00.'],
}) {
  return docxOf(
    [
      p(bold('1. The model')),
      p('The model is'),
      system,
      p('Its basic reproduction number is'),
      p(math(built('sSub', { e: 'R', sub: '0' }), '=', fraction('βΛ', 'μ(γ+μ)')), '\t(3)'),
      p('Table 1. Parameter values'),
      table(['Parameter', 'Value'], ['Λ', '2'], ['β', p(...beta)], ['γ', '0.14'], ['μ', '0.01']),
      p(...result),
    ].flat(),
  );
}

const LATEX = String.raw`\documentclass{article}\begin{document}
The model is \input{system}
We take $\Lambda = 2$, $\beta = 0.003$, $\gamma = 0.14$ and $\mu = 0.01$. This gives $R_0 = 4.00$.
\end{document}`;
const SYSTEM = String.raw`\begin{align} \dot S &= \Lambda - \beta S I - \mu S \\ \dot I &= \beta S I - (\gamma + \mu) I \end{align}`;
const PAPERS = {
  'native.docx': wordPaper({}),
  'typed.docx': wordPaper({ system: TYPED }),
  'overleaf.zip': zipOf({ 'main.tex': LATEX, 'system.tex': SYSTEM }),
  '2003.01234v1': gzipSync(LATEX.replace('\\input{system}', SYSTEM)),
};

async function verdictsOf(files, ...paths) {
  const { stdout } = await epiaudit(['check', '--json', ...paths], folderWith(files));
  return Object.fromEntries(
    JSON.parse(stdout).cases.map(({ id, claims }) => [id, claims.map(({ verdict }) => verdict).join(' ')]),
  );
}

test('check reads Word files and archives, and passes over the lock that Word keeps on an open file', async () => {
  expect(await verdictsOf({ ...PAPERS, '~$native.docx': 'lock' }, '.', '2003.01234v1')).toEqual({
    native: 'reproduced reproduced',
    typed: 'reproduced reproduced',
    overleaf: 'reproduced',
    '2003.01234v1': 'reproduced',
  });
});

test('a wrong number is caught, but not where something that bears on it was not read', async () => {
  const lost = symbol('MT Extra', 'F021');
  const result = (...lead) => [...lead, ' we get ', R0, ' = 5.12.'];
  const files = {
    'wrong.docx': wordPaper({ result: result('With these values') }),
    'picture.docx': wordPaper({ result: result('With these values and ', picture(), ',') }),
    'sign.docx': wordPaper({ beta: ['3 × 10', sup('\uf0ff3')] }),
    'times.docx': wordPaper({ beta: ['3 ', lost, ' 10', sup('−3')] }),
    'power.docx': wordPaper({ beta: ['3 ', picture()] }),
  };
  const { wrong, ...others } = await verdictsOf(files, '.');
  expect(wrong).toBe('reproduced contradicted');
  expect(new Set(Object.values(others))).toEqual(new Set(['reproduced undetermined']));
});

test.each(['native.docx', 'overleaf.zip'])('import drafts %s, and unpacks nothing', async (name) => {
  const folder = folderWith({ [name]: PAPERS[name] });
  expect((await epiaudit(['import', name], folder)).status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(['content', 'models', name]);
  expect((await epiaudit(['check', join(folder, 'content')], folder)).status).toBe(0);
});

test.each([
  ['a.docx', compoundOf('EncryptedPackage', Buffer.from('data')), 'a.docx: This Office file is encrypted'],
  ['a.doc', compoundOf('WordDocument', Buffer.from('data')), 'a.doc: This is an old Word file'],
  ['b.doc', '{\\rtf1 Text}', 'b.doc: This is an RTF file'],
  ['b.docx', docxOf([p('The model is'), p(picture(40), '\t(1)')]), 'Equation (1) is only a picture'],
  ['a.zip', zipOf({ 'main.tex': '\\documentclass{article}\n\\def\\a{\\a}\\a' }), 'a.zip/main.tex:2:'],
])('%s is refused by name', async (name, contents, words) => {
  expect(await epiaudit(['check', name], folderWith({ [name]: contents }))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
