import { readInput } from '../../formats/read-inputs.ts';
import { say, translated } from '../../language/say.ts';
import type { Expr } from '../../math/expression.ts';
import { InputError, type Snippet, snippetOf } from '../../math/input-error.ts';
import { toText } from '../../math/print.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { counted } from '../../model/numbers.ts';
import { parseUnit } from '../../model/units.ts';
import { labelFromValues, namesItsSource } from '../draft/claims.ts';
import type { Correction, Effect } from './correction.ts';
import { BY_HAND, type OpenDraft, scopeOf } from './open-draft.ts';

export const typedValue = (snippet: Snippet, draft: OpenDraft): Expr | undefined =>
  readInput('', { kind: 'text', snippet, place: snippet.place() }, 'parameter', scopeOf(draft), 'day').input.value;

function setInScenario({ study }: OpenDraft, id: string, name: string, value: string | undefined): void {
  const scenario = study.scenarios[id];
  if (!scenario) throw new InputError('No claim is made at this setting any more', 'Correct the claim itself.');
  if (value) scenario.set[name] = value;
  else delete scenario.set[name];
  if (!namesItsSource(scenario.label)) scenario.label = labelFromValues(scenario.set) || say`As printed`;
}

function setInModel({ model }: OpenDraft, input: string, value: string | undefined, unit: string | undefined): void {
  const name = input.replace(/\(0\)$/, '');
  const [entries, key] = name === input ? [model.parameters, 'value'] : [model.states, 'initial'];
  if (!Object.hasOwn(entries, name)) throw new InputError(`The model has no ${input}`, 'Correct its equations first.');
  if (unit && !parseUnit(unit))
    throw new InputError(
      'This cannot be read as a unit',
      'Write nouns and units of time, such as 1/day or 1/(person*year).',
      snippetOf(unit, 'unit').place(),
    );
  const { [key]: _read, ...described } = entries[name];
  entries[name] = { [key]: value, ...described, unit: (unit ?? described.unit) || undefined, at: translated(BY_HAND) };
}

/** A claim whose setting has a value of its own does not follow the correction, which would otherwise be a puzzle. */
function overridesOf({ study }: OpenDraft, input: string): string[] {
  const name = input.replace(/\(0\)$/, '');
  const { length } = study.claims.filter(({ scenario = '' }) =>
    Object.hasOwn(study.scenarios[scenario]?.set ?? {}, name),
  );
  return length > 0
    ? [say`The setting of ${counted(length, 'claim')} has its own ${input}, which stays as it is.`]
    : [];
}

export function correctValue(draft: OpenDraft, { name, scenario, text, unit }: Correction): Effect {
  const value = text.trim() ? typedValue(snippetOf(text, 'text'), draft) : undefined;
  const written = value && toText(value);
  if (scenario) setInScenario(draft, scenario, name.replace(/\(0\)$/, ''), written);
  else setInModel(draft, name, written, unit?.trim());
  const stated = written ? `${name} = ${written} ${unit ?? ''}`.trim() : say`no value for ${name}`;
  return {
    items: [{ kind: 'value', name, scenario }],
    tex: value ? [`${nameToTex(name)} = ${toTex(value)}`] : [],
    summary: scenario ? say`${stated}, in one setting` : stated,
    remarks: [
      ...(value ? [] : [scenario ? say`The value as printed will hold here.` : say`It will have no value.`]),
      ...(scenario ? [] : overridesOf(draft, name)),
    ],
  };
}
