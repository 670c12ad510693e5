import { expect, test } from 'vitest';
import { exampleCase } from '../../src/audit/explanation.ts';
import { isGeneral } from '../../src/report/data/glance.ts';
import { caseWith, verdictsOf } from '../../src/report/data/what-if.ts';
import { LiveAnswers } from '../../src/report/live-answers.ts';
import { sketchPanel } from '../../src/report/sketch.ts';
import { caseOf } from '../support/engine.js';

const look = { log: false, hidden: [] };
const moveTo = (values, more) => ({ scenario: '', values: Object.entries(values), look, waiting: [], ...more });
const cornersIn = (markup) =>
  [...markup.matchAll(/<polyline[^>]*points="([^"]*)"/g)].map(([, points]) =>
    points
      .split(' ')
      .filter(Boolean)
      .map((point) => point.split(',').map(Number)),
  );

test('a moving slider accuses nobody, and says "reproduced" only where the whole audit does', () => {
  const says = ['R0 = 2.92', 'R0 < 1', 'stable(dfe)', 'peak(I) > 200', 'endemic(S) = 342.5', 'R0 = beta/gamma'];
  const study = caseOf(exampleCase({ says }));
  const answers = new LiveAnswers(study);
  const seen = new Set();
  for (const beta of [0.05, 0.136, 0.2, 0.4, 0.401, 0.9]) {
    const move = moveTo({ beta });
    const [{ claims }, whole] = [answers.moving(move), verdictsOf(caseWith(study, move))];
    expect(claims.map(({ id }) => id)).toEqual(whole.slice(0, -1).map(({ id }) => id));
    for (const [i, { outcome }] of claims.entries()) {
      expect(outcome).toContain(whole[i].verdict === 'reproduced' ? 'Reproduced' : 'Differs');
      expect(outcome).toContain(whole[i].shown[0] ?? '');
      seen.add(whole[i].verdict);
    }
    const rested = [...answers.resting(move).verdicts.matchAll(/class="outcome"><span class="verdict (\w+)/g)];
    expect(rested.map(([, verdict]) => verdict)).toEqual(whole.map(({ verdict }) => verdict));
  }
  expect([...seen]).toEqual(expect.arrayContaining(['reproduced', 'approximate', 'contradicted']));
});

test('a formula keeps its verdict at values where it happens to be right', () => {
  const answers = new LiveAnswers(caseOf(exampleCase({ says: ['R0 = beta/gamma'] })));
  expect(answers.resting(moveTo({ mu: 0 })).verdicts).toMatch(/no slider changes.*Contradicted/s);
});

test.each([
  ['R0 = beta/(gamma + mu)', true],
  ['R0 = 2.92', false],
  ['eigenvalues(dfe) = (-mu, -mu, beta - gamma - mu)', true],
  ['eigenvalues(dfe) = (-mu, -mu, 0.263)', false],
])('whether "%s" holds whatever the values is %s', (says, wanted) => {
  expect(isGeneral(caseOf(exampleCase({ says: [says] })).claims[0])).toBe(wanted);
});

test('a claim that waits for a missing input is judged once that is given', () => {
  const answers = new LiveAnswers(caseOf(exampleCase({ states: 'S: 990, I: , R: 0', says: ['peak(I) = 300'] })));
  const { waiting, note } = answers.resting(moveTo({}));
  expect([waiting.length, note]).toEqual([1, expect.stringContaining('No curve')]);
  expect(answers.moving(moveTo({ beta: 0.5 }, { waiting })).claims).toEqual([]);
  expect(answers.resting(moveTo({ 'I(0)': 10 }, { waiting })).waiting).toEqual([]);
});

test('lines keep their panels while their sizes change', () => {
  const answers = new LiveAnswers(caseOf(exampleCase({})));
  const names = (values) => answers.resting(moveTo(values)).panels.map(({ series }) => series.map(({ name }) => name));
  expect(names({ beta: 0.01 })).toEqual(names({}));
});

test('a sketch follows its line to within a pixel, on either axis, and its words stay text', () => {
  const points = Array.from({ length: 201 }, (_, i) => [i / 2, 80 * Math.exp(-(((i - 60) / 20) ** 2)) + 1]);
  const panel = {
    x: { title: '<b>' },
    y: { title: '<i>' },
    series: [
      { name: '"<u>', points },
      { name: 'S_h', points: [] },
    ],
  };
  const { markup } = sketchPanel(panel, look);
  expect(markup).not.toMatch(/<[biu]>/);
  const [corners] = cornersIn(markup);
  expect(corners.length).toBeLessThan(points.length / 2);
  for (const [time, value] of points) {
    const next = Math.max(
      1,
      corners.findIndex(([x]) => x >= 10 * time),
    );
    const [[x0, y0], [x1, y1]] = [corners[next - 1], corners[next]];
    // The axis runs to 100, over 1,000 units and at most 200 pixels.
    expect(Math.abs(y0 + ((y1 - y0) * (10 * time - x0)) / (x1 - x0) - (1000 - 10 * value))).toBeLessThan(5);
  }
  const growth = {
    ...panel,
    series: [{ name: 'I', points: points.map(([time]) => [time, time && Math.exp(time / 10)]) }],
  };
  expect(cornersIn(sketchPanel(growth, { ...look, log: true }).markup)[0]).toHaveLength(2);
  const flat = { ...panel, series: [{ name: 'I', points: points.map(([time]) => [time, 0]) }] };
  for (const log of [false, true]) expect(sketchPanel(flat, { ...look, log }).markup).not.toMatch(/NaN|Infinity/);
});
