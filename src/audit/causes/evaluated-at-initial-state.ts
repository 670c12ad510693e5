import type { Setting } from '../../analysis/setting.ts';
import { phrase, say } from '../../language/say.ts';
import { argsOf } from '../../math/expression.ts';
import { formatPoint } from '../../model/numbers.ts';
import { newton } from '../../solver/newton.ts';
import { fitOf } from '../digits.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';
import { typoChance } from './digit-typo.ts';
import { otherSettings } from './other-variant.ts';

/** Each state from its own equation, with all the others held at their initial values. */
function solvedSingly({ ode, initial }: Setting): Float64Array {
  const [rates, matrix] = [new Float64Array(ode.size), new Float64Array(ode.size ** 2)];
  return initial.map((start, state) => {
    const point = initial.slice();
    const solved = newton(
      (x, residual, slope) => {
        point[state] = x[0];
        ode.rates(0, point, rates);
        ode.jacobian(0, point, matrix);
        [residual[0], slope[0]] = [rates[state], matrix[state * ode.size + state]];
      },
      [start],
      { floor: 1e-6 },
    );
    return solved?.[0] ?? Number.NaN;
  });
}

export const evaluatedAtInitialState: Cause = {
  id: 'evaluated-at-initial-state',
  summary: phrase(
    'The printed equilibrium comes from its relations evaluated at the initial state, and not solved together.',
  ),
  falseAlarms: phrase('A simulation that starts close to its equilibrium gives nearly the same numbers either way.'),
  example: exampleCase({ says: ['endemic(S, R) = (750.0, 104.17)'] }),
  *candidates(mismatch) {
    const { left, printed, identity } = mismatch.comparison;
    if (identity || !left.every((side) => side.kind === 'call' && /^(endemic|dfe)$/.test(side.name))) return;
    const own = mismatch.reading.setting;
    for (const setting of [
      own,
      ...otherSettings(mismatch)
        .filter(({ variant }) => variant)
        .map(({ change }) => change.apply(own)),
    ]) {
      if (setting.system.states.join() !== own.system.states.join()) continue;
      const point = solvedSingly(setting);
      const values = left.map((side) => own.observe(argsOf(side)[0])(0, point));
      const message = say`Each equilibrium relation, evaluated at the initial state and not solved with the others, gives ${formatPoint(values, 9)}.`;
      yield { symbols: [], message, predict: () => values };
      const [wrong, ...more] = [...values.keys()].filter(
        (i) => !fitOf(values[i], printed[i]?.value ?? Number.NaN, printed[i]),
      );
      const chance =
        values.length > 2 && wrong !== undefined && more.length === 0
          ? typoChance(values[wrong], printed[wrong])
          : undefined;
      if (chance)
        yield {
          symbols: [],
          chance: chance / 100,
          message: say`${message} Component ${wrong + 1} differs from the print by one digit.`,
        };
    }
  },
};
