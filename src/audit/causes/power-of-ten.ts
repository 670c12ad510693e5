import { phrase, say } from '../../language/say.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';
import { byComponent } from './components.ts';

export const powerOfTen: Cause = {
  id: 'power-of-ten',
  summary: phrase('The printed value is the computed one with its decimal mark misplaced.'),
  falseAlarms: phrase('A percentage printed without its sign, or a count given in thousands, looks the same.'),
  example: exampleCase({ says: ['R0 = 29.197'] }),
  *candidates(mismatch) {
    for (let power = -9; power <= 9; power++) {
      const factor = 10 ** Math.abs(power);
      if (power !== 0)
        yield* byComponent(
          mismatch,
          (value) => value * 10 ** power,
          power > 0
            ? say`The decimal mark may be misplaced: this is ${factor} times what we compute.`
            : say`The decimal mark may be misplaced: this is 1/${factor} of what we compute.`,
        );
    }
  },
};
