/**
 * Whole coefficients by monomial. A monomial is a sorted string with one character for each variable,
 * repeated for its power.
 */
export type Polynomial = ReadonlyMap<string, bigint>;

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? magnitude(a) : gcd(b, a % b);
}

function addTerm(sum: Map<string, bigint>, monomial: string, coefficient: bigint): void {
  const value = (sum.get(monomial) ?? 0n) + coefficient;
  if (value === 0n) sum.delete(monomial);
  else sum.set(monomial, value);
}

const joined = (a: string, b: string): string => (a && b ? [...a, ...b].sort().join('') : a + b);

/** One monomial over another, when it divides. */
export function without(monomial: string, divisor: string): string | undefined {
  let rest = monomial;
  for (const variable of divisor) {
    if (!rest.includes(variable)) return undefined;
    rest = rest.replace(variable, '');
  }
  return rest;
}

export function plus(a: Polynomial, b: Polynomial): Polynomial {
  const sum = new Map(a);
  for (const [monomial, coefficient] of b) addTerm(sum, monomial, coefficient);
  return sum;
}

export function times(a: Polynomial, b: Polynomial): Polynomial {
  const product = new Map<string, bigint>();
  for (const [left, p] of a) for (const [right, q] of b) addTerm(product, joined(left, right), p * q);
  return product;
}

/** The greatest monomial, by degree and then by the alphabet. */
export function leading(polynomial: Polynomial): string {
  let best = '';
  for (const monomial of polynomial.keys()) {
    if (monomial.length > best.length || (monomial.length === best.length && monomial < best)) best = monomial;
  }
  return best;
}

export function exactQuotient(dividend: Polynomial, divisor: Polynomial): Polynomial | undefined {
  const lead = leading(divisor);
  const leadCoefficient = divisor.get(lead) ?? 1n;
  const rest = new Map(dividend);
  const quotient = new Map<string, bigint>();
  while (rest.size > 0) {
    const top = leading(rest);
    const [monomial, coefficient] = [without(top, lead), rest.get(top) ?? 0n];
    if (monomial === undefined || coefficient % leadCoefficient !== 0n || quotient.size > 2 * dividend.size)
      return undefined;
    quotient.set(monomial, coefficient / leadCoefficient);
    for (const [other, factor] of divisor)
      addTerm(rest, joined(monomial, other), (-coefficient / leadCoefficient) * factor);
  }
  return quotient;
}

export const variablesOf = (polynomial: Polynomial): string[] => [...new Set([...polynomial.keys()].join(''))].sort();

/** The coefficients of the powers of one variable, lowest first. */
export function coefficientsIn(polynomial: Polynomial, variable: string): Polynomial[] {
  const coefficients: Map<string, bigint>[] = [];
  for (const [monomial, coefficient] of polynomial) {
    const rest = monomial.replaceAll(variable, '');
    const power = monomial.length - rest.length;
    while (coefficients.length <= power) coefficients.push(new Map());
    coefficients[power].set(rest, coefficient);
  }
  return coefficients;
}

export function polynomialKey(polynomial: Polynomial): string {
  return [...polynomial]
    .map(([monomial, coefficient]) => monomial + coefficient)
    .sort()
    .join();
}
