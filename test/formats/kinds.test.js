import { describe, expect, it } from 'vitest';
import { readModel } from '../../src/formats/read-model.ts';
import { toText } from '../../src/math/print.ts';
import { toTex } from '../../src/math/tex.ts';
import { kindsOf } from '../../src/model/kind.ts';
import { inline, withValues } from '../../src/model/model.ts';

const read = (rate, more = '') =>
  readModel({
    name: 'm.yaml',
    text: `states: { I: 1 }\nparameters: { b: 2, tau: 3, period: 7, w: }\nequations: |\n  dI/dt = ${rate}\n${more}`,
  });

describe('a delay', () => {
  it.each([
    ['b I(t - tau)', 'b*I(t - tau)', 'b*I'],
    ['I(t-tau-1) e^{-b tau}', 'I(t - tau - 1)*exp(-b*tau)', 'I*exp(-b*tau)'],
    ['I^2(t - \\tau)', 'I(t - tau)^2', 'I^2'],
    ['b(t - tau)', 'b*(t - tau)', 'b*(t - tau)'],
    ['f(t - tau)\n  f = I cos(t)', 'f(t - tau)', 'I*cos(t - tau)'],
  ])('%s prints as written, and is analysed at the present state', (rate, written, analysed) => {
    const model = read(rate);
    expect(toText(model.states[0].rate)).toBe(written);
    expect(toText(inline(model, model.states[0].rate))).toBe(analysed);
  });

  it('is typeset', () => expect(toTex(read('I(t - tau)').states[0].rate)).toBe('I(t -\\tau)'));
});

describe('the keys of other kinds of model', () => {
  const model = read(
    '-(u + w + b) I',
    `order: 0.9\nnoise: { I: b I }\nperiod: period\ncontrols: { u: [0, 0.9], w: [0, 1], b: [0, tau] }\ncost: I + u^2
variants: { whole: { order: 1 }, other: { states: { X: 1 }, equations: dX/dt = -X } }`,
  );

  it('are kept by scenarios and variants', () => {
    const all = ['fractional', 'stochastic', 'seasonal', 'control'];
    expect(kindsOf(withValues(model, new Map([['b', model.order]])))).toEqual(all);
    expect(kindsOf(model.variants.get('whole'))).toEqual(all.slice(1));
    expect(kindsOf(model.variants.get('other'))).toEqual([]);
  });

  it('make a control its parameter, or nought', () => {
    const values = Object.fromEntries(model.parameters.map(({ name, value }) => [name, toText(value)]));
    expect(values).toMatchObject({ u: '0', w: '0', b: '2' });
  });
});

it.each([
  ['I(t - I)', '', /state-dependent/],
  ['I(t + 1)', '', /negative delay/],
  ['I(t - b + tau)', '', /future/],
  ['\\int_0^1 I(t - s) ds', '', /distributed delay/],
  ['b \\frac{\\partial^2 I}{\\partial x^2}', '', /partial derivative/],
  ['b \\nabla^2 I', '', /partial derivative/],
  ['I\n  ∂I/∂t + ∂I/∂a = -I', '', /partial derivative/],
  ['I', 'order: 1.2', /order is 1.2/],
  ['I', 'order: I', /order that varies/],
  ['I', 'period: 0', /not positive/],
  ['I', 'noise: { b: 1 }', /not a state/],
  ['I', 'controls: { u: [1, 0] }', /wrong order/],
  ['I', 'controls: { u: 1 }', /two bounds/],
  ['I', 'controls: { I: [0, 1] }', /already declared/],
  ['I', 'cost: I(t - 1)', /only an equation or a definition/],
])('refuses %s with "%s"', (rate, more, message) => expect(() => read(rate, more)).toThrow(message));
