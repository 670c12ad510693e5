import { describe, expect, test } from 'vitest';
import { annotation } from '../../src/cli/annotations.ts';
import { remarksOn } from '../../src/cli/remarks.ts';
import { badge } from '../../src/report/badge.ts';
import { caseWith, verdictsOf } from '../../src/report/data/what-if.ts';
import { headlineOf } from '../../src/report/headline.ts';
import { cardOf, caseList } from '../../src/report/home.ts';
import { html } from '../../src/report/html.ts';
import { reportHtml, reportMarkdown } from '../../src/report/referee.ts';
import { claimsSection, findingsSection } from '../../src/report/sections/claims.ts';
import { verdictBlock } from '../../src/report/sections/summary.ts';
import { auditText } from '../../src/report/terminal.ts';
import { DOUBTED, draftDossier, draftText, RIGHT, WRONG, wanting } from '../support/draft.js';
import { caseOf } from '../support/engine.js';

const page = (dossier) =>
  html`${verdictBlock(dossier)}${claimsSection(dossier, '')}${findingsSection(dossier, '')}`.markup;
const IN_FULL = {
  terminal: (dossier) => auditText(dossier).replace(/\s+/g, ' '),
  markdown: reportMarkdown,
  html: reportHtml,
  page,
  annotations: (dossier) => remarksOn('paper.tex', dossier).map(annotation).join(''),
  json: (dossier) => JSON.stringify(dossier),
};
const reading = { found: 5, unread: ['Table 2 is an image.', 'Equation (7) has an integral.'] };

describe('a draft whose one claim holds', () => {
  const dossier = draftDossier([RIGHT], { reading });

  test.each(Object.entries(IN_FULL))('says in its %s how it was read and what it covers', (_name, show) => {
    for (const part of ['reading is automatic', '5 results found, 1 decided, 2 items not read', ...reading.unread])
      expect(show(dossier)).toContain(part);
    expect(show(dossier)).not.toContain('Every claim');
  });

  test('has no passing headline, badge, card or checklist', () => {
    expect(headlineOf(dossier)).toEqual({
      verdict: 'undetermined',
      text: 'We could confirm 1 of the 5 results that we found. That does not clear the paper.',
    });
    expect(headlineOf(draftDossier([RIGHT])).verdict).toBe('undetermined');
    expect(badge(dossier)).toMatch(/#5b5f66.*automatic draft: 1 of 5 results decided, 2 unread/s);
    expect(caseList([cardOf(dossier)], '').markup).toMatch(/read automatically.*5 results found, 1 decided, 2 items/s);
    expect(dossier.checklist.at(-1)).toMatchObject({ complete: false, detail: '1 of 5 found' });
  });

  test('passes once it is reviewed', () => {
    const reviewed = draftDossier([RIGHT], { reading, unreviewed: false });
    expect(headlineOf(reviewed).text).toBe('Every claim that we checked is reproduced.');
    for (const show of Object.values(IN_FULL)) expect(show(reviewed)).not.toMatch(/automatic|results found/);
  });
});

test.each([
  [[], /^We found no result/],
  [wanting(2), /^We could not decide any of the 2 results/],
  [[RIGHT, DOUBTED], /^We could confirm 1 of the 2 .* 1 result is worth a look/],
  [[RIGHT, WRONG], /^We could not reproduce 1 of the 2 results that we found\.$/],
])('a headline is worded from the coverage (%#)', (claims, text) => {
  expect(headlineOf(draftDossier(claims)).text).toMatch(text);
});

describe('a draft with much in it', () => {
  const heldFindings = [{ rule: 'flow-imbalance', message: '`S` loses more than `I` gains.' }];
  const unread = Array.from({ length: 30 }, (_, i) => `Item ${i} is an image.`);
  const dossier = draftDossier([...wanting(36), RIGHT, DOUBTED, WRONG], { heldFindings, reading: { unread } });

  test('the report ranks what is worth a look after the contradictions, and does not accuse', () => {
    const text = reportMarkdown(dossier);
    expect(text.match(/^\d+\. \*\*.*/gm)).toEqual([
      '1. **The endemic equilibrium (Section 4).**',
      '2. **Worth a look: The value of R0 (Figure 3).**',
      '3. **Worth a look: Flow imbalance.**',
      '4. **We did not find some values.**',
      '5. **We could not decide 36 further results.**',
    ]);
    const held = text.slice(text.indexOf('2. **'), text.indexOf('4. **'));
    expect(held).toContain('> Here $R_c = 0.76$.');
    expect(held).toContain('| $\\mathcal{R}_0 = 0.76$ | 2.91971 |');
    expect(held.match(/may be our misreading/g)).toHaveLength(2);
    expect(held).not.toContain('Could the authors');
    expect(text).toContain('“We obtain $\\mathcal{R}_e = 2.92$.”, which we read as $\\mathcal{R}_0 = 2.92$');
  });

  test('the terminal and the annotations stay short', () => {
    const text = auditText(dossier);
    expect(text).toMatch(
      /✗ wrong.*! doubted.*worth a look: printed 0\.76, computed 2\.91971.*✓ right.*\? 36 undetermined/s,
    );
    expect(text).toContain('1 reproduced, 1 contradicted, 1 worth a look, 36 undetermined');
    expect(text).toContain('And 20 more');
    expect(text.split('\n').length).toBeLessThan(45);
    expect(
      IN_FULL.annotations(dossier)
        .match(/^::\w+/gm)
        .join(''),
    ).toBe('::notice::warning::error::notice::warning::warning');
  });

  test('the page folds the undecided and the unread, and loses none of them', () => {
    const markup = page(dossier);
    const [open, folded] = markup.split('<details class="folded">');
    expect([...open.matchAll(/class="claim ([\w-]+)"/g)].map(([, kind]) => kind)).toEqual([
      'contradicted',
      'worth-a-look',
      'reproduced',
    ]);
    expect(folded.match(/class="claim undetermined"/g)).toHaveLength(36);
    expect(open).toContain('<details><summary>What was not read (30 items)');
    expect(markup.match(/is an image/g)).toHaveLength(30);
  });

  test('neither the chart of the catalogue nor the live model accuses', () => {
    expect(cardOf(draftDossier([DOUBTED])).r0).toEqual([]);
    const [live] = verdictsOf(caseWith(caseOf(draftText([DOUBTED])), { scenario: '', values: [] }));
    expect(live).toMatchObject({ verdict: 'undetermined', notes: ['unconfirmed-reading'] });
  });
});

test('one report covers each model of a paper', () => {
  const dossiers = [draftDossier([RIGHT]), draftDossier([WRONG])];
  expect(reportMarkdown(dossiers).match(/^##? .*/gm)).toEqual([
    '# Comments on the models: A draft',
    '## Model 1, of S, I and R',
    '## Model 2, of S, I and R',
  ]);
  expect(reportHtml(dossiers).match(/<h[12]>/g)).toEqual(['<h1>', '<h2>', '<h2>']);
});
