import { DAYS, type TimeUnit, timeUnitNamed } from '../../model/units.ts';
import { CUES, cue } from '../languages/cues.ts';
import type { Passage } from '../passages.ts';

const SPAN = new RegExp(String.raw`\b${cue('span')}\s*(\d+)[ -]?(\p{L}+)|\bt ?∈ ?\[ ?0 ?, ?(\d+) ?\]`, 'iu');

/** How long the paper says that its simulations run, in the model's unit of time: the longest that it names. */
export function durationIn(passages: Passage[], time: TimeUnit): number | undefined {
  const spans = passages.flatMap(({ plain }) => {
    const [, count, word = '', end] = (CUES.simulation.test(plain) && SPAN.exec(plain)) || [];
    const unit = timeUnitNamed(word);
    return end ? [Number(end)] : unit ? [(Number(count) * DAYS[unit]) / DAYS[time]] : [];
  });
  return spans.some((span) => span > 0) ? Math.max(...spans) : undefined;
}
