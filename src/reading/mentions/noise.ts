import { type Atom, isSign, spell } from '../notation/atom.ts';
import { isTime, spelledName } from '../notation/names.ts';
import { differentialAt, termsIn } from '../notation/terms.ts';

/** A random term of an equation. Without a source it is no Wiener process, as with a jump. */
export interface NoiseTerm {
  factor: Atom[];
  source?: string;
}

const timeStepIn = (term: Atom[]): number => term.findIndex((_, i) => differentialAt(term, i)?.text === 't');

/** Whether a right side is written in differentials, as `a dt + b dB`. */
export const hasTimeStep = (right: Atom[]): boolean => timeStepIn(right) > 0;

/** Outside differentials `d ω` is more likely a product of two rates. */
const [IN_DIFFERENTIALS, IN_DERIVATIVES] = [/^([BWZwz]|omega|xi)$/, /^[BW]$/];

/** Where `dB`, `dB/dt`, a dotted B or the white noise `ξ(t)` stands in a term: its letter, and how many atoms it takes. */
function incrementAt(term: Atom[], at: number, letters: RegExp): [Atom, number] | undefined {
  const { kind, text, parts, accent } = term[at];
  const isOfTime = (i: number): number => +(term[i]?.kind === 'group' && isTime(term[i].parts[0]));
  if ((accent === 'dot' && letters.test(text)) || (text === 'xi' && isOfTime(at + 1)))
    return [{ ...term[at], accent: undefined }, 1 + isOfTime(at + 1)];
  const isRate = kind === 'fraction' && /^d ?t$/.test(spell(parts[1]));
  const source = isRate ? differentialAt(parts[0], 0) : differentialAt(term, at);
  if (!source || !(isRate ? IN_DIFFERENTIALS : letters).test(source.text)) return undefined;
  const length = isRate ? 1 : 2 + isOfTime(at + 2);
  return [source, length + (isSign(term[at + length], '/') && timeStepIn(term) === at + length + 1 ? 3 : 0)];
}

function noiseIn(term: Atom[], letters: RegExp, states: ReadonlySet<string>): NoiseTerm | undefined {
  for (const at of term.keys()) {
    const [letter, length = 0] = incrementAt(term, at, letters) ?? [];
    if (letter && !states.has(spelledName([letter])))
      return { factor: term.toSpliced(at, length), source: spell([letter]) };
  }
  return undefined;
}

/** A right side as its drift and its random terms. In differentials, the drift is all that comes before a `dt`. */
export function driftAndNoise(
  right: Atom[],
  inDifferentials: boolean,
  states: ReadonlySet<string>,
): { drift: Atom[]; noise: NoiseTerm[] } {
  const terms = termsIn(right);
  const lastOfDrift = inDifferentials && terms.some(hasTimeStep) ? terms.findLastIndex(hasTimeStep) : terms.length;
  const [drift, noise]: [Atom[], NoiseTerm[]] = [[], []];
  for (const [i, term] of terms.entries()) {
    const isStep = inDifferentials && hasTimeStep(term);
    const random = isStep ? undefined : noiseIn(term, inDifferentials ? IN_DIFFERENTIALS : IN_DERIVATIVES, states);
    if (random || i > lastOfDrift) noise.push(random ?? { factor: term });
    else drift.push(...(isStep ? term.toSpliced(timeStepIn(term), 2) : term));
  }
  return { drift: inDifferentials || noise.length > 0 ? drift : right, noise };
}
