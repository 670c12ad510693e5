import type { Cause } from './cause.ts';
import { digitTypo } from './digit-typo.ts';
import { droppedParameter } from './dropped-parameter.ts';
import { evaluatedAtInitialState } from './evaluated-at-initial-state.ts';
import { misprintedInput } from './misprinted-input.ts';
import { missingFactor } from './missing-factor.ts';
import { otherVariant } from './other-variant.ts';
import { permutedComponents } from './permuted-components.ts';
import { powerOfTen } from './power-of-ten.ts';
import { printedFormula } from './printed-formula.ts';
import { reciprocalParameter } from './reciprocal-parameter.ts';
import { sign } from './sign.ts';
import { squared } from './squared.ts';
import { swappedParameters } from './swapped-parameters.ts';
import { timeUnit } from './time-unit.ts';

/** The simplest explanation first. Where several fit, this is their order. */
export const CAUSES: Cause[] = [
  printedFormula,
  otherVariant,
  permutedComponents,
  evaluatedAtInitialState,
  sign,
  squared,
  powerOfTen,
  misprintedInput,
  timeUnit,
  droppedParameter,
  reciprocalParameter,
  swappedParameters,
  missingFactor,
  digitTypo,
];
