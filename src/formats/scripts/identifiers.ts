import { type Model, stateNames } from '../../model/model.ts';
import { plainNames } from '../plain-names.ts';

/** Python mangles a leading `__`, and R refuses a leading `_`. */
const IDENTIFIER = /^[A-Za-z]\w*$/;

/** A distinct identifier for each name and initial value. A name that the language can take stays as it is. */
export function identifiersOf(model: Model, isReserved: (id: string, name: string) => boolean): Map<string, string> {
  const plain = plainNames(model, []);
  const names = [...stateNames(model), ...model.parameters.map(({ name }) => name), ...model.definitions.keys()];
  const [ids, taken] = [new Map<string, string>(), new Set<string>()];
  const give = (name: string, wanted: string): void => {
    const base = isReserved(wanted, name) ? `${wanted}_` : wanted;
    let id = base;
    for (let count = 2; taken.has(id); count++) id = `${base}_${count}`;
    ids.set(name, id);
    taken.add(id);
  };
  for (const name of names) if (IDENTIFIER.test(name) && !isReserved(name, name)) give(name, name);
  for (const name of names.filter((other) => !ids.has(other))) {
    const spelled = (plain.get(name) ?? '').replace(/_+/g, '_').replace(/^_|_$/g, '');
    give(name, IDENTIFIER.test(name) ? name : IDENTIFIER.test(spelled) ? spelled : `x${spelled}`);
  }
  for (const { name, initial } of model.states) give(initial.name, `${ids.get(name)?.replace(/_$/, '')}_init`);
  return ids;
}
