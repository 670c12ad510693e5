import { say } from '../../language/say.ts';
import { type Expr, isNumber } from '../../math/expression.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { isCaputo, kindsOf } from '../../model/kind.ts';
import type { Model } from '../../model/model.ts';

/** An equation's two sides, with the terms of the right side apart so that a long one can break. */
export interface Sides {
  left: string;
  terms: string[];
}

export function termsToTex(expr: Expr, nameOf = nameToTex): string[] {
  if (expr.kind !== 'add') return [toTex(expr, nameOf)];
  return expr.args.map(
    (term, i) =>
      (i === 0 || term.kind === 'neg' ? '' : '+') +
      (term.kind === 'add' ? `\\left(${toTex(term, nameOf)}\\right)` : toTex(term, nameOf)),
  );
}

/** Terms between brackets that need not stand on one line. */
export function enclosed(terms: string[], before: string, after = ''): string[] {
  const size = terms.some((term) => term.includes('\\frac')) ? '\\bigg' : '\\big';
  return terms.map(
    (term, i) => `${i === 0 ? `${before}${size}l[` : ''}${term}${i === terms.length - 1 ? `${size}r]${after}` : ''}`,
  );
}

function fractionalOperator(model: Model): string {
  const name = isCaputo(model) ? 'C' : (model.operator ?? '');
  const initials = /^[A-Z]{1,4}$/.test(name) ? name : (name.match(/\b[A-Za-z]/g) ?? []).slice(0, 4).join('');
  return `{}^{\\mathrm{${initials.toUpperCase()}}}\\!D_t${model.order ? `^{${toTex(model.order)}}` : ''}`;
}

/** A state's equation with the model's own operator, and its noise. */
export function stateSides(model: Model, state: string, ordinary: Sides): Sides {
  const [name, noise] = [nameToTex(state), model.noise?.get(state)];
  const isFractional = kindsOf(model).includes('fractional');
  if (!isFractional && !model.noise) return ordinary;
  const factor = noise?.kind === 'add' ? `\\left(${toTex(noise)}\\right)` : noise && toTex(noise);
  const source = isFractional ? `\\dot{W}_{${name}}` : `dW_{${name}}`;
  const random = noise && !isNumber(noise, 0) ? [`${noise.kind === 'neg' ? '' : '+'}${factor}\\,${source}`] : [];
  return isFractional
    ? { left: `${fractionalOperator(model)}\\,${name}`, terms: [...ordinary.terms, ...random] }
    : { left: `d${name}`, terms: [...enclosed(ordinary.terms, '', '\\,dt'), ...random] };
}

/** The period and the cost, as further equations. */
export function kindSides({ period, cost, controls }: Model): Sides[] {
  const bounds = [...(controls ?? [])].map(
    ([name, [low, high]]) => `\\quad ${toTex(low)} \\le ${nameToTex(name)} \\le ${toTex(high)}`,
  );
  const integral = cost ? enclosed(termsToTex(cost), '\\int_0^{t_f}', `\\,dt${bounds.length > 0 ? ',' : ''}`) : [];
  return [
    ...(period ? [{ left: `\\text{${say`period`}}`, terms: termsToTex(period) }] : []),
    ...(cost ? [{ left: `\\text{${say`cost`}}`, terms: [...integral, ...bounds] }] : []),
  ];
}
