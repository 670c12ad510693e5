import type { Box } from '../../../transcript.ts';
import { heightOf, type Outline, widthOf } from '../geometry.ts';
import type { Character } from '../labels/character.ts';
import { featuresOf, stanceOf } from './features.ts';
import { unpack } from './packing.ts';
import { AXES, KINDS, STEPS } from './prototypes.ts';

export interface Match extends Character {
  /** A sum of squares, in units of how much fonts differ. */
  distance: number;
  /** The em at which the shape would be as large as its prototype. */
  em: number;
}

/** The nearest prototype of each text that is near enough to matter, the nearest first. */
export type Matches = Map<string, Match>;

/** Beyond the nearest prototype by this much, no label can save another. */
const HORIZON = 80;

/** A script capital must be clearly so, since it names another thing than the italic one. */
const RARITY = 12;

/** These come in many sizes, and TeX hangs them under the baseline. */
const FLOATING = /[()[\]{}|‖/\\⟨⟩⌊⌋⌈⌉√∑∏∫\u239B-\u23BE]/;

const STYLES: Record<string, Omit<Character, 'text'>> = {
  u: { italic: false },
  s: { italic: false },
  i: { italic: true },
  c: { italic: false, alphabet: 'calligraphic' },
  b: { italic: false, alphabet: 'blackboard' },
  f: { italic: false, alphabet: 'fraktur' },
};

const load = () => ({
  axes: AXES.map(([step, offset, weights]) => ({ offset, weights: unpack(weights, [step]) })),
  kinds: KINDS.map(([key, points]) => ({
    character: { text: key.slice(1), ...STYLES[key[0]] },
    isSmallCapital: key[0] === 's',
    floats: FLOATING.test(key),
    points: unpack(points, STEPS),
  })),
});

let model: ReturnType<typeof load> | undefined;

const KNOWN = new Set(KINDS.map(([key]) => key.slice(1)));
export const hasPrototype = (text: string): boolean => KNOWN.has(text);

function project(features: Float32Array, axes: ReturnType<typeof load>['axes']): Float32Array {
  return Float32Array.from(axes, ({ offset, weights }) => {
    let sum = -offset;
    for (let i = 0; i < weights.length; i++) sum += weights[i] * features[i];
    return sum;
  });
}

/** Stops early past a limit. The first axes differ most, so few prototypes need them all. */
function squaredGap(point: Float32Array, points: Float32Array, at: number, limit: number): number {
  let sum = 0;
  for (let i = 0; i < point.length && sum < limit; i++) {
    const difference = point[i] - points[at + i];
    sum += difference * difference;
  }
  return sum;
}

const misfit = (difference: number, usual: number): number => Math.min(40, (difference / usual) ** 2);

/**
 * What a shape looks like. Without an em, its size and height count for nothing. A small capital is too like other
 * characters to be recognised, so it is matched only where the label is its letter.
 */
export function matchShape(outline: Outline, ink: Box, em?: number, label?: string): Matches {
  model ??= load();
  if (!(widthOf(ink) > 0 && heightOf(ink) > 0 && Number.isFinite(widthOf(ink) * heightOf(ink)))) return new Map();
  const point = project(featuresOf(outline, ink), model.axes);
  const [top, bottom, logWidth, logHeight] = stanceOf(ink, em ?? 1);
  const count = point.length;
  const found: Match[] = [];
  let horizon = 3 * HORIZON;
  // The label is mostly right, and an early good match cuts the search short.
  const labelled = model.kinds.filter(({ character }) => character.text === label);
  for (const { character, isSmallCapital, floats, points } of labelled.concat(model.kinds)) {
    if (isSmallCapital && character.text !== label) continue;
    const rarity = character.alphabet ? RARITY : 0;
    let least = horizon;
    let nearest = -1;
    for (let at = 0; at < points.length; at += STEPS.length) {
      let distance = rarity + squaredGap(point, points, at, least);
      if (em && distance < least) {
        const stance = at + count;
        distance +=
          misfit(logWidth - points[stance + 2], 0.12) + misfit(logHeight - points[stance + 3], floats ? 0.25 : 0.1);
        if (!floats) distance += misfit(top - points[stance], 0.05) + misfit(bottom - points[stance + 1], 0.04);
      }
      if (distance >= least) continue;
      least = distance;
      nearest = at + count;
    }
    if (nearest < 0) continue;
    const extent = Math.exp(Math.max(points[nearest + 2], points[nearest + 3])) - 0.1;
    found.push({ ...character, distance: least, em: Math.max(widthOf(ink), heightOf(ink)) / extent });
    horizon = Math.min(horizon, least + HORIZON);
  }
  const matches: Matches = new Map();
  for (const match of found.sort((a, b) => a.distance - b.distance))
    if (match.distance <= horizon && !matches.has(match.text)) matches.set(match.text, match);
  return matches;
}
