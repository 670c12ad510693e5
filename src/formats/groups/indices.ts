import { excerpt, InputError, type Place } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { splitAt } from '../read-inputs.ts';
import { entriesIn, itemsIn, snippetIn, type Tree } from '../tree.ts';

/** The labels that each index letter runs over. */
export type Groups = ReadonlyMap<string, string[]>;

/** The position that each index letter has for now. */
export type Binding = ReadonlyMap<string, number>;

function labelsIn(tree: Tree, groups: string[]): string[] {
  if (tree.kind !== 'list') {
    const count = tree.kind === 'text' && /^\d+$/.test(tree.snippet.text.trim()) ? Number(tree.snippet.text) : 0;
    if (count >= 1 && count <= LIMITS.states) return Array.from({ length: count }, (_, i) => `${i + 1}`);
    throw new InputError(
      `An index needs a number of groups, from 1 to ${LIMITS.states}, or their names`,
      'Write "i, j: 16" or "i, j: [child, adult]".',
      tree.place,
    );
  }
  const labels: string[] = [];
  for (const item of itemsIn(tree, 'A list of groups', LIMITS.states)) {
    const label = snippetIn(item, 'The name of a group').text.trim();
    if (!/^([A-Za-z][A-Za-z\d]{0,29}|\d{1,9})$/.test(label) || labels.includes(label) || groups.includes(label))
      throw new InputError(
        `"${excerpt(label)}" cannot name a group`,
        'Give each a different number, or one word of letters and digits that is no index.',
        item.place,
      );
    labels.push(label);
  }
  if (labels.length === 0) throw new InputError('The list of groups is empty', 'Name at least one.', tree.place);
  return labels;
}

export function readGroups(tree: Tree): Groups {
  const entries = entriesIn(tree, '"groups"', 26).map(({ key, value }) => ({ letters: splitAt(key, /,\s*/g), value }));
  const all = entries.flatMap(({ letters }) => letters.map(({ text }) => text.trim()));
  const groups = new Map<string, string[]>();
  for (const { letters, value } of entries) {
    const labels = labelsIn(value, all);
    for (const source of letters) {
      const letter = source.text.trim();
      if (!/^[a-su-z]$/.test(letter) || groups.has(letter))
        throw new InputError(
          `"${excerpt(letter)}" cannot be an index`,
          'An index is one small letter other than t, declared once, as in "i, j: 16".',
          source.place(),
        );
      groups.set(letter, labels);
    }
  }
  return groups;
}

export const labelsOf = (groups: Groups, letter: string): string[] => groups.get(letter) ?? [];

/** Every way to give some letters a position, the last letter changing fastest. */
export function bindingsOf(groups: Groups, letters: string[], place: Place): Binding[] {
  if (letters.reduce((count, letter) => count * labelsOf(groups, letter).length, 1) > LIMITS.parameters)
    throw new InputError(
      `This stands for more than the limit of ${LIMITS.parameters} names`,
      'Use fewer groups.',
      place,
    );
  return letters.reduce<Binding[]>(
    (bindings, letter) =>
      bindings.flatMap((binding) => labelsOf(groups, letter).map((_, at) => new Map(binding).set(letter, at))),
    [new Map()],
  );
}
