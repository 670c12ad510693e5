import { phrase } from '../language/say.ts';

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
