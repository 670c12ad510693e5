import { fromTotals } from '../analysis/missing.ts';
import { Setting } from '../analysis/setting.ts';
import { choose, readCase, setInputs } from '../formats/read-case.ts';
import { findDeclared, splitAt } from '../formats/read-inputs.ts';
import { readModel } from '../formats/read-model.ts';
import { InputError, type Snippet, slice, snippetOf } from '../math/input-error.ts';
import { Scope } from '../math/scope.ts';
import type { Case } from '../model/case.ts';
import type { Model } from '../model/model.ts';
import { DISK, readSource } from '../project/disk.ts';

export interface ModelOptions {
  set?: string[];
  infected?: string;
  variant?: string;
}

function assignment(text: string): [Snippet, Snippet] {
  const [source, at] = [snippetOf(text, '--set'), text.indexOf('=')];
  if (at < 1) throw new InputError(`"${text}" sets nothing`, 'Write --set name=value.', source.place());
  return [slice(source, 0, at), slice(source, at + 1)];
}

export const namesIn = (list: string, option: string): Snippet[] => splitAt(snippetOf(list, option), /,(?![^{]*\})/g);

/** The model in a YAML, SBML or case file, as the options change it, and its case if it has one. */
export function loadStudy(path: string, { set = [], infected, variant }: ModelOptions): { model: Model; study?: Case } {
  const file = readSource(path);
  const study = /\.md$/i.test(path) ? readCase(file, DISK) : undefined;
  let model = study?.model ?? readModel(file, DISK);
  if (variant) model = choose(snippetOf(variant, '--variant'), 'variant', model.variants);
  if (infected) {
    const states = namesIn(infected, '--infected').map((name) => findDeclared(name, model.scope, 'state').name);
    model = { ...model, infected: [...new Set(states)], scope: new Scope(model.scope.decimal, model.scope) };
  }
  // A shell script writes 0.75 whatever the model's decimal mark is.
  for (const text of set)
    model = setInputs(model, [assignment(text)], /\d,\d/.test(text) ? model.scope.decimal : 'point').model;
  return { model, study };
}

export const loadSetting = (path: string, options: ModelOptions): Setting =>
  fromTotals(new Setting(loadStudy(path, options).model));
