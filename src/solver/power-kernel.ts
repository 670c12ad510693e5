/** Γ(x) for x > 0, by Stirling's series after a shift. */
export function gamma(x: number): number {
  let [z, product] = [x, 1];
  while (z < 16) product *= z++;
  const series = [1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12].reduce((sum, term) => sum / (z * z) + term);
  return (Math.sqrt((2 * Math.PI) / z) * (z / Math.E) ** z * Math.exp(series / z)) / product;
}

/** The spacing of the rates in their logarithm. The error of the sum is about exp(−π²/spacing). */
const SPACING = 0.35;
/** Modes that decay by less than this over the whole run act as one. */
const LUMPED = 1e-6;
/** exp(−FADED) is nought. */
export const FADED = 36;

/**
 * The kernel t^(α−1)/Γ(α) of the fractional integral, as a sum of weight·exp(−rate·t) from `shortest` to `longest`.
 * It is the trapezoid rule, in ln s, on sin(πα)/π ∫ s^(−α) exp(−s t) ds. The rates rise.
 */
export function powerKernel(order: number, shortest: number, longest: number): { rates: number[]; weights: number[] } {
  const weightOf = (rate: number): number => (SPACING * Math.sin(Math.PI * order) * rate ** (1 - order)) / Math.PI;
  const slowest = LUMPED / longest;
  // The endless tail of slower modes is a geometric series. One mode has its sum and its mean rate.
  const [mass, moment] = [1 - order, 2 - order].map((power) => 1 / Math.expm1(power * SPACING));
  const [rates, weights] = [[(slowest * moment) / mass], [weightOf(slowest) * mass]];
  for (let k = 0; slowest * Math.exp((k - 1) * SPACING) * shortest < FADED; k++) {
    rates.push(slowest * Math.exp(k * SPACING));
    weights.push(weightOf(rates[k + 1]));
  }
  return { rates, weights };
}
