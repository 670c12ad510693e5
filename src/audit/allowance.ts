import { fromTotals } from '../analysis/missing.ts';
import { EFFORT_PER_CASE, Setting } from '../analysis/setting.ts';
import { currentLanguage, type Language } from '../language/language.ts';
import { memoized } from '../math/collections.ts';
import type { Case, Scenario } from '../model/case.ts';
import { Effort } from '../solver/doubt.ts';

/** The settings of a case's scenarios. They share what they have computed, and one allowance of effort. */
interface Workspace {
  effort: Effort;
  settings: ReadonlyMap<Scenario, Setting>;
}

// Settings keep the doubts that they met, so each language has its own.
const workspacesIn = memoized((_language: Language) => new WeakMap<Case, Workspace>());
const workspaces = (): WeakMap<Case, Workspace> => workspacesIn(currentLanguage());

function workspaceOf(study: Case): Workspace {
  const known = workspaces().get(study);
  if (known) return known;
  const effort = new Effort(EFFORT_PER_CASE);
  const settings = new Map(
    study.scenarios.map((scenario) => [scenario, fromTotals(new Setting(scenario.model, new Map(), effort))]),
  );
  workspaces().set(study, { effort, settings });
  return { effort, settings };
}

export const settingFor = (study: Case, scenario = study.scenarios[0]): Setting =>
  workspaceOf(study).settings.get(scenario) as Setting;

/**
 * What some work on a case would give if nothing had been done before it. Work that ends within what the rest left of
 * the allowance would also end alone. Otherwise all that was kept is dropped, and it gets a whole allowance.
 */
export function asIfAlone<Result>(study: Case, work: () => Result): Result {
  const { effort } = workspaceOf(study);
  const wasFresh = effort.left === EFFORT_PER_CASE;
  const result = work();
  if (effort.left >= 0) return result;
  workspaces().delete(study);
  if (wasFresh) return result;
  const again = work();
  if (workspaceOf(study).effort.left < 0) workspaces().delete(study);
  return again;
}
