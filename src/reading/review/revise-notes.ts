// What the reading said of itself may no longer be true once a person has corrected it.

import { readDraft } from '../../formats/read-draft.ts';
import { slotsIn } from '../../language/recognise.ts';
import { InputError } from '../../math/input-error.ts';
import { matricesAgree } from '../draft/case.ts';
import { stillWanting } from '../draft/gaps.ts';
import { unreadEquationIn } from '../draft/marks.ts';
import type { Effect } from './correction.ts';
import { type OpenDraft, textsOf } from './open-draft.ts';

/** A parameter with no value that nothing uses any more was a misreading, and must not become a finding. */
export function dropIdleParameters(id: string, draft: OpenDraft): void {
  const { model } = draft;
  const written = [model.equations, ...Object.values(model.definitions)].join(' ').split(/[^\w^{}']+/);
  for (const [name, { value }] of Object.entries(model.parameters)) {
    if (value || written.includes(name)) continue;
    const all = model.parameters;
    model.parameters = Object.fromEntries(Object.entries(all).filter(([other]) => other !== name));
    try {
      readDraft(textsOf(id, draft));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      model.parameters = all;
    }
  }
}

export function reviseNotes({ model, study: { reading } }: OpenDraft, effects: Effect[]): void {
  if (!reading) return;
  const items = effects.flatMap((effect) => effect.items);
  const typed = items.flatMap(({ kind, name }) => (kind === 'equation' ? [name] : []));
  const lacksValue = (input: string): boolean => {
    const entry = input.endsWith('(0)') ? model.states[input.slice(0, -3)] : model.parameters[input];
    return entry !== undefined && !entry.value && !entry.initial;
  };
  reading.unread = reading.unread
    ?.filter((remark) => !typed.includes(unreadEquationIn(remark) ?? ''))
    .flatMap((remark) => stillWanting(remark, lacksValue) ?? []);
  if (reading.unread?.length === 0) reading.unread = undefined;
  // Agreement with the paper's matrices was shown for the old equations, and with its formula for the old values.
  if (typed.length > 0) reading.support = undefined;
  else if (items.length > 0) reading.support = reading.support?.filter((remark) => slotsIn(remark, matricesAgree));
  if (reading.support?.length === 0) reading.support = undefined;
}
