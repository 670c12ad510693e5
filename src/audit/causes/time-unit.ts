import { phrase, say } from '../../language/say.ts';
import { formatNumber, marked } from '../../model/numbers.ts';
import { timeUnitName, timeUnits } from '../../model/time-words.ts';
import { DAYS, parseUnit, TIME_UNITS } from '../../model/units.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';
import { scaling } from './change.ts';

export const timeUnit: Cause = {
  id: 'time-unit',
  summary: phrase('The printed value follows when a rate per year, month or week is used unconverted.'),
  falseAlarms: phrase('Without declared units, every parameter is tried as if it were a rate.'),
  example: exampleCase({
    parameters: 'N: 1000, beta: 0.4, gamma: 0.125, mu: { value: 0.012, unit: 1/year }',
    says: ['R0 = 2.91971'],
  }),
  *candidates({ inputs, reading, comparison }) {
    const { time } = reading.setting.model;
    for (const { name, unit, conversion } of comparison.identity ? [] : inputs) {
      if (name.endsWith('(0)') || (unit && !parseUnit(unit)?.dimension.has('time'))) continue;
      if (conversion !== 1) {
        yield {
          symbols: [name],
          message: say`This follows when ${marked(name)} is used as printed, without converting it to ${timeUnits(time)}.`,
          change: scaling(name, 1 / conversion),
        };
      }
      for (const other of TIME_UNITS.filter((candidate) => candidate !== time && candidate !== 'hour')) {
        const exact = DAYS[other] / DAYS[time];
        // A month is often taken as 30 days, and a year as 52 weeks.
        const rounded = exact > 1 ? Math.round(exact) : 1 / Math.round(1 / exact);
        for (const factor of new Set([exact, rounded, 1 / exact, 1 / rounded])) {
          if (Math.abs(factor * conversion - 1) < 1e-9) continue;
          const change =
            factor > 1 ? say`multiplied by ${formatNumber(factor, 4)}` : say`divided by ${formatNumber(1 / factor, 4)}`;
          yield {
            symbols: [name],
            message: say`This follows when ${marked(name)} is ${change}, as when a rate per ${timeUnitName(other)} is taken for one per ${timeUnitName(time)}, or the reverse.`,
            change: scaling(name, factor),
          };
        }
      }
    }
  },
};
