import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { piecesOf } from '../../src/report/quote.ts';
import { reportHtml, reportMarkdown } from '../../src/report/referee.ts';
import { claimCard } from '../../src/report/sections/claims.ts';
import { draftDossier, RIGHT, WRONG } from '../support/draft.js';

test.each([
  ['So $R_0 < 1$ here', ['So ', { tex: 'R_0 \\lt 1' }, ' here']],
  ['$$a$$ and $b$$c$', [{ tex: 'a' }, ' and ', { tex: 'b' }, { tex: 'c' }]],
  ['It costs \\$5, or $6', ['It costs $5, or $6']],
  ['$p = 5% + 1\\%$', [{ tex: 'p = 5\\% + 1\\%' }]],
  ['$a &= b \\\\ &= c \\label{eq}$', [{ tex: '\\begin{aligned}a &= b \\\\ &= c\\end{aligned}' }]],
  ['$\\Rzero = {2$', ['\\Rzero = {2']],
  ['$\\href{https://example.org}{x}$', ['\\href{https://example.org}{x}']],
  ['$\\def\\a{\\a}\\a$', ['\\def\\a{\\a}\\a']],
])('%s is cut into text and maths', (quote, pieces) => {
  expect(piecesOf(quote)).toEqual(pieces);
});

test('maths that is nested too deep is text', () => {
  expect(piecesOf(`$${'{'.repeat(4900)}$`)).toEqual([expect.any(String)]);
});

test("markup in the paper's words stays text, even for a renderer that knows no maths", () => {
  const quote = '# <b>x</b> [a](b) $<img src=x>$ $[a](b)$ $\\text{<b>}$ $\\htmlClass{injected}{y}$ `c`\n\n1. d';
  const reading = { unread: [quote, '1. First', '--- x'] };
  const dossier = draftDossier(
    [RIGHT, WRONG].map((claim) => ({ ...claim, quote })),
    { reading },
  );
  const rendered = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeStringify, { allowDangerousHtml: true })
    .processSync(reportMarkdown(dossier)).value;
  for (const markup of [rendered, reportHtml(dossier), claimCard(dossier.claims[0], dossier, '').markup])
    expect(markup).not.toMatch(/<b>|<img|href="b"|class="[^"]*injected|katex-error/);
  expect(rendered.match(/<(h1|ol|hr)/g)).toEqual(['<h1', '<ol']);
});
