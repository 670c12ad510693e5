import { expect, test } from 'vitest';
import { caseText } from '../../bench/families.mjs';
import { webAddressOf } from '../../src/project/repository.ts';
import { dossierOf } from '../../src/report/data/dossier.ts';
import { cardOf } from '../../src/report/home.ts';
import { homeChart, homeCsv } from '../../src/report/home-chart.ts';
import { disputeSection } from '../../src/report/site/dispute.ts';
import { caseOf, sir } from '../support/engine.js';

const card = cardOf(dossierOf(caseOf(caseText(sir(), ['R0 = 0.76', 'not stable(dfe)']))));
const siteWith = (settings) => ({ settings, base: '/', root: '/', origin: 'https://example.org' });

function disputeLink(settings, about = card) {
  const [, href] = /class="button" href="([^"]*)"/.exec(disputeSection(siteWith(settings), about).markup) ?? [];
  return href && new URL(href.replaceAll('&amp;', '&').replace(/&#39;|&apos;/g, "'"));
}

test('a dispute opens an issue that names the case and what fails', () => {
  const { pathname, searchParams } = disputeLink(
    { repository: 'https://github.com/a/b' },
    { ...card, title: 'A & B?' },
  );
  expect(pathname).toBe('/a/b/issues/new');
  expect(searchParams.get('title')).toBe('Dispute: A & B?');
  expect(searchParams.get('body')).toMatch(/https:\/\/example.org\/cases\/case\/[\s\S]*- \[ \] The value of R0\n/);
  expect(searchParams.get('body')).not.toContain('stable');
  expect(disputeLink({ repository: 'https://gitlab.com/a/b' }).searchParams.get('issue[description]')).toBe(
    searchParams.get('body'),
  );
});

test('a label mentions nobody and adds no markup to an issue', () => {
  const link = disputeLink({ repository: 'https://github.com/a/b' }, { ...card, disputable: ['@all\n<b>[x](y)'] });
  expect(link.searchParams.get('body')).toContain('- [ ] @\u200ball \\<b\\>\\[x\\](y)\n');
});

test("the editors' own address comes first, and with no address the note is there to copy", () => {
  const repository = 'https://github.com/a/b';
  expect(disputeLink({ repository, dispute: 'https://example.org/form' }).href).toBe('https://example.org/form');
  expect(disputeLink({ repository, dispute: 'mailto:e@example.org' }).href).toMatch(
    /^mailto:e@example.org\?subject=Dis/,
  );
  expect(disputeSection(siteWith({}), card).markup).toMatch(/<pre>Dispute: [\s\S]*The value of R0/);
});

test.each([
  ['git@github.com:owner/name.git\n', 'https://github.com/owner/name'],
  ['https://user:secret@github.com/owner/na.me', 'https://github.com/owner/na.me'],
  ['ssh://git@gitlab.com:22/group/sub/name.git', 'https://gitlab.com/group/sub/name'],
  ['https://git.internal.example/owner/name.git', undefined],
  ['https://github.com.example.org/owner/name', undefined],
  ['/home/someone/name', undefined],
])('the remote %j is published as %s', (remote, address) => {
  expect(webAddressOf(remote)).toBe(address);
});

const cardsOf = (count) =>
  Array.from({ length: count }, (_, i) => ({
    ...card,
    id: `c${i}`,
    title: `Case <${i}>`,
    r0: [{ printed: i === count - 1 ? 100 : 1, computed: 1, verdict: i === count - 1 ? 'contradicted' : 'reproduced' }],
  }));

test('each point of the home chart is named, and lies on a log scale', () => {
  const { markup } = homeChart(cardsOf(35), '/audits/');
  expect(markup.match(/<a href="\/audits\/cases\/c\d+\/">Case &lt;\d+&gt;<\/a>\n<svg/g)).toHaveLength(35);
  const [printed, computed] = [...markup.matchAll(/cx="([\d.]+)%"/g)].map(([, at]) => Number(at));
  const [, ten] = /left: ([\d.]+)%">10</.exec(markup);
  expect(Number(ten)).toBeCloseTo((printed + computed) / 2, 0);
});

test('a large catalogue charts its widest gaps, and keeps all in the CSV', () => {
  const { markup } = homeChart(cardsOf(100), '/');
  expect(markup).toContain('cases/c99/');
  expect(markup).toContain('Of 100 cases, these are the 40');
  expect(homeCsv(cardsOf(100)).trim().split('\n')).toHaveLength(101);
});
