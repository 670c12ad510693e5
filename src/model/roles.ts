import { phrase } from '../language/say.ts';
import type { Input } from './model.ts';
import { DAYS, parseUnit, type TimeUnit } from './units.ts';

export interface Role {
  /** What one over the rate is the mean length of. Without it, the value is a probability. */
  duration?: string;
  /** Bounds so wide that no real disease is outside them. Rates are per day. */
  plausible: [number, number];
  /** An ordinary value, to show what R0 would be. */
  typical?: number;
}

const perYears = (years: number): number => 1 / (365 * years);

export const ROLES: ReadonlyMap<string, Role> = new Map(
  Object.entries<Role>({
    'human-death': { duration: phrase('lifespan'), plausible: [perYears(1000), perYears(2)], typical: perYears(70) },
    'vector-death': { duration: phrase('vector lifespan'), plausible: [perYears(10), 4], typical: 1 / 14 },
    recovery: { duration: phrase('time to recovery'), plausible: [perYears(200), 12], typical: 1 / 7 },
    incubation: { duration: phrase('incubation period'), plausible: [perYears(5000), 24], typical: 1 / 5 },
    'disease-death': { duration: phrase('time from illness to death'), plausible: [0, 6], typical: 1 / 100 },
    probability: { plausible: [0, 1] },
  }),
);

export const isPeriod = ({ unit = '' }: Input): boolean => parseUnit(unit)?.dimension.get('time') === 1;

/** The rate per day that a printed value stands for, be it a rate or a period. */
export function ratePerDay(input: Input, printed: number, time: TimeUnit): number {
  const value = printed * input.conversion;
  return isPeriod(input) ? 1 / (value * DAYS[time]) : value / DAYS[time];
}

/** Whether an input's role, if it has one, allows a printed value. */
export function isPlausible(input: Input, printed: number, time: TimeUnit): boolean {
  const role = ROLES.get(input.role ?? '');
  if (!role || printed === 0) return true;
  const [least, most] = role.plausible;
  const value = role.duration ? ratePerDay(input, printed, time) : printed * input.conversion;
  return value >= least && value <= (!role.duration && input.unit?.includes('%') ? 100 : most);
}

/** The typical value of an input's role, as it would be printed. */
export function ordinaryValue(input: Input, time: TimeUnit): number | undefined {
  const typical = ROLES.get(input.role ?? '')?.typical;
  return typical && (isPeriod(input) ? 1 / (typical * DAYS[time]) : typical * DAYS[time]) / input.conversion;
}
