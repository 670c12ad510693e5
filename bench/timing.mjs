export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time of some work in milliseconds, once the compiler has warmed to it. */
export function warmTime(work, runs = 200) {
  for (const until = performance.now() + 700; performance.now() < until; ) work();
  return median(Array.from({ length: runs }, () => timed(work)));
}

export const ms = (time) => (time >= 1000 ? `${(time / 1000).toFixed(1)} s` : `${Number(time.toPrecision(2))} ms`);

/** One line of the table. */
export const row = (work, ours, peer, target, holds) =>
  `| ${work} | ${ours} | ${peer} | ${target} | ${holds ? 'yes' : '**no**'} |`;
