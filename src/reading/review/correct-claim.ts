import { readAssertion } from '../../formats/read-claim.ts';
import { findDeclared, splitAt } from '../../formats/read-inputs.ts';
import { slotsIn } from '../../language/recognise.ts';
import { say, translated, withDecimalMark } from '../../language/say.ts';
import { InputError, slice, snippetOf } from '../../math/input-error.ts';
import { toText } from '../../math/print.ts';
import { valueLabel } from '../claims/numbers.ts';
import { labelFromValues } from '../draft/claims.ts';
import { typedValue } from './correct-value.ts';
import type { Correction, Effect } from './correction.ts';
import { BY_HAND, type ClaimEntry, modelOf, type OpenDraft, scopeOf } from './open-draft.ts';

/** A comma ends a value only where another name and its equals sign follow. */
const BETWEEN_VALUES = /[;\n]|,(?=[^,={}]*(\{[^{}]*\})?[^,={}]*=)/g;

function typedSetting(text: string, draft: OpenDraft): Record<string, string> {
  const pairs = splitAt(snippetOf(text, 'setting'), BETWEEN_VALUES).filter((pair) => pair.text.trim() !== '');
  return Object.fromEntries(
    pairs.map((pair) => {
      const equals = pair.text.indexOf('=');
      const value = equals > 0 && typedValue(slice(pair, equals + 1), draft);
      if (!value) throw new InputError('This gives no value', 'Write it as beta = 0.4, I(0) = 10.', pair.place());
      const name = slice(pair, pair.text.search(/\S/), pair.text.slice(0, equals).replace(/(\(0\))?\s*$/, '').length);
      return [findDeclared(name, scopeOf(draft), 'parameter', 'state').name, toText(value)];
    }),
  );
}

const keyOf = (set: Record<string, string>): string => Object.entries(set).sort().join();

/** Other claims may share the old setting, so a changed one is a scenario of its own. */
function scenarioFor({ study }: OpenDraft, claim: ClaimEntry, set: Record<string, string>): string | undefined {
  if (keyOf(set) === '') return undefined;
  const known = Object.entries(study.scenarios).find(([, scenario]) => keyOf(scenario.set) === keyOf(set));
  const id = known?.[0] ?? `setting-of-${claim.id}`;
  if (!known) study.scenarios[id] = { label: labelFromValues(set), set };
  return id;
}

const rightOf = (says = ''): string => says.replace(/^[^=≈<>]*[=≈<>]+\s*/, '');

/** A label that names the old value names the new one. */
function relabelled(label: string, before: string, after: string): string {
  const [value, name] = slotsIn(label, valueLabel, '.+') ?? [];
  return value === before || value === withDecimalMark(before) ? valueLabel(withDecimalMark(after), name) : label;
}

function dropUnusedScenarios({ study }: OpenDraft): void {
  for (const id of Object.keys(study.scenarios))
    if (!study.claims.some(({ scenario }) => scenario === id)) delete study.scenarios[id];
}

/** Changes what a claim says and where it holds, adds one that was missed, or leaves one out. */
export function correctClaim(draft: OpenDraft, { name, text, setting = '' }: Correction): Effect {
  const { study } = draft;
  const known = study.claims.find(({ id }) => id === name);
  const items: Effect['items'] = [{ kind: 'claim', name }];
  const says = text.trim();
  if (says === '') {
    if (!known) throw new InputError('There is no claim yet', 'Write one as R0 = 2.5.');
    study.claims = study.claims.filter((claim) => claim !== known);
    dropUnusedScenarios(draft);
    if (study.reading?.found) study.reading.found = `${Number(study.reading.found) - 1}`;
    return {
      items,
      tex: [],
      summary: say`${known.says ?? name} is left out`,
      remarks: [say`The claim will be left out.`],
    };
  }
  readAssertion(snippetOf(text, 'text'), modelOf(draft));
  const set = typedSetting(setting, draft);
  const claim = known ?? { id: name, says, label: says, at: translated(BY_HAND) };
  if (!known) study.claims.push(claim);
  claim.label = claim.label && relabelled(claim.label, rightOf(claim.says), rightOf(says));
  Object.assign(claim, { says, scenario: scenarioFor(draft, claim, set) });
  dropUnusedScenarios(draft);
  const values = Object.entries(set).map((pair) => pair.join(' = '));
  return { items, tex: [], summary: values.length > 0 ? say`${says} at ${values.join(', ')}` : says };
}
