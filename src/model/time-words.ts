import { phrase, translated } from '../language/say.ts';
import type { TimeUnit } from './units.ts';

const NAMES: Record<TimeUnit, [one: string, several: string]> = {
  second: [phrase('second'), phrase('seconds')],
  minute: [phrase('minute'), phrase('minutes')],
  hour: [phrase('hour'), phrase('hours')],
  day: [phrase('day'), phrase('days')],
  week: [phrase('week'), phrase('weeks')],
  month: [phrase('month'), phrase('months')],
  year: [phrase('year'), phrase('years')],
  'time unit': [phrase('time unit'), phrase('time units')],
};

export const timeUnitName = (unit: TimeUnit): string => translated(NAMES[unit][0]);

export const timeUnits = (unit: TimeUnit): string => translated(NAMES[unit][1]);
