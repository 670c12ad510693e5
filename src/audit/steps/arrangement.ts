/** How a printed matrix lies over ours. */
export interface Arrangement {
  /** The state of each row and column. */
  order: number[];
  transposed: boolean;
  sign: number;
}

/** How badly one printed entry fits as ours for two states: from 0, where it agrees, to 1. */
export type Misfit = (row: number, column: number, states: [number, number], sign: number) => number;

const MOST_TRIES = 20_000;

export const statesAt = ({ order, transposed }: Arrangement, i: number, j: number): [number, number] =>
  transposed ? [order[j], order[i]] : [order[i], order[j]];

/** The arrangement that fits best, by branch and bound. Of equally good ones it is the plainest. */
export function bestArrangement(size: number, pool: number[], signs: number[], misfit: Misfit): Arrangement {
  let best = { order: pool.slice(0, size), transposed: false, sign: 1 };
  let least = Number.POSITIVE_INFINITY;
  for (const sign of signs) {
    for (const transposed of [false, true]) {
      let tries = 0;
      const extend = (order: number[], cost: number): void => {
        if (order.length === size) {
          [best, least] = [{ order, transposed, sign }, cost];
          return;
        }
        const k = order.length;
        const options = pool
          .filter((state) => !order.includes(state))
          .map((state) => {
            const longer = { order: [...order, state], transposed, sign };
            const at = (i: number, j: number): number => misfit(i, j, statesAt(longer, i, j), sign);
            return {
              order: longer.order,
              cost: order.reduce((sum, _, i) => sum + at(i, k) + at(k, i), cost + at(k, k)),
            };
          });
        tries += options.length;
        // The order of the model goes first, so that it keeps a tie.
        if (least < Number.POSITIVE_INFINITY) options.sort((a, b) => a.cost - b.cost);
        for (const option of options)
          if (option.cost < least - 1e-9 && (tries < MOST_TRIES || least === Number.POSITIVE_INFINITY))
            extend(option.order, option.cost);
      };
      extend([], 0);
    }
  }
  return best;
}
