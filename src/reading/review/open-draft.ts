import { parse } from 'yaml';
import { sourceFile } from '../../formats/decode.ts';
import { readModel } from '../../formats/read-model.ts';
import { wordingsOf } from '../../language/recognise.ts';
import { phrase, translated } from '../../language/say.ts';
import { Scope } from '../../math/scope.ts';
import type { Model } from '../../model/model.ts';
import { caseText } from '../draft/case.ts';
import { type Draft, toYaml } from '../draft/yaml.ts';
import type { Imported } from '../import-file.ts';

export type DraftTexts = Pick<Imported, 'id' | 'model' | 'study'>;

type Texts = Record<string, string>;
export type InputEntry = Record<string, string | string[] | undefined>;
export type ClaimEntry = Partial<Record<'id' | 'says' | 'label' | 'at' | 'scenario' | 'quote' | 'doubt', string>>;

/** A draft's two files as data, for corrections to change. Only the keys that they touch are named. */
export interface OpenDraft {
  model: {
    states: Record<string, InputEntry>;
    parameters: Record<string, InputEntry>;
    definitions: Texts;
    equations: string;
    totals?: Texts;
    dfe?: Texts;
    period?: string;
    controls?: Record<string, string[]>;
    cost?: string;
  };
  study: {
    unreviewed?: string;
    transcription?: string;
    scenarios: Record<string, { label: string; set: Texts }>;
    claims: ClaimEntry[];
    reading?: { found?: string; unread?: string[]; support?: string[] };
  };
}

/** What a correction's source is given as, in the place of a table or a line. */
export const BY_HAND = phrase('Corrected by hand');

export const isByHand = (at = ''): boolean => wordingsOf(() => translated(BY_HAND)).includes(at);

const read = (text: string) => parse(text, { schema: 'failsafe' }) ?? {};

export function openDraft(texts: DraftTexts): OpenDraft {
  const { name, time, at, ...system } = read(texts.model);
  const { scenarios = {}, claims = [], reading, ...head } = read(texts.study.replace(/---\n$/, ''));
  return {
    model: { name, time, at, states: {}, parameters: {}, definitions: {}, equations: '', ...system },
    study: { ...head, scenarios, claims, reading },
  };
}

const withoutEmpty = (part: object): Draft =>
  Object.fromEntries(Object.entries(part).filter(([, value]) => value && Object.keys(value).length > 0));

export const textsOf = (id: string, { model, study }: OpenDraft): DraftTexts => ({
  id,
  model: toYaml(withoutEmpty(model)),
  study: caseText(withoutEmpty(study)),
});

export const modelOf = ({ model }: OpenDraft): Model =>
  readModel(sourceFile('draft.yaml', toYaml(withoutEmpty(model))));

export function scopeOf({ model }: OpenDraft): Scope {
  const scope = new Scope();
  for (const kind of ['state', 'parameter', 'definition'] as const)
    for (const name of Object.keys(model[`${kind}s`])) scope.declare(name, kind);
  return scope;
}
