import { settingFor } from '../../audit/allowance.ts';
import type { Audit } from '../../audit/results.ts';
import type { Case } from '../../model/case.ts';
import { type Input, inputsOf } from '../../model/model.ts';
import { counted, markedList } from '../../model/numbers.ts';
import { isHeldBack } from '../draft.ts';

export interface ChecklistItem {
  id: string;
  title: string;
  complete: boolean;
  detail: string;
}

/** What a reader needs to repeat the work, and how much of it the paper gives. */
export function checklistOf(study: Case, { claims, findings, unreviewed, coverage }: Audit): ChecklistItem[] {
  const { model } = study;
  const { missing } = settingFor(study);
  const item = (id: string, title: string, all: Input[], lacks: (input: Input) => boolean): ChecklistItem => {
    const absent = all.filter(lacks).map(({ name }) => name);
    const named =
      absent.length > 0 && absent.length < all.length && absent.length <= 8 ? `; not ${markedList(absent, 'or')}` : '';
    return {
      id,
      title,
      complete: absent.length === 0,
      detail: `${all.length - absent.length} of ${all.length} ${unreviewed ? 'found' : 'given'}${named}`,
    };
  };
  const versions =
    1 + findings.filter((finding) => finding.rule === 'variants-disagree' && !isHeldBack(finding)).length;
  const [decided, stated] = [coverage.decided, unreviewed ? coverage.found : claims.length];
  return [
    {
      id: 'equations',
      title: 'One system of equations',
      complete: versions === 1,
      detail: `${counted(model.states.length, 'equation')}${versions > 1 ? `, in ${versions} versions that differ` : ''}`,
    },
    item('parameters', 'Parameter values', model.parameters, (input) => missing.includes(input)),
    item(
      'initial-values',
      'Initial values',
      model.states.map(({ initial }) => initial),
      (input) => missing.includes(input),
    ),
    item('units', 'Units', inputsOf(model), ({ unit }) => unit === undefined),
    {
      id: 'claims',
      title: 'Claims that could be checked',
      complete: stated > 0 && decided === stated,
      detail: `${decided} of ${stated}${unreviewed ? ' found' : ''}`,
    },
  ];
}
