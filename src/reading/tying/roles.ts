import { CUES } from '../languages/cues.ts';

/** What a parameter is, where its description leaves no doubt. `hosts` is whether the model is one of people. */
export function roleOf(description: string, isTimed: boolean, aboutPeople: boolean): string | undefined {
  const says = (...cues: (keyof typeof CUES)[]): boolean => cues.every((name) => CUES[name].test(description));
  if (says('probability')) return says('rate') ? undefined : 'probability';
  if (!isTimed || says('nonHuman') || !aboutPeople) return undefined;
  if (says('death', 'vector')) return says('byDisease') ? undefined : 'vector-death';
  if (says('vector')) return undefined;
  if (says('death', 'spared', 'rate')) return 'human-death';
  if (says('death', 'natural', 'rate')) return says('byDisease') ? undefined : 'human-death';
  if (says('death', 'byDisease', 'rate')) return 'disease-death';
  return says('recovery') ? 'recovery' : says('incubation') ? 'incubation' : undefined;
}
