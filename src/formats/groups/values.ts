import { InputError, type Snippet } from '../../math/input-error.ts';
import type { Tree } from '../tree.ts';
import { type Binding, type Groups, labelsOf } from './indices.ts';

/** YAML cuts `[0,5, 1,5]` at every comma, and would give other numbers without complaint. */
function refuseCutNumber({ place }: Tree): void {
  if (/\d,\d/.test(place.file.text.slice(Math.max(0, place.start - 2), place.start + 1)))
    throw new InputError(
      'A decimal comma cannot be told from the commas of this list',
      'Put quotes round each number, as in ["0,5", "1,5"].',
      place,
    );
}

/** The entry of a vector or a matrix for one group. A single value stands for every group. */
export function entryFor(name: Snippet, tree: Tree, binding: Binding, groups: Groups, decimalComma: boolean): Tree {
  if (tree.kind !== 'list') return tree;
  let entry: Tree = tree;
  for (const [letter, position] of binding) {
    const count = labelsOf(groups, letter).length;
    if (decimalComma && entry.kind === 'list') entry.items.forEach(refuseCutNumber);
    if (entry.kind !== 'list' || entry.items.length !== count)
      throw new InputError(
        `"${name.text}" needs a list of ${count} here, one for each group of ${letter}${entry.kind === 'list' ? `, and has ${entry.items.length}` : ''}`,
        binding.size > 1 ? 'Write a matrix row by row, as in [[1, 2], [3, 4]].' : 'Or give one value for all groups.',
        entry.place,
      );
    entry = entry.items[position];
  }
  return entry;
}
