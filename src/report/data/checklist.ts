import { settingFor } from '../../audit/allowance.ts';
import type { Audit } from '../../audit/results.ts';
import { say } from '../../language/say.ts';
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
    const isNamed = absent.length > 0 && absent.length < all.length && absent.length <= 8;
    const present = all.length - absent.length;
    const share = unreviewed ? say`${present} of ${all.length} found` : say`${present} of ${all.length} given`;
    return {
      id,
      title,
      complete: absent.length === 0,
      detail: isNamed ? say`${share}; not ${markedList(absent, 'or')}` : share,
    };
  };
  const versions =
    1 + findings.filter((finding) => finding.rule === 'variants-disagree' && !isHeldBack(finding)).length;
  const [decided, stated] = [coverage.decided, unreviewed ? coverage.found : claims.length];
  const equations = counted(model.states.length, 'equation');
  return [
    {
      id: 'equations',
      title: say`One system of equations`,
      complete: versions === 1,
      detail: versions > 1 ? say`${equations}, in ${versions} versions that differ` : equations,
    },
    item('parameters', say`Parameter values`, model.parameters, (input) => missing.includes(input)),
    item(
      'initial-values',
      say`Initial values`,
      model.states.map(({ initial }) => initial),
      (input) => missing.includes(input),
    ),
    item('units', say`Units`, inputsOf(model), ({ unit }) => unit === undefined),
    {
      id: 'claims',
      title: say`Claims that could be checked`,
      complete: stated > 0 && decided === stated,
      detail: unreviewed ? say`${decided} of ${stated} found` : say`${decided} of ${stated}`,
    },
  ];
}
