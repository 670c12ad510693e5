import { describe, expect, test } from 'vitest';
import { snippetOf } from '../../src/math/input-error.ts';
import { parseExpression } from '../../src/math/parse.ts';
import { toText } from '../../src/math/print.ts';
import { Scope } from '../../src/math/scope.ts';
import { readStatements } from '../../src/math/statements.ts';
import { modelOf, refusalOf, yaml } from '../support/engine.js';

function scopeOf(decimal, extra = []) {
  const scope = new Scope(decimal);
  for (const name of ['S', 'I', 'S_h', 'I^{sym}', 'V^*']) scope.declare(name, 'state');
  for (const name of [
    'beta',
    "beta'",
    'mu_h',
    'epsilon',
    'gamma',
    'a',
    'b',
    'c',
    'N',
    '\\hat{\\chi}',
    'beta_1',
    ...extra,
  ])
    scope.declare(name, 'parameter');
  return scope.declare('lambda', 'definition');
}
const read = (text, decimal = 'point', extra = []) => toText(parseExpression(text, scopeOf(decimal, extra)));

describe('one meaning, many spellings', () => {
  test.each([
    [
      'mu_h*S_h',
      ['mu_h S_h', '\\mu_hS_h', '\\mu_{h} \\cdot S_{\\text{h}}', 'μ_h·S_h(t)', 'µₕ × Sₕ', '\\mu_\\mathrm{h}\\,S_h'],
    ],
    ['beta*S*I/N', ['\\frac{\\beta SI}{N}', 'βSI/N', '{\\beta S I \\over N}', '\\dfrac{\\beta S(t)I(t)}{N}']],
    ['epsilon*(1 - a)', ['\\varepsilon\\left(1-a\\right)', 'ϵ[1 − a]', 'ε\\big\\{1–a\\big\\}']],
    ["beta'*I^{sym}", ["\\beta' I^{sym}", '\\beta^{\\prime}I^\\text{sym}', 'β′ I^sym']],
    ['\\hat{\\chi}*V^*^2', ['\\hat\\chi V^{*2}', 'χ̂ (V^*)^2', '\\widehat{\\chi}{V^{\\ast}}^{2}']],
    ['beta_1*S^2', ['β₁S²', '\\beta_1S^{2}', 'beta_1 * S**2']],
    ['exp(-a*t)', ['e^{-at}', '\\exp(-a t)', '\\mathrm{e}^{-at}']],
    ['lambda*S', ['\\lambda(t) S', '\\lambda(I)S']],
    ['S*(1 - a)', ['S(1-a)', 'S〖1-a〗']],
    ['S/N*I', ['\\frac SN I', '\\frac{S}NI']],
    [
      'a*S - b',
      ['\\underbrace{a S}_{\\text{in, out}} - \\overbrace{b}^\\text{x}', '\\textcolor{red}{a S} - \\boxed{b}'],
    ],
    ['3.0e-4', ['3.0 × 10^-4', '3.0\\times10^{-4}', '3.0E-4', '3.0 · 10⁻⁴']],
    ['1/2*S', ['\\frac12 S', '(1/2) S']],
    ['if(t < 30, a, b)', ['\\begin{cases} a & \\text{if } t < 30 \\\\ b & \\text{otherwise} \\end{cases}']],
  ])('%s', (meaning, spellings) => {
    for (const spelling of spellings) expect(read(spelling), spelling).toBe(meaning);
  });

  test('a declared name wins over a product, a constant and a function', () => {
    expect(read('SI + e^a + pi + exp(1 - a)', 'point', ['SI', 'e', 'pi', 'exp'])).toBe('SI + e^a + pi + exp*(1 - a)');
    expect(parseExpression('pi', scopeOf()).kind).toBe('call');
  });

  test('numbers keep their printed digits', () => {
    const printed = (text, decimal) => parseExpression(text, scopeOf(decimal));
    expect(printed('0.20')).toMatchObject({ value: 0.2, printed: { step: 0.01, digits: 2, whole: false } });
    expect(printed('8.99%')).toMatchObject({ value: 0.0899, printed: { step: 0.0001 } });
    expect(printed('176.951,57', 'comma').value).toBe(176951.57);
    expect(printed('769.880', 'comma')).toMatchObject({ value: 769880, printed: { whole: true } });
  });
});

describe('what is never guessed', () => {
  test.each([
    ['a/b c', /ambiguous[\s\S]*\(a\/b\) c or a\/\(b c\)/],
    ['a/bc', /ambiguous/],
    ['√ab', /ambiguous/],
    ['I(t - 5)', /delay/],
    ['gama I', /Did you mean "gamma"/],
    ['0,75 S', /decimal/],
    ['(a + b', /"\(" is never closed/],
    ['a dW', /noise/],
    ['a \\dot{S}', /derivative/],
    ['\\int S', /not supported/],
    ['1 000', /two numbers/],
    [`${'('.repeat(5000)}a`, /nested/],
  ])('refusal %#', (text, message) => expect(refusalOf(() => read(text))).toMatch(message));

  test('a run that splits two ways names both', () => {
    expect(refusalOf(() => read('abc', 'point', ['ab', 'bc']))).toMatch(/ab·c or a·bc/);
  });

  test('a point is not taken for a decimal mark beside commas', () => {
    expect(refusalOf(() => read('0.75', 'comma'))).toMatch(/decimal/);
  });
});

describe('equations', () => {
  const lefts = (text) => readStatements(snippetOf(text), 'point').map(({ form, name }) => `${form} ${name}`);

  test.each([
    'dS/dt',
    'dS(t)/dt',
    '\\dot S',
    '\\dot{S}(t)',
    'Ṡ',
    'dSdt',
    '(dS(t))/dt',
    'D_t S',
    '\\partial_{t} S',
    '(2.1a) dS/dt',
    '\\frac{dS}{dt}',
    '\\frac{\\mathrm{d}}{\\mathrm{d}t}S',
    '\\dv{S}{t}',
    '\\frac{\\partial S}{\\partial t}',
  ])('%s is a derivative', (left) => {
    expect(lefts(`${left} = 1`)).toEqual(['derivative S']);
  });

  test('a stack of equations from Word is read', () => {
    expect(lefts('{█(dS/dt=-a(b+c)@dI/dt=(c))┤')).toEqual(['derivative S', 'derivative I']);
  });

  test('a definition written as a function takes only its own arguments', () => {
    const using = (term) => () => modelOf(yaml('S: 1, I: 1', 'a: 1', `S' = -${term}; I' = 0; f(I, t) = a I`));
    expect(toText(using('f(I) S')().states[0].rate)).toBe('-f*S');
    for (const term of ['f(S)', 'f(2 I)']) expect(refusalOf(using(term))).toMatch(/is not f\(I\)/);
  });

  test('an initial value among them is sent to its place', () => {
    expect(refusalOf(() => modelOf(yaml('S: 1', 'a: 1', "S' = -a S, S(0) = 5")))).toMatch(/Move it under states/);
  });

  test('labels, comments and continued lines fall away', () => {
    const text =
      "\\begin{align}\n\\dot S &= -a \\nonumber \\\\ % note\n &\\quad - b, \\label{x} \\\\[2mm]\nI' &= c. \\quad (2)\n\\end{align}";
    expect(
      readStatements(snippetOf(text), 'point').map(({ right }) => right.map((glyph) => glyph.text).join('')),
    ).toEqual(['-a-b', 'c']);
  });

  test.each([
    ['D^\\alpha S = -S', /fractional/],
    ['\\frac{d^{\\alpha}S}{dt^{\\alpha}} = -S', /fractional/],
    ['{}^{C}D_t^{\\alpha} S(t) = -S', /fractional/],
    ['dS = -a S dt + b S dW', /noise/],
    ['S(t+1) = a S', /difference equation/],
    ['S_{n+1} = a S', /difference equation/],
    ["S'' = -S", /second derivative/],
  ])('%s is refused by name', (text, message) => expect(refusalOf(() => lefts(text))).toMatch(message));
});
