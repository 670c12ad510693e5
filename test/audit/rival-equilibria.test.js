import { expect, test } from 'vitest';
import { claimOf, sir, yaml } from '../support/engine.js';

// The first strain is only just above its threshold, so at many nearby values the second is there alone.
const STRAINS = yaml(
  'S: 1, X: 0.1, Y: 0.1',
  'r: 1.1, K: 10.5, a: 0.113, b: 0.72, m: 1.03, n: 0.95',
  "S' = r S (1 - S/K) - a S X - b S Y; X' = a S X - m X; Y' = b S Y - n Y",
);

test("a formula for one strain's equilibrium is tested only where that exists", () => {
  expect(claimOf(STRAINS, 'endemic(S, X, Y) = (m/a, (r/a) (1 - m/(a K)), 0)').verdict).toBe('reproduced');
  const wrong = claimOf(STRAINS, 'endemic(S, X, Y) = (m/a, (r/b) (1 - m/(a K)), 0)');
  expect(wrong.verdict).toBe('contradicted');
  expect(wrong.message).not.toContain('lacks');
});

test('with one equilibrium, a formula of the wrong sign is still contradicted', () => {
  expect(claimOf(sir(), 'endemic(I) = mu N (1 - R0)/beta').verdict).toBe('contradicted');
});

test('a formula is not said to lack what stands in the smaller branch of its maximum', () => {
  const { verdict, message, causes } = claimOf(STRAINS, 'R0 = max(100 a K/m, b K/n)');
  expect([verdict, causes]).toEqual(['contradicted', []]);
  expect(message).not.toContain('lacks');
});
