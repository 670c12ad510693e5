import { type Atom, atomOf, spell, within } from '../notation/atom.ts';
import { bracketed, type Integral, integralIn } from '../notation/terms.ts';
import type { Passage } from '../passages.ts';
import { equalSides } from './equalities.ts';

// A delay that is spread by a kernel of weight 1 leaves every equilibrium, and R0, as they are without it.

/** A function of a variable as text, the same whatever the variable is called, and whichever way it runs. */
const shapeOf = (atoms: Atom[], variable: string): string =>
  spell(atoms).replaceAll(' ', '').replaceAll(`(t-${variable})`, `(${variable})`).replaceAll(variable, '#');

/** The functions whose integral the paper sets to 1, by name and as it defines them. */
export function kernelsIn(passages: Passage[]): Set<string> {
  const chains = passages.flatMap(({ phrases }) => phrases.map(equalSides)).filter(({ length }) => length > 1);
  const integrals = chains
    .filter(([[first]]) => first.text === '∫')
    .flatMap((sides) => (spell(sides[sides.length - 1]) === '1' ? sides : []))
    .flatMap((side) => {
      const integral = integralIn(side);
      return integral?.start === 0 && integral.end === side.length ? [integral] : [];
    });
  return new Set(
    integrals.flatMap(({ integrand, variable }) => {
      const shape = shapeOf(integrand, variable);
      const bodies = chains.filter(([left]) => shapeOf(left, variable) === shape);
      return [shape, ...bodies.map(([, body]) => shapeOf(body, variable))];
    }),
  );
}

/** `a e^{-as}`, which has weight 1 over all lags whether the paper says so or not. */
const EXPONENTIAL = /^(\w+)e\^-\1#$/;

function besideKernel({ integrand, variable }: Integral, isKernel: (shape: string) => boolean): Atom[] | undefined {
  for (const start of integrand.keys())
    for (let end = start + 1; end <= integrand.length; end++)
      if (isKernel(shapeOf(integrand.slice(start, end), variable))) return integrand.toSpliced(start, end - start);
  return undefined;
}

/** Each argument `t - s`, or `s` where the kernel takes the lag, as `t`. */
const atPresent = (atoms: Atom[], variable: string): Atom[] =>
  atoms.map((atom) =>
    shapeOf([{ ...atom, sups: [] }], variable) === '(#)'
      ? { ...atom, parts: [[atomOf('letter', 't')]] }
      : { ...atom, parts: atom.parts.map((part) => atPresent(part, variable)) },
  );

const mentions = (atoms: Atom[], variable: string): boolean =>
  within(atoms).some(({ text, sups }) => text === variable || mentions(sups.flat(), variable));

/** A right side with each such integral as its integrand at the present time. Undefined if it has none, or another kind. */
export function withoutKernels(right: Atom[], kernels: ReadonlySet<string>): Atom[] | undefined {
  const integral = integralIn(right);
  if (!integral) return undefined;
  const { start, end, variable } = integral;
  const isOverAllLags = spell([right[start]]).trim() === '∫_0^∞';
  const rest =
    besideKernel(integral, (shape) => kernels.has(shape) || (isOverAllLags && EXPONENTIAL.test(shape))) ?? [];
  const present = atPresent(rest, variable);
  // A second function of the lag, such as a chance of survival, changes the weight.
  const [lag, moment] = [`(${variable})`, `(t-${variable})`].map((text) =>
    spell(rest).replaceAll(' ', '').includes(text),
  );
  if (present.length === 0 || (lag && moment) || mentions(present, variable)) return undefined;
  const replaced = right.toSpliced(start, end - start, bracketed(present));
  return withoutKernels(replaced, kernels) ?? replaced;
}
