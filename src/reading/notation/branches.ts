import { say } from '../../language/say.ts';
import { call, type Expr } from '../../math/expression.ts';
import { type Atom, atomOf, NEW_CELL } from './atom.ts';
import { Unreadable } from './name-use.ts';
import { phrasesOf } from './phrases.ts';

const TESTS: Record<string, string | undefined> = { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' };

/** A definition by cases. Its last branch serves wherever no earlier one does. */
export function readBranches({ cells = [] }: Atom, read: (atoms: Atom[]) => Expr): Expr {
  const branches = cells.map((row) => {
    const [value, ...remarks] = phrasesOf(row.flatMap((cell) => [...cell, atomOf('word', NEW_CELL)])).phrases;
    const conditions = remarks.filter(({ relations }) => relations.length > 0);
    if (value?.sides.length !== 1 || conditions.length > 1)
      throw new Unreadable(say`its cases are not plain comparisons`);
    const tests = (conditions[0]?.relations ?? []).map((relation, i) => {
      const test = TESTS[relation];
      if (!test) throw new Unreadable(say`its cases are not plain comparisons`);
      return call(test, read(conditions[0].sides[i]), read(conditions[0].sides[i + 1]));
    });
    return { value: read(value.sides[0]), tests };
  });
  return branches.slice(0, -1).reduceRight(
    (otherwise, { value, tests }) => {
      if (tests.length === 0) throw new Unreadable(say`one of its cases has no condition`);
      return call('if', tests.length > 1 ? call('and', ...tests) : tests[0], value, otherwise);
    },
    branches[branches.length - 1].value,
  );
}
