import { completions } from '../analysis/missing.ts';
import type { Setting } from '../analysis/setting.ts';
import { latinHypercube } from '../analysis/uncertainty.ts';
import { say } from '../language/say.ts';
import type { Input } from '../model/model.ts';
import { formatNumber, listed, marked, markedList } from '../model/numbers.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { findZero, maximize, spread } from '../solver/scalar.ts';
import { dependsOn } from './openings.ts';
import type { Judgement, Needs } from './results.ts';

/** A claim as a function of the setting. */
export interface Probe {
  /** Undefined `value` and `gap` where the claim has no number. `gap` is zero where it holds exactly. */
  at(setting: Setting): { holds: boolean; value?: number; gap?: number };
  judge(setting: Setting): Judgement;
}

type Outcome = ReturnType<Probe['at']> | undefined;

const SCAN_POINTS = 49;
/** Scanned when the paper states no range. */
const WIDE: [number, number] = [1e-8, 1e8];

function intervalText(name: string, [low, high]: Needs['intervals'][number]): string {
  const [from, to] = [low, high].map((end) => (end === null ? undefined : formatNumber(end, 5)));
  if (from && to)
    return from === to || (high ?? 0) / (low ?? 1) < 1.01
      ? `${marked(name)} ≈ ${formatNumber(((low ?? 0) + (high ?? 0)) / 2, 4)}`
      : `${from} < ${marked(name)} < ${to}`;
  return from ? `${marked(name)} > ${from}` : `${marked(name)} < ${to}`;
}

function scan(input: Input, at: (value: number) => Outcome): { needs: Needs; samples: [number, Outcome][] } {
  const grid = spread(...(input.range ?? WIDE), SCAN_POINTS);
  const samples = grid.map((value): [number, Outcome] => [value, at(value)]);
  const gap = (value: number): number => at(value)?.gap ?? Number.NaN;
  // A claim may hold only between two points of the grid: where the gap changes sign, or turns back near zero.
  const between = samples.slice(1).flatMap(([value, outcome], i) => {
    const [before, here, after] = [samples[i][1]?.gap, outcome?.gap, samples[i + 2]?.[1]?.gap].map(
      (found) => found ?? Number.NaN,
    );
    if (before * here < 0) return [findZero(gap, grid[i], value, 1e-10)];
    return Math.abs(here) < 0.999 * Math.min(Math.abs(before), Math.abs(after))
      ? [maximize((x) => -Math.sign(here) * gap(x), grid[i], grid[i + 2], 25)]
      : [];
  });
  const all = [...samples, ...between.filter(Number.isFinite).map((value): [number, Outcome] => [value, at(value)])]
    .filter(([, outcome]) => outcome)
    .sort(([a], [b]) => a - b);
  const intervals: Needs['intervals'] = [];
  for (const [i, [value, outcome]] of all.entries()) {
    if (!outcome?.holds) continue;
    const edge = (other: [number, Outcome] | undefined): number | null =>
      other ? findZero((x) => (at(x)?.holds ? 1 : -1), value, other[0], 1e-7) : null;
    if (!all[i - 1]?.[1]?.holds) intervals.push([edge(all[i - 1]), null]);
    if (!all[i + 1]?.[1]?.holds) intervals[intervals.length - 1][1] = edge(all[i + 1]);
  }
  const text = listed(
    intervals
      .filter(([low, high]) => low !== null || high !== null)
      .map((interval) => intervalText(input.name, interval)),
    'or',
  );
  const curve = all.flatMap(([value, outcome]): [number, number][] =>
    outcome?.value === undefined ? [] : [[value, outcome.value]],
  );
  return { needs: { input: input.name, intervals, text, curve }, samples };
}

/** Over a stated range in which no value holds exactly, the kindest verdict is that of the closest. */
function overRange(probe: Probe, tried: [Setting, Outcome][], words: string): Judgement | undefined {
  if (tried.some(([, outcome]) => !outcome)) return undefined;
  if (tried.every(([, outcome]) => outcome?.holds))
    return {
      verdict: 'reproduced',
      computed: null,
      notes: ['whole-range'],
      message: `${words} ${say`The claim holds over the whole stated range.`}`,
    };
  if (tried.some(([, outcome]) => outcome?.holds)) return undefined;
  const distance = ([, outcome]: [Setting, Outcome]): number => Math.abs(outcome?.gap ?? Number.MAX_VALUE);
  const { verdict, impact, message } = probe.judge(
    tried.reduce((best, next) => (distance(next) < distance(best) ? next : best))[0],
  );
  return verdict === 'contradicted'
    ? {
        verdict,
        impact,
        computed: null,
        notes: [],
        message: `${words} ${say`No value in the stated range makes the claim hold. At the closest: ${message}`}`,
      }
    : undefined;
}

/** The verdict on a claim that depends on inputs which the paper does not give. */
export function judgeMissing(probe: Probe, setting: Setting, inputs: Input[]): Judgement {
  const [complete] = completions(setting);
  const words = dependsOn(markedList(inputs.map(({ name }) => name)));
  const undetermined = (more: string, needs?: Needs): Judgement => ({
    verdict: 'undetermined',
    computed: null,
    notes: [],
    message: `${words}${more}`,
    needs,
  });
  const placed = (values: number[]): Setting => complete.with(inputs.map(({ name }, i) => [name, values[i]]));
  const at = (values: number[]): Outcome => unlessDoubted(() => probe.at(placed(values)));

  if (inputs.length > 1) {
    if (inputs.length > 8 || !inputs.every(({ range }) => range)) return undetermined('');
    const corners = Array.from({ length: 2 ** inputs.length }, (_, mask) => inputs.map((_input, i) => (mask >> i) & 1));
    const points = [...corners, ...latinHypercube(100, inputs.length)].map((point) =>
      inputs.map(({ range: [low, high] = WIDE }, i) => low + point[i] * (high - low)),
    );
    const tried = points.map((point): [Setting, Outcome] => [placed(point), at(point)]);
    const gaps = tried.map(([, outcome]) => outcome?.gap ?? 1);
    const [least, most] = [Math.min(...gaps), Math.max(...gaps)];
    // Samples can miss an extreme, so they count only when all lie well to one side.
    const clear = least * most > 0 && Math.min(Math.abs(least), Math.abs(most)) > 0.05 * (most - least);
    return (
      (clear && overRange(probe, tried, words)) ||
      undetermined(` ${say`It may hold for some values in their stated ranges.`}`)
    );
  }
  const [input] = inputs;
  const { needs, samples } = scan(input, (value) => at([value]));
  if (needs.text) return undetermined(` ${say`The claim needs ${needs.text}.`}`, needs);
  const decided =
    input.range &&
    overRange(
      probe,
      samples.map(([value, outcome]) => [placed([value]), outcome]),
      words,
    );
  if (decided && (decided.verdict === 'reproduced' || needs.intervals.length === 0)) return { ...decided, needs };
  const [low, high] = (input.range ?? WIDE).map((end) => formatNumber(end));
  return undetermined(
    ` ${needs.intervals.length > 0 ? say`The claim holds for every value that we tried, from ${low} to ${high}.` : say`The claim holds for no value that we tried, from ${low} to ${high}.`}`,
    needs,
  );
}
