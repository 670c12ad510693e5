import { wordingsOf } from '../../language/recognise.ts';
import { say, separator, withDecimalMark } from '../../language/say.ts';
import { groupBy, unique } from '../../math/collections.ts';
import { excerpt } from '../../math/input-error.ts';
import { toText } from '../../math/print.ts';
import type { DraftClaim } from '../claims/model-reading.ts';
import { keyOf } from '../tying/settings.ts';
import { type Draft, unlessEmpty } from './yaml.ts';

export interface NamedClaim extends DraftClaim {
  id: string;
  /** The id of its scenario. Absent at the printed values. */
  setting?: string;
}

const LONGEST_LABEL = 70;

export function withIds(claims: DraftClaim[]): NamedClaim[] {
  const keys = unique(claims.flatMap(({ scenario }) => (scenario?.set.size ? [keyOf(scenario)] : [])));
  const byKind = groupBy(claims, ({ kind }) => kind);
  return claims.map((claim) => {
    const { kind, scenario } = claim;
    const position = byKind.get(kind)?.indexOf(claim) ?? 0;
    return {
      ...claim,
      id: position === 0 ? kind : `${kind}-${position + 1}`,
      setting: scenario?.set.size ? `setting-${keys.indexOf(keyOf(scenario)) + 1}` : undefined,
    };
  });
}

/** What to call a setting that has no table or figure of its own. */
export const labelFromValues = (set: Record<string, string>): string =>
  excerpt(
    Object.entries(set)
      .slice(0, 3)
      .map(([name, value]) => `${name} = ${value.replace(/\d\.\d/g, withDecimalMark)}`)
      .join(separator()),
    LONGEST_LABEL,
  );

export const namesItsSource = (label: string): boolean =>
  [() => say`Table ${''}`, () => say`Figure ${''}`].flatMap(wordingsOf).some((word) => label.startsWith(word.trim()));

export function claimsDraft(claims: NamedClaim[]): Draft {
  const settings = [...groupBy(claims, ({ setting }) => setting)].flatMap(([id, [{ scenario }]]) =>
    id && scenario ? [{ id, ...scenario }] : [],
  );
  const labels = groupBy(settings, ({ label }) => label);
  const entries = claims.map(
    ({ id, says, label, passage, setting, quote = passage.quote(), doubt }): Draft => ({
      id,
      says,
      label,
      at: passage.at,
      scenario: setting,
      quote,
      doubt,
    }),
  );
  return {
    scenarios: unlessEmpty(
      settings.map(({ id, set, label }) => {
        const values = Object.fromEntries([...set].map(([name, value]) => [name.replace(/\(0\)$/, ''), toText(value)]));
        const isOwn = labels.get(label)?.length === 1 && namesItsSource(label);
        return [id, { label: isOwn ? excerpt(label, LONGEST_LABEL) : labelFromValues(values), set: values }];
      }),
    ),
    claims: entries.length > 0 ? entries : undefined,
  };
}
