import { type Atom, spell, within } from '../notation/atom.ts';
import { bracketed, type Integral, integralIn } from '../notation/terms.ts';
import type { Passage } from '../passages.ts';
import { equalSides } from './equalities.ts';

// A delay that is spread by a kernel of weight 1 leaves every equilibrium, and R0, as they are without it.

/** A function of a variable as text, the same whatever the variable is called. */
const shapeOf = (atoms: Atom[], variable: string): string => spell(atoms).replaceAll(' ', '').replaceAll(variable, '#');

/** The functions whose integral the paper sets to 1, by name and as it defines them. */
export function kernelsIn(passages: Passage[]): Set<string> {
  const chains = passages.flatMap(({ phrases }) => phrases.map(equalSides)).filter(({ length }) => length === 2);
  const integrals = chains.flatMap(
    ([left, right]) => (left[0].text === '∫' && spell(right) === '1' && integralIn(left)) || [],
  );
  return new Set(
    integrals.flatMap(({ integrand, variable }) => {
      const shape = shapeOf(integrand, variable);
      const bodies = chains.filter(([left]) => shapeOf(left, variable) === shape);
      return [shape, ...bodies.map(([, body]) => shapeOf(body, variable))];
    }),
  );
}

function besideKernel({ integrand, variable }: Integral, kernels: ReadonlySet<string>): Atom[] | undefined {
  for (const start of integrand.keys())
    for (let end = start + 1; end <= integrand.length; end++)
      if (kernels.has(shapeOf(integrand.slice(start, end), variable))) return integrand.toSpliced(start, end - start);
  return undefined;
}

const atPresent = (atoms: Atom[], variable: string): Atom[] =>
  spell(atoms).replaceAll(' ', '') === `t-${variable}`
    ? atoms.slice(0, 1)
    : atoms.map((atom) => ({ ...atom, parts: atom.parts.map((part) => atPresent(part, variable)) }));

const mentions = (atoms: Atom[], variable: string): boolean =>
  within(atoms).some(({ text, sups }) => text === variable || mentions(sups.flat(), variable));

/** A right side with each such integral as its integrand at the present time. Undefined if it has none, or another kind. */
export function withoutKernels(right: Atom[], kernels: ReadonlySet<string>): Atom[] | undefined {
  const integral = kernels.size > 0 && integralIn(right);
  if (!integral) return undefined;
  const { start, end, variable } = integral;
  const present = atPresent(besideKernel(integral, kernels) ?? [], variable);
  if (present.length === 0 || mentions(present, variable)) return undefined;
  const replaced = right.toSpliced(start, end - start, bracketed(present));
  return withoutKernels(replaced, kernels) ?? replaced;
}
