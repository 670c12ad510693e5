import type { FormulaRow } from '../document.ts';
import type { Flow } from '../flow.ts';
import type { Context } from './context.ts';
import { styled } from './counters.ts';
import { displayOf } from './display-rows.ts';
import type { DisplayNode, Environment } from './nodes.ts';
import { EQUATION } from './references.ts';

function nextNumber({ counters, subequations }: Context): string {
  return subequations ? subequations.number + styled(++subequations.count, 'alph') : counters.step('equation');
}

function withSubequations(context: Context): Context {
  const number = context.counters.step('equation');
  context.references.current = { word: EQUATION, number };
  return { ...context, subequations: { number, count: 0 } };
}

export const subequationsOf = ({ nodes }: Environment, context: Context): Flow[] =>
  context.flowOf(nodes, withSubequations(context));

export function formulaOf({ name, tex, place }: DisplayNode, outer: Context): Flow[] {
  const context = name === 'subnumcases' ? withSubequations(outer) : outer;
  const { rows, numbered, left } = displayOf(name, context.references.inMaths(tex));
  const wholeCounts = numbered === 'whole' && rows.every(({ counts, tag }) => counts && !tag);
  const last = rows.findLastIndex((row) => row.tex);
  let labels: string[] = [];
  const printed = rows.flatMap((row, at): FormulaRow[] => {
    const counts = numbered === 'rows' ? row.counts : wholeCounts && at === last;
    const number = row.tag ?? (counts ? nextNumber(context) : undefined);
    // A label on a row without a number names the next row that has one.
    for (const label of row.labels) labels.push(label);
    if (number) {
      for (const label of labels) context.references.label(label, { word: EQUATION, number });
      labels = [];
    }
    return row.tex ? [{ tex: row.tex, number }] : [];
  });
  if (printed.length === 0) return [];
  if (!left) return [{ kind: 'formula', rows: printed, place }];
  const cases = `${left} \\begin{cases} ${printed.map((row) => row.tex).join(' \\\\ ')} \\end{cases}`;
  return [{ kind: 'formula', rows: [{ tex: cases, number: printed[0].number }], place }];
}
