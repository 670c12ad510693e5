import { boxAround } from '../../transcript.ts';
import { built, centreOf, endOf, LARGE_OPERATOR, lettersOf, type Run, runOf, type Term } from './piece.ts';
import { misalignment, SCRIPT_SIZE, sideOf, termOf } from './runs.ts';

const TAKES_LIMITS = /(lim|max|min|sup|inf)$/;

/** Makes the small runs over and under a sum, or under `max`, its scripts. */
function withLimits(runs: Run[]): Run[] {
  const taken = new Set<Run>();
  const grown = runs.map((run) => {
    const letters = lettersOf(run.terms);
    if (!/[∑∏∫⋃⋂]|lim|max|min|sup|inf/.test(letters)) return run;
    const terms = run.terms.map((term, i): Term => {
      const word = run.terms.slice(Math.max(0, i - 2), i + 1);
      const isLarge = LARGE_OPERATOR.test(term.piece.text);
      if (term.sub || term.sup || !(isLarge || TAKES_LIMITS.test(lettersOf(word)))) return term;
      const box = isLarge ? term.piece : boxAround(word.map(({ piece }) => piece));
      const limit = (room: (other: Run) => number): Run | undefined => {
        const found = runs.find(
          (other) =>
            other.size < SCRIPT_SIZE * run.size &&
            !taken.has(other) &&
            Math.abs(room(other) / run.size - 0.2) < 0.45 &&
            other.left < centreOf(box) + 0.2 * run.size &&
            other.right > centreOf(box) - 0.2 * run.size &&
            other.terms.length < 20,
        );
        if (found) taken.add(found);
        return found;
      };
      return {
        ...term,
        sub: limit(({ top }) => top - box.bottom),
        sup: isLarge ? limit(({ bottom }) => box.top - bottom) : undefined,
      };
    });
    return { ...runOf(terms), end: run.end };
  });
  return grown.filter((_, i) => !taken.has(runs[i]));
}

const collides = (row: Run[], run: Run): boolean =>
  row.some(
    (other) =>
      other.x < run.end &&
      other.end > run.x &&
      other.terms.some((term) =>
        run.terms.some(
          ({ piece }) =>
            Math.min(endOf(term), piece.end) - Math.max(term.piece.x, piece.x) > 0.6 * (piece.end - piece.x),
        ),
      ),
  );

/** A script with nothing before it to belong to, as on the left of a fractional derivative or before a note. */
function asLooseScript(run: Run, row: Run[]): Run | undefined {
  const [host] = row;
  const side = !host.floats && sideOf(run, host);
  const isNear = row.some((other) => run.x - other.end < host.size && other.x - run.end < host.size);
  if (
    !side ||
    !isNear ||
    collides(
      row.filter(({ terms }) => terms[0].piece.text !== ''),
      run,
    )
  )
    return undefined;
  const base = built('', [{ ...run, right: run.left }], host);
  return runOf([{ ...termOf(base), [side]: run }]);
}

/** Gathers the runs that stand on one line, however far apart. The rows are in order from the top. */
export function rowsOf(runs: Run[]): Run[] {
  if (runs.length < 2) return runs;
  const rows: Run[][] = [];
  const weight = ({ floats, size, terms }: Run): number => (floats ? 0 : size * 1000 + terms.length);
  for (const run of withLimits(runs).sort((a, b) => weight(b) - weight(a))) {
    const near = rows.filter(([host]) => Math.abs(host.y - run.y) < host.size);
    const off = (row: Run[]): number => misalignment(row[0], run);
    const [row] = near.filter((one) => off(one) < 1.3 && !collides(one, run)).sort((a, b) => off(a) - off(b));
    const host = row ?? near.find((one) => asLooseScript(run, one));
    if (host) host.push(row ? run : (asLooseScript(run, host) as Run));
    else rows.push([run]);
  }
  return rows
    .map((row) =>
      row.length === 1 ? row[0] : runOf(row.flatMap(({ terms }) => terms).sort((a, b) => a.piece.x - b.piece.x)),
    )
    .sort((a, b) => a.y - b.y);
}
