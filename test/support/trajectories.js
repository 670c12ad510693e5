/** The numbers of a CSV with one line of headings. */
export const rowsIn = (csv) =>
  csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(',').map(Number));

/** The worst difference between two tables, as a share of the greatest size in its column. */
export function differenceOf(got, wanted) {
  if (got.length !== wanted.length || got.some((row) => row.length !== wanted[0].length)) return Infinity;
  const columns = wanted[0].map((_, j) => {
    const height = Math.max(...wanted.map((row) => Math.abs(row[j]))) || 1;
    return Math.max(...wanted.map((row, i) => Math.abs(got[i][j] - row[j]))) / height;
  });
  return Math.max(...columns);
}
