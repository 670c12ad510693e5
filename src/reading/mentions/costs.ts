import { CUES } from '../languages/cues.ts';
import { type Atom, spell } from '../notation/atom.ts';
import { bracketed, integralIn, withoutLayout } from '../notation/terms.ts';
import { type Passage, wordsOf } from '../passages.ts';

/** The integral that an optimal control minimises. */
export interface StatedCost {
  integrand: Atom[];
  passage: Passage;
}

function integrandOf(written: Atom[]): Atom[] | undefined {
  const side = withoutLayout(written);
  const integral = integralIn(side);
  if (integral?.variable !== 't' || integral.end < side.length) return undefined;
  const factor = side.slice(0, integral.start).filter(({ text }) => text !== 'min');
  // Anything else before the integral may be a cost at the final time.
  if (factor.length === 0) return integral.integrand;
  return /^\d+\/\d+$/.test(spell(factor)) ? [...factor, bracketed(integral.integrand)] : undefined;
}

export function statedCosts(passages: Passage[]): StatedCost[] {
  return passages.flatMap((passage) => {
    const integrands = passage.phrases.flatMap(({ sides }) =>
      sides.map(integrandOf).filter((one) => one !== undefined),
    );
    const words = integrands.length > 0 ? wordsOf(passage) : '';
    return CUES.objective.test(words) && !CUES.maximised.test(words)
      ? integrands.map((integrand) => ({ integrand, passage }))
      : [];
  });
}
