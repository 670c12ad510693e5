import { inScenario, inVariant } from '../audit/openings.ts';
import { type Finding, isAboutValues } from '../audit/results.ts';
import { readCase } from '../formats/read-case.ts';
import { InputError, lineAt, type Place } from '../math/input-error.ts';
import { initialOf } from '../math/scope.ts';
import type { Case } from '../model/case.ts';
import { equationOf, type Model, totalOf } from '../model/model.ts';
import { DISK, readSource } from './disk.ts';

export interface FileLine {
  file: string;
  line: number;
}

/** The variant or the scenario that a finding names, or else the model as printed. */
function modelOf({ rule, message }: Finding, { model, scenarios }: Case): Model {
  return (
    [...model.variants.values()].find(
      ({ name }) =>
        message.includes(inVariant(name)) || (rule === 'variants-disagree' && message.includes(`“${name}”`)),
    ) ??
    scenarios.find(({ label }) => message.includes(inScenario(label)))?.model ??
    model
  );
}

function placeOf(finding: Finding, study: Case): Place | undefined {
  const { symbols } = finding;
  const { places } = modelOf(finding, study);
  const parts = isAboutValues(finding)
    ? symbols.flatMap((name) => [initialOf(name), name])
    : [...symbols.slice(0, 1).map(totalOf), ...symbols.map(equationOf), ...symbols];
  return parts.map((part) => places?.get(part)).find(Boolean)?.();
}

/** Where each finding of a case stands. The case is read again, since an audit may come from a cache that holds no paths. */
export function linesOfFindings(path: string, findings: Finding[]): (FileLine | undefined)[] {
  if (findings.length === 0) return [];
  try {
    const study = readCase(readSource(path), DISK);
    return findings.map((finding) => {
      const place = placeOf(finding, study);
      return place && { file: place.file.name, line: lineAt(place.file.text, place.start) };
    });
  } catch (error) {
    // The file has changed since its audit.
    if (error instanceof InputError) return [];
    throw error;
  }
}
