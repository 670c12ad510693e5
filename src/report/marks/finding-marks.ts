import { inScenario, inVariant } from '../../audit/openings.ts';
import { type Finding, isAboutValues } from '../../audit/results.ts';
import { slotsIn } from '../../language/recognise.ts';
import { initialOf } from '../../math/scope.ts';
import type { Item } from '../../reading/draft/item.ts';
import type { Dossier } from '../data/dossier.ts';

/** The equation or the value that a finding is about. What is missing has no place, and a variant has no marks. */
export function markOfFinding<Mark extends Item>(
  finding: Finding,
  { scenarios }: Dossier,
  marks: Mark[],
): Mark | undefined {
  const { rule, symbols, message } = finding;
  if (rule === 'missing-input' || (rule !== 'variants-disagree' && slotsIn(message, inVariant))) return undefined;
  const setting = scenarios.find(({ label }) => message.includes(inScenario(label)))?.id;
  const marksFor = (kind: Item['kind'], scenario?: string): Mark[] =>
    symbols.flatMap((symbol) =>
      marks.filter(
        (mark) => mark.kind === kind && mark.scenario === scenario && [symbol, initialOf(symbol)].includes(mark.name),
      ),
    );
  const values = [...marksFor('value', setting), ...marksFor('value')];
  return isAboutValues(finding) ? values[0] : (marksFor('equation')[0] ?? values[0]);
}
