export type Column =
  'name' | 'value' | 'unit' | 'label' | 'at' | 'role' | 'range' | 'low' | 'high' | 'exact' | 'assume';

/** Headers in English and Indonesian. An earlier pattern for a column beats a later one. */
const HEADERS: [Column, RegExp][] = [
  ['name', /^(symbols?|simbol|notations?|notasi|lambang|id|(parameter|variable) symbols?)$/],
  ['name', /^(parameters?|params?|variables?|variabel|(variab\w+|parameters?)\W+(parameters?|variab\w+))$/],
  ['name', /^((parameter )?names?|nama( parameter)?)$/],
  ['unit', /^(units?|satuan|dimensions?|dimensi)\b/],
  [
    'value',
    /^((parameter|baseline|base|estimated|default|nominal|fitted|mean|numerical) )?(values?|nilai|estimates?|estimasi|baseline|besaran)\b/,
  ],
  [
    'label',
    /^(descriptions?|deskripsi|keterangan|label|meaning|definitions?|definisi|interpretation|arti|uraian|penjelasan|makna)\b/,
  ],
  ['label', /^(parameters?|(parameter )?names?|nama( parameter)?)$/],
  ['at', /^(at|sources?|sumber|references?|referensi|refs?|rujukan|citation|acuan)\b/],
  ['role', /^(role|peran)$/],
  ['range', /^(range|rentang|interval|kisaran)\b/],
  ['low', /^(min|minimum|low|lower|batas bawah)\b/],
  ['high', /^(max|maximum|maks|maksimum|high|upper|batas atas)\b/],
  ['exact', /^exact$/],
  ['assume', /^assume$/],
];

/** Which cell of a row heads which column. */
export function columnsOf(header: string[]): Map<Column, number> {
  const words = header.map((cell) =>
    cell
      .toLowerCase()
      .replace(/\\\w+|<[^>]*>|[{}*$:]/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  );
  const columns = new Map<Column, number>();
  for (const [column, pattern] of HEADERS) {
    const index = words.findIndex((word, i) => pattern.test(word) && ![...columns.values()].includes(i));
    if (index >= 0 && !columns.has(column)) columns.set(column, index);
  }
  return columns;
}

/** A cell that stands for no value. */
export const isBlank = (cell: string): boolean =>
  /^(|[-–—?]+|n\/?a|#n\/a|nan|unknown|not given|varie[sd]|variable|tidak ada)$/i.test(cell.trim());
