type Curve = (x: number) => number;

/** A zero between two points of opposite sign, by regula falsi in its Illinois form, with bisection as a guard. */
export function findZero(f: Curve, from: number, to: number, tolerance = 1e-13): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  if (fa === 0) return a;
  for (let i = 0; i < 200 && fb !== 0 && Math.abs(b - a) > tolerance * Math.max(Math.abs(a), Math.abs(b)); i++) {
    const secant = b - (fb * (b - a)) / (fb - fa);
    const next = i % 4 !== 3 && (secant - a) * (secant - b) < 0 ? secant : (a + b) / 2;
    const value = f(next);
    if (Number.isNaN(value)) return Number.NaN;
    if (value * Math.sign(fb) < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [next, value];
  }
  return b;
}

/** The place of a single maximum in an interval, by golden section. */
export function maximize(f: Curve, from: number, to: number, steps = 45): number {
  const ratio = (Math.sqrt(5) - 1) / 2;
  let [a, b] = [from, to];
  let [left, right] = [b - ratio * (b - a), a + ratio * (b - a)];
  let [atLeft, atRight] = [f(left), f(right)];
  for (let i = 0; i < steps; i++) {
    if (atLeft >= atRight) {
      [b, right, atRight] = [right, left, atLeft];
      left = b - ratio * (b - a);
      atLeft = f(left);
    } else {
      [a, left, atLeft] = [left, right, atRight];
      right = a + ratio * (b - a);
      atRight = f(right);
    }
  }
  return atLeft >= atRight ? left : right;
}

/** `count` numbers from one bound to the other: evenly in the logarithm when they span a wide positive range. */
export function spread(low: number, high: number, count: number): number[] {
  const wide = low > 0 && high > 20 * low;
  return Array.from({ length: count }, (_, i) => {
    const fraction = i / (count - 1);
    return i === count - 1 ? high : wide ? low * (high / low) ** fraction : low + (high - low) * fraction;
  });
}
