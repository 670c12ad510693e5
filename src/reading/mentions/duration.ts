import { memoized } from '../../math/collections.ts';
import { DAYS, type TimeUnit, timeUnitNamed } from '../../model/units.ts';
import { CUES, cue } from '../languages/cues.ts';
import type { Passage, Text } from '../passages.ts';

const SPAN = new RegExp(
  String.raw`\b${cue('span')}\s*(\d+)[ -]?(\p{L}+)\b(?! ${cue('age')})|\bt ?∈ ?\[ ?0 ?, ?(\d+) ?\]`,
  'iu',
);

/** How long the paper says that its simulations run, in the model's unit of time: the longest that it names. */
export function durationIn(passages: Passage[], time: TimeUnit): number | undefined {
  const spans = passages.flatMap(({ plain }) => {
    const [, count, word = '', end] = (CUES.simulation.test(plain) && SPAN.exec(plain)) || [];
    const unit = timeUnitNamed(word);
    return end ? [Number(end)] : unit ? [(Number(count) * DAYS[unit]) / DAYS[time]] : [];
  });
  return spans.some((span) => span > 0) ? Math.max(...spans) : undefined;
}

const NAMED = new RegExp(String.raw`\b${cue('timeUnit')} (\p{L}{3,})`, 'iu');

function onlyUnitIn(passages: Passage[]): TimeUnit | undefined {
  const [only, rival] = new Set(passages.flatMap(({ plain }) => timeUnitNamed(NAMED.exec(plain)?.[1] ?? '') ?? []));
  return rival ? undefined : only;
}

/** The unit that the text sets for time, as in "time t is measured in weeks", and the one that it names in passing. */
export const timeUnitsIn = memoized(({ passages }: Text): { stated?: TimeUnit; named?: TimeUnit } => {
  const naming = passages.filter(({ plain }) => NAMED.test(plain));
  return {
    stated: onlyUnitIn(naming.filter(({ kind, plain }) => kind === 'prose' && CUES.clock.test(plain))),
    named: onlyUnitIn(naming),
  };
});
