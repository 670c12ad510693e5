import { FUNCTION_ALIASES, FUNCTIONS } from '../math/functions.ts';
import { keyOf, nameKey, nameParts } from '../math/names.ts';
import type { Model } from '../model/model.ts';

/** A distinct ASCII identifier for each name of a model, for formats that take no primes, stars or hats. */
export function plainNames(model: Model, reserved: string[]): Map<string, string> {
  const taken = new Set([...reserved, ...FUNCTIONS.keys(), ...FUNCTION_ALIASES.keys()].filter((word) => word !== 'pi'));
  const ids = new Map<string, string>();
  const isPlain = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);
  const names = model.scope.names();
  for (const name of [...names.filter(isPlain), ...names.filter((other) => !isPlain(other))]) {
    const parts = nameParts(name);
    const spelled =
      isPlain(name) || !parts ? name : `${keyOf({ ...parts, accent: '' })}${parts.accent && `_${parts.accent}`}`;
    const wanted = spelled.replace(/\^?\*/g, '_star').replaceAll("'", '_prime').replace(/\W/g, '_');
    let id = wanted;
    for (let count = 2; taken.has(nameKey(id) ?? id); count++) id = `${wanted}_${count}`;
    taken.add(nameKey(id) ?? id);
    ids.set(name, id);
  }
  return ids;
}
