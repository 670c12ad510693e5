// Words of verdicts and findings that other code must know again. It finds them with `slotsIn`, in any language.
import { slotsIn } from '../language/recognise.ts';
import { say } from '../language/say.ts';

export const weCompute = (value: string): string => say`We compute ${value}.`;
export const notReproduced = (difference: string): string => say`We could not reproduce this: ${difference}`;
export const notDerived = (): string => say`We could not derive this formula from the equations.`;
export const dependsOn = (inputs: string): string => say`This depends on ${inputs}, which the paper does not give.`;
export const inVariant = (name: string): string => say`In the variant “${name}”:`;
export const inScenario = (label: string): string => say`In the scenario “${label}”:`;
export const bothValues = (printed: string, computed: string): string =>
  say`The paper prints ${printed}, and our reading gives ${computed}.`;

/** The message of a contradiction, without the words that make it one. */
export function withoutOpening(message: string): string {
  const [difference] = slotsIn(message, notReproduced, '.+') ?? [];
  const rest =
    difference && message === notReproduced(difference) ? difference : message.replace(`${notDerived()} `, '');
  return rest === message ? message : rest.charAt(0).toUpperCase() + rest.slice(1);
}
