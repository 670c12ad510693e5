import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { auditCase, filesInMemory, importFile, readCase, sourceFile } from '../../src/index.ts';
import { DISK } from '../../src/project/disk.ts';
import { refusalOf } from '../support/engine.js';

const fixture = (name) => sourceFile(`test/fixtures/${name}`, readFileSync(`test/fixtures/${name}`, 'utf8'));

function imported(file) {
  const draft = importFile(file, DISK);
  const study = readCase(
    sourceFile('draft.md', draft.study),
    filesInMemory([sourceFile(`${draft.id}.yaml`, draft.model)]),
  );
  const { claims } = auditCase(study);
  return {
    study,
    claims,
    verdicts: Object.fromEntries(claims.map(({ says, verdict }) => [says, verdict])),
    unread: draft.unread.map(({ message }) => message).join('\n'),
  };
}

test('LaTeX gives its system, table, citation and claims, and no theory or other study', () => {
  const { study, verdicts, unread } = imported(fixture('article.tex'));
  expect(verdicts).toEqual({
    'dfe(S, I, R) = (N; 0; 0)': 'reproduced',
    'R0 = beta/(gamma + mu)': 'reproduced',
    'R0 ≈ 2.92': 'reproduced',
    'R0 = 1.46': 'reproduced',
    'sensitivity(R0, beta) = 1': 'reproduced',
    'sensitivity(R0, gamma) = -0.912': 'reproduced',
  });
  expect(study).toMatchObject({
    unreviewed: true,
    paper: { title: 'A test manuscript', authors: ['First Author', 'Second Author'] },
  });
  expect(study.model.parameters.find(({ name }) => name === 'beta')).toMatchObject({
    range: [0.1, 0.9],
    unit: 'day^-1',
    label: 'Transmission',
    at: 'Table 1, line 5 of values.tex',
  });
  expect(unread).toMatch(
    /"\.\.\/outside" was not read[\s\S]*initial value was found for R[\s\S]*"R0 = 1\.40" is a further value/,
  );
});

test('JATS gives its MathML, TeX, table and citation', () => {
  const { study, verdicts, unread } = imported(fixture('article.xml'));
  expect(verdicts).toEqual({ 'R0 = 2.50': 'reproduced' });
  expect(study.paper).toMatchObject({
    authors: ['First Author'],
    year: '2024',
    journal: 'Test Journal',
    doi: '10.1000/test',
  });
  expect(unread).toMatch(/only an image/);
});

test('text with decimal commas gives its variants, and the slips behind its claims', () => {
  const { study, claims } = imported(fixture('purworejo.txt'));
  expect([study.model.time, study.model.variants.size, study.model.totals.length]).toEqual(['month', 1, 2]);
  expect(claims.map(({ id, verdict, causes }) => [id, verdict, causes[0]?.id])).toEqual([
    ['r0-formula', 'contradicted', undefined],
    ['r0', 'contradicted', 'printed-formula'],
    ['endemic', 'contradicted', undefined],
  ]);
  expect(claims[1].computed).toBeCloseTo(0.12245134, 8);
});

test('shorthands, shared rows and tuples are read, and adjoint equations are not', () => {
  const { study, verdicts, unread } = imported(
    sourceFile(
      'paper.md',
      String.raw`
$$\dot S = \Pi - \beta S I - \mu S \\ \dot I = \beta S I - (\gamma + \delta + \mu) I$$
So $R_0 = \frac{\beta S^*}{k_1}$, where $k_1 = \gamma + \delta + \mu$.
$$\dot\lambda_1 = \lambda_1 \beta I \\ \dot\lambda_2 = \lambda_3 - 1 \\ \dot\lambda_3 = \lambda_1$$

| Symbol | Value |
| $\Pi$ | 1,000 |
| $\beta$ | 0.00001 ± 0.000002 |
| $\gamma$, $\delta$ | 0.12 |
| $\mu$ | 1% |

From $(S(0), I(0)) = (900, 1)$ we get $R_0 = 4.00 > 1$.`,
    ),
  );
  expect(verdicts).toEqual({ 'R0 = beta*S/(gamma + delta + mu)': 'reproduced', 'R0 = 4.00': 'reproduced' });
  expect(study.model.states.map(({ name, initial }) => [name, initial.value.value])).toEqual([
    ['S', 900],
    ['I', 1],
  ]);
  expect(unread).toMatch(/adjoint/);
});

const pasted = (text) => imported(sourceFile('pasted.txt', text));

test('plain lines need no LaTeX', () => {
  const text =
    'dS/dt = -contact*S*I\ndI/dt = contact*S*I\n  - g I\n\ncontact = 0.0005\ng\t0.2\nS(0) = 999, I(0) = 1\nR0 = 2.5\n';
  expect(pasted(text).verdicts).toEqual({ 'R0 = 2.5': 'reproduced' });
});

test.each([
  [
    "$$S' = -b S I$$ $$I' = b S I - g I$$ Take $b = 0.3$, or $b = 0.4$, and $g = 0.1$, $S(0) = 1$, $I(0) = 0$. So $R_0 = 7.7$.",
    /b has different values/,
  ],
  [
    "$$S' = -b S I$$ $$I' = b S I - g I$$\n\nSymbol\tValue\nb\tfitted\ng\t0.1\n\nSo $R_0 = 7.7$.",
    /"fitted" could not be read/,
  ],
  ["$$S' = -b S I$$ $$I' = b S I(t - S) - g I$$ With $b = 0.3$, $g = 0.1$. So $R_0 = 7.7$.", /delay/],
  ["$$S' = -f(I) S$$ $$I' = b S I - g I$$ With $b = 0.3$, $g = 0.1$. So $R_0 = 7.7$.", /"f" is written as a function/],
])('what is unclear is listed, and accuses nobody %#', (text, message) => {
  const { claims, unread } = pasted(text);
  expect(claims.map(({ verdict }) => verdict)).toEqual(['undetermined']);
  expect(unread).toMatch(message);
});

const latex = (table, claim = 'So $R_0 = 3.00$.') =>
  imported(
    sourceFile(
      'paper.tex',
      `\\let\\rate\\gamma\n\\begin{empheq}[left=\\empheqlbrace]{align} x' &= b x (1 - x) - \\rate x, & x(0) \\geq 0 \\end{empheq}\n\\begin{table}\\caption{Values}\\begin{tabular}{llll}${table}\\end{tabular}\\end{table}\n${claim}`,
    ),
  );
const UPRIGHT = String.raw`Symbol & Value & Source \\ $b$ & 0.3 & \cite{one} \\ $\gamma$ & 0.1 & \cite{two}`;

test.each([
  ['with citations, just above the claim', UPRIGHT],
  ['across the page', String.raw`Parameter & $b$ & $\gamma$ \\ Value & 0.3 & 0.1`],
  ['side by side', String.raw`Parameter & Value & Parameter & Value \\ $b$ & 0.3 & $\gamma$ & 0.1`],
  ['with notes', String.raw`Parameter & Value \\ Contact ($b$) & 0.3$^{a}$ \\ Recovery ($\gamma$) & 0.1\tnote{2}`],
  [
    'with spans',
    String.raw`Symbol & Meaning & Value \\ \multirow{1}{*}{$b$} & \makecell{Of\\ contact} & 0.3 \\ $\gamma$ & & 0.1`,
  ],
])('a table %s is read', (_name, table) => expect(latex(table).verdicts).toEqual({ 'R0 = 3.00': 'reproduced' }));

test('a number that may point to a note is no power', () => {
  expect(latex(UPRIGHT.replace('0.3', '0.3$^{2}$')).verdicts).toEqual({ 'R0 = 3.00': 'undetermined' });
});

test('an HTML table is read', () => {
  const table = '<table><tr><th>Symbol</th><th>Value</th></tr>\n<tr>\n<td>b</td>\n<td>0.3</td></tr></table>';
  expect(pasted(`dx/dt = b x (1 - x) - 0.1 x\n\n${table}\n\nSo *R*~0~ = 3.00.`).verdicts).toEqual({
    'R0 = 3.00': 'reproduced',
  });
});

test.each([
  ['With the values of \\cite{one} we obtain R$_0$ = 3.00.', ['R0 = 3.00']],
  ['Here $R_0$, equals 3.00, while \\cite{one} has more.', ['R0 = 3.00']],
  ['For measles \\cite{one} reports $R_0 = 15.5$.', []],
])('whose value it is: %s', (sentence, claimed) => {
  const { verdicts, unread } = latex(UPRIGHT, sentence);
  expect(Object.keys(verdicts)).toEqual(claimed);
  expect(unread.includes('beside a citation')).toBe(claimed.length === 0);
});

test('a damaged scan and an endless macro are refused', () => {
  expect(refusalOf(() => pasted('[text missing here]\ndNy, _ ayN,\ndt ~ 1+N,\n'))).toMatch(
    /No system.*remains of derivatives.*missing in 1 place/,
  );
  expect(refusalOf(() => importFile(sourceFile('a.tex', '\\newcommand{\\a}{\\a\\a}\n\\a')))).toMatch(
    /a\.tex:2:.*without end/,
  );
});
