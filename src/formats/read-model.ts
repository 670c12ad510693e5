import { InputError, type Snippet, type SourceFile, snippetOf } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import { parseExpression } from '../math/parse.ts';
import { Scope } from '../math/scope.ts';
import { emptyModel, type Model, type TimedEvent } from '../model/model.ts';
import { EVENT, MODEL, VARIANT } from '../model/schema.ts';
import { MODEL_TIME_UNITS, timeUnitNamed } from '../model/units.ts';
import { type Files, idOf, NO_FILES } from './decode.ts';
import { expandGroups } from './groups/expand-groups.ts';
import { varies } from './read-inputs.ts';
import { readStateValues, SystemReader } from './read-system.ts';
import { readSbml } from './sbml/read-sbml.ts';
import { entriesIn, Fields, itemsIn, type Tree } from './tree.ts';
import { readYaml } from './yaml-tree.ts';

function readEvent(tree: Tree, model: Model): TimedEvent {
  const fields = new Fields(tree, EVENT, 'An event');
  const time = parseExpression(fields.snippet('time') as Snippet, model.scope);
  if (varies(model, time))
    throw new InputError(
      'The time of an event depends on a state',
      'Give a number or a parameter.',
      fields.snippet('time')?.place(),
    );
  return { time, assignments: readStateValues(entriesIn(fields.get('set'), '"set"'), model.scope) };
}

export function modelFromTree(tree: Tree, id: string, files: Files): Model {
  if (tree.kind === 'empty')
    throw new InputError('The model is empty', 'A model needs "states:" and "equations:".', tree.place);
  const fields = new Fields(expandGroups(tree), MODEL, 'A model');
  if (entriesIn(fields.get('states'), '"states"').length === 0)
    throw new InputError('"states" is empty', 'Declare each state, as in "S: 990".', fields.get('states')?.place);
  const time =
    timeUnitNamed(fields.text('time') ?? 'day', MODEL_TIME_UNITS) ?? fields.choice('time', MODEL_TIME_UNITS) ?? 'day';
  const blank = emptyModel(fields.text('name') ?? id, time, new Scope(fields.choice('decimal', ['point', 'comma'])));
  const model = new SystemReader(fields, blank).read(files);
  model.events = itemsIn(fields.get('events'), '"events"', LIMITS.parameters).map((event) => readEvent(event, model));
  for (const { key, value } of entriesIn(fields.get('variants'), '"variants"', LIMITS.scenarios)) {
    const variant = new Fields(value, VARIANT, 'A variant');
    model.variants.set(key.text, {
      ...new SystemReader(variant, model).read(files),
      name: variant.text('label') ?? key.text,
    });
  }
  return model;
}

/** Reads a model from YAML or SBML. */
export function readModel(file: SourceFile, files: Files = NO_FILES): Model {
  if (/^\s*</.test(file.text)) return readSbml(file);
  return modelFromTree(readYaml(snippetOf(file.text, file.name)), idOf(file), files);
}
