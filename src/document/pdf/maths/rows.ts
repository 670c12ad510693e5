import { boxAround } from '../../transcript.ts';
import { built, centreOf, endOf, gapBetween, LARGE_OPERATOR, lettersOf, type Run, runOf, type Term } from './piece.ts';
import { misalignment, SCRIPT_SIZE, sideOf, takesScripts, termOf } from './runs.ts';

const TAKES_LIMITS = /(lim|max|min|sup|inf)$/;

/** Makes the small runs over and under a sum, or under `max`, its scripts. */
function withLimits(runs: Run[]): Run[] {
  const taken = new Set<Run>();
  const small = runs.filter(({ terms }) => terms.length < 20);
  const grown = runs.map((run) => {
    const hasSmallNeighbour = small.some(
      (other) => other.size < SCRIPT_SIZE * run.size && Math.abs(other.y - run.y) < 2.5 * run.size,
    );
    if (!hasSmallNeighbour || !/[∑∏∫⋃⋂]|lim|max|min|sup|inf/.test(lettersOf(run.terms))) return run;
    const terms = run.terms.map((term, i): Term => {
      const word = run.terms.slice(Math.max(0, i - 2), i + 1);
      const isLarge = LARGE_OPERATOR.test(term.piece.text);
      if (term.sub || term.sup || !(isLarge || TAKES_LIMITS.test(lettersOf(word)))) return term;
      const box = isLarge ? term.piece : boxAround(word.map(({ piece }) => piece));
      const limit = (room: (other: Run) => number): Run | undefined => {
        const found = small.find(
          (other) =>
            other.size < SCRIPT_SIZE * run.size &&
            !taken.has(other) &&
            Math.abs(room(other) / run.size - 0.2) < 0.45 &&
            other.left < centreOf(box) + 0.2 * run.size &&
            other.right > centreOf(box) - 0.2 * run.size,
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
  const side = !host.floats && run.terms.length < 16 && sideOf(run, host);
  const isNear = row.some((other) => run.x - other.end < host.size && other.x - run.end < host.size);
  const own = run.terms[0].piece.host;
  const isAnothers = own && Math.abs(own.y - host.y) > 0.3 * host.size;
  if (
    !side ||
    !isNear ||
    isAnothers ||
    collides(
      row.filter(({ terms }) => terms[0].piece.text !== ''),
      run,
    )
  )
    return undefined;
  const base = built('', [{ ...run, right: run.left }], host);
  return runOf([{ ...termOf(base), [side]: run }]);
}

/** Gives a loose script to the term before it, where that is nearer than the term after it. */
function withScriptsHome(terms: Term[]): Term[] {
  const placed: Term[] = [];
  for (const [i, term] of terms.entries()) {
    const [last, next] = [placed.at(-1), terms[i + 1]];
    const isFree = last && takesScripts(last.piece) && !(last.sub && term.sub) && !(last.sup && term.sup);
    if (
      isFree &&
      !term.piece.glyph &&
      term.piece.text === '' &&
      gapBetween(last, term) < Math.min(0.5, next ? gapBetween(term, next) : 1)
    )
      placed[placed.length - 1] = { piece: last.piece, sub: last.sub ?? term.sub, sup: last.sup ?? term.sup };
    else placed.push(term);
  }
  return placed;
}

/** Gathers the runs that stand on one line, however far apart. The rows are in order from the top. */
export function rowsOf(runs: Run[]): Run[] {
  if (runs.length < 2) return runs;
  const rows: Run[][] = [];
  const weight = ({ floats, size, terms }: Run): number => (floats ? 0 : size * 1000 + terms.length);
  for (const run of withLimits(runs).sort((a, b) => weight(b) - weight(a))) {
    const near = rows.filter(([host]) => Math.abs(host.y - run.y) < host.size);
    const off = (row: Run[]): number => misalignment(row[0], run, true);
    const [row] = near.filter((one) => off(one) < 1.3 && !collides(one, run)).sort((a, b) => off(a) - off(b));
    const host = near.find((one) => asLooseScript(run, one));
    const isBeside = row?.some((other) => run.x - other.end < 2 * run.size && other.x - run.end < 2 * run.size);
    if (host && !isBeside && !(row && row[0].size < 1.05 * run.size)) host.push(asLooseScript(run, host) as Run);
    else if (row) row.push(run);
    else rows.push([run]);
  }
  return rows
    .map((row) =>
      row.length === 1
        ? row[0]
        : runOf(withScriptsHome(row.flatMap(({ terms }) => terms).sort((a, b) => a.piece.x - b.piece.x))),
    )
    .sort((a, b) => a.y - b.y);
}
