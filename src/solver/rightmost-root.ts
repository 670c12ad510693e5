import { say } from '../language/say.ts';
import { indices, total } from '../math/collections.ts';
import { Characteristic, type LinearDelayed } from './characteristic.ts';
import { Doubt, type Effort } from './doubt.ts';
import { type Eigenvalue, eigenvalues, type Rows } from './matrices.ts';

const DEGREES = [10, 24, 60, 140];
const LARGEST_MATRIX = 400;
const CANDIDATES = 8;
/** Past this many turns of the fastest mode within one delay, the roots cannot be counted. */
const MOST_TURNS = 3e4;

/** The equations with the past of each delayed state held at Chebyshev points (Breda, Maset and Vermiglio, 2005). */
function collocated({ present, past }: LinearDelayed, delayed: number[], span: number, degree: number): Rows {
  const n = present.length;
  const nodes = indices(degree + 1).map((j) => (span * (Math.cos((Math.PI * j) / degree) - 1)) / 2);
  const weights = nodes.map((_, j) => (j % 2 ? -1 : 1) * (j % degree === 0 ? 0.5 : 1));
  const sharesAt = (time: number): number[] => {
    if (nodes.includes(time)) return nodes.map((node) => +(node === time));
    const parts = nodes.map((node, j) => weights[j] / (time - node));
    return parts.map((part) => part / total(parts));
  };
  const size = n + delayed.length * degree;
  const rows = indices(size).map((i) => indices(size).map((j) => present[i]?.[j] ?? 0));
  for (const [k, state] of delayed.entries()) {
    const slot = (j: number): number => (j === 0 ? state : n + k * degree + j - 1);
    for (const { lag, slopes } of past) {
      for (const [j, share] of sharesAt(-lag).entries())
        for (let i = 0; i < n; i++) rows[i][slot(j)] += share * slopes[i][state];
    }
    for (let i = 1; i <= degree; i++) {
      const slopes = nodes.map((node, j) => (j === i ? 0 : weights[j] / weights[i] / (nodes[i] - node)));
      for (const [j, slope] of slopes.entries()) rows[slot(i)][slot(j)] = j === i ? -total(slopes) : slope;
    }
  }
  return rows;
}

const rightmost = (roots: Eigenvalue[]): Eigenvalue[] => roots.filter(({ im }) => im >= 0).sort((a, b) => b.re - a.re);

/**
 * The characteristic root with the largest real part, and the size below which that part cannot be told from nought.
 * Collocation proposes roots and Newton's method refines them. A count by the argument principle shows that none is missed.
 */
export function rightmostRoot(system: LinearDelayed, effort?: Effort): Eigenvalue & { noise: number } {
  const { present, past } = system;
  const delayed = [...present.keys()].filter((j) => past.some(({ slopes }) => slopes.some((row) => row[j] !== 0)));
  const undelayed = eigenvalues(
    present.map((row, i) => row.map((value, j) => past.reduce((sum, { slopes }) => sum + slopes[i][j], value))),
  );
  const characteristic = new Characteristic(system, effort);
  const [span, reach] = [characteristic.longestLag, characteristic.reach(0)];
  if (delayed.length === 0 || reach === 0) return { ...rightmost(undelayed)[0], noise: 1e-12 * reach };
  if (reach * span > MOST_TURNS)
    throw new Doubt(say`the delay is too long, beside the rates, to find the characteristic roots`);
  const floor = 1e-4 * reach;
  let best: (Eigenvalue & { noise: number }) | undefined;
  for (const degree of DEGREES) {
    const size = present.length + delayed.length * degree;
    if (size > LARGEST_MATRIX) break;
    effort?.spend(size ** 3 / 2);
    const guesses = rightmost(eigenvalues(collocated(system, delayed, span, degree))).slice(0, CANDIDATES);
    const roots = [...guesses, rightmost(undelayed)[0]].flatMap((guess) => characteristic.refine(guess, floor) ?? []);
    const [root] = rightmost(best ? [...roots, best] : roots);
    if (!root) continue;
    best = { ...root, noise: 1e-7 * (Math.hypot(root.re, root.im) + floor) };
    const margin = Math.max(Math.min(Math.abs(root.re) / 2, 0.1 / span), best.noise / 2);
    if (characteristic.rootsBeyond(root.re + margin, floor) === 0) return best;
  }
  // One growing mode settles the matter, whether or not it is the fastest.
  if (best && best.re > best.noise) return best;
  throw new Doubt(say`the rightmost characteristic root could not be found for certain`);
}
