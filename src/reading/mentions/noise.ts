import { type Atom, isSign, spell, within } from '../notation/atom.ts';
import { isTime, spelledName } from '../notation/names.ts';
import { differentialAt, termsIn } from '../notation/terms.ts';

/** A random term of an equation. Without a source it is no Wiener process, as with a jump. */
export interface NoiseTerm {
  factor: Atom[];
  source?: string;
}

const isSource = (atom: Atom | undefined): atom is Atom =>
  atom?.kind === 'letter' && /^([BWZwz]|omega|xi)$/.test(atom.text);

const timeStepIn = (term: Atom[]): number => term.findIndex((_, i) => differentialAt(term, i)?.text === 't');

/** Whether a right side is written in differentials, as `a dt + b dB`. */
export const hasTimeStep = (right: Atom[]): boolean => timeStepIn(right) > 0;

/** Where `dB`, `dB/dt` or a dotted B stands in a term: its source, and how many atoms it takes. */
function incrementAt(term: Atom[], at: number): [Atom, number] | undefined {
  const { kind, parts, accent } = term[at];
  const isOfTime = (i: number): number => +(term[i]?.kind === 'group' && isTime(term[i].parts[0]));
  if (accent === 'dot' && isSource(term[at])) return [{ ...term[at], accent: undefined }, 1 + isOfTime(at + 1)];
  const isRate = kind === 'fraction' && /^d ?t$/.test(spell(parts[1]));
  const source = isRate ? differentialAt(parts[0], 0) : differentialAt(term, at);
  if (!isSource(source)) return undefined;
  const length = isRate ? 1 : 2 + isOfTime(at + 2);
  return [source, length + (isSign(term[at + length], '/') && timeStepIn(term) === at + length + 1 ? 3 : 0)];
}

function noiseIn(term: Atom[], states: ReadonlySet<string>): NoiseTerm | undefined {
  for (const at of term.keys()) {
    const [letter, length = 0] = incrementAt(term, at) ?? [];
    const source = letter && spelledName([letter]);
    if (source && !states.has(source)) return { factor: term.toSpliced(at, length), source };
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
    const isJump = inDifferentials && within(term).some((atom) => isSign(atom, '∫')) && !hasTimeStep(term);
    const random = isJump ? { factor: term } : noiseIn(term, states);
    if (random || i > lastOfDrift) noise.push(random ?? { factor: term });
    else drift.push(...(inDifferentials && hasTimeStep(term) ? term.toSpliced(timeStepIn(term), 2) : term));
  }
  return { drift: inDifferentials || noise.length > 0 ? drift : right, noise };
}
