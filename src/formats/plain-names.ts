import { FUNCTION_ALIASES, FUNCTIONS } from '../math/functions.ts';
import { shapeless } from '../math/greek.ts';
import { keyOf, nameKey, nameParts } from '../math/names.ts';
import type { Scope } from '../math/scope.ts';
import type { Model } from '../model/model.ts';

function spelledOut(name: string, scope: Scope): string {
  const parts = nameParts(name);
  if (!parts) return name;
  const key = `${keyOf({ ...parts, accent: '' })}${parts.accent && `_${parts.accent}`}`;
  // The shape of a letter is named only where it tells two names apart.
  return scope.withKey(shapeless(keyOf(parts)))?.name === name ? shapeless(key) : key;
}

/** A distinct ASCII identifier for each name of a model, for formats that take no primes, stars or hats. */
export function plainNames(model: Model, reserved: string[]): Map<string, string> {
  const taken = new Set([...reserved, ...FUNCTIONS.keys(), ...FUNCTION_ALIASES.keys()].filter((word) => word !== 'pi'));
  const ids = new Map<string, string>();
  const isPlain = (name: string): boolean => /^[A-Za-z_]\w*$/.test(name);
  const names = model.scope.names();
  for (const name of [...names.filter(isPlain), ...names.filter((other) => !isPlain(other))]) {
    const spelled = isPlain(name) ? name : spelledOut(name, model.scope);
    const wanted = spelled.replace(/\^?\*/g, '_star').replaceAll("'", '_prime').replace(/\W/g, '_');
    let id = wanted;
    for (let count = 2; taken.has(nameKey(id) ?? id); count++) id = `${wanted}_${count}`;
    taken.add(nameKey(id) ?? id);
    ids.set(name, id);
  }
  return ids;
}
