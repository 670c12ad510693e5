export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The time of some work in milliseconds, once warm: the least median of 8 rounds of 0.1 s. */
export function warmTime(work) {
  const round = () => {
    const times = [];
    for (const until = performance.now() + 100; performance.now() < until; ) times.push(timed(work));
    return median(times);
  };
  return Math.min(...Array.from({ length: 8 }, round));
}

/** The least of each timing, over five turns. A shared machine has slow spells, which must not fall on one side alone. */
export function leastInTurn(timings) {
  const turns = Array.from({ length: 5 }, () => timings.map((timing) => timing()));
  return timings.map((_, side) => Math.min(...turns.map((turn) => turn[side])));
}

export const ms = (time) => (time >= 1000 ? `${(time / 1000).toFixed(1)} s` : `${Number(time.toPrecision(2))} ms`);

/** One line of the table. */
export const row = (work, ours, peer, target, holds) =>
  `| ${work} | ${ours} | ${peer} | ${target} | ${holds ? 'yes' : '**no**'} |`;
