import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { plainNames } from '../../src/formats/plain-names.ts';
import { nameKey } from '../../src/math/names.ts';
import { parseExpression } from '../../src/math/parse.ts';
import { toText } from '../../src/math/print.ts';
import { Scope } from '../../src/math/scope.ts';
import { nameToTex } from '../../src/math/tex.ts';
import { nameToUnicode } from '../../src/math/unicode.ts';
import { auditOf, modelOf, refusalOf, yaml } from '../support/engine.js';

const scopeOf = (...names) => names.reduce((scope, name) => scope.declare(name, 'parameter'), new Scope());
const read = (text, ...names) => toText(parseExpression(text, scopeOf(...names)));

describe.each([
  ['epsilon', 'ϵ', 'ε', '𝜖', '𝜀'],
  ['theta', 'θ', 'ϑ', '𝜃', '𝜗'],
  ['phi', 'ϕ', 'φ', '𝜙', '𝜑'],
  ['rho', 'ρ', 'ϱ', '𝜌', '𝜚'],
  ['kappa', 'κ', 'ϰ', '𝜅', '𝜘'],
  ['sigma', 'σ', 'ς', '𝜎', '𝜍'],
])('the two shapes of %s', (name, plain, variant, plainItalic, variantItalic) => {
  const other = `var${name}`;
  const shapes = [
    [name, `\\${name}`, plain, plainItalic],
    [other, `\\${other}`, variant, variantItalic],
  ];

  test.each(['', '_1', '_h'])('are one name%s while one is declared, and two when both are', (subscript) => {
    const [first, second] = shapes.map((spellings) => spellings.map((spelling) => spelling + subscript));
    for (const declared of [...first, ...second])
      for (const written of [...first, ...second]) expect(read(written, declared)).toBe(declared);
    for (const [i, written] of first.entries())
      expect(read(`${written} - ${second[i]}`, first[0], second[0])).toBe(`${first[0]} - ${second[0]}`);
  });

  test('are each set in their own shape', () => {
    for (const [word, command, character] of shapes) {
      expect([word, command, character].map(nameToTex)).toEqual([command, command, command]);
      expect(nameToUnicode(`${word}_1`)).toBe(`${character}₁`);
      expect(katex.renderToString(nameToTex(`${character}_1`))).toContain(character);
    }
  });
});

test('the micro sign is always mu, and a subscript has shapes too', () => {
  expect(nameKey('µ_h')).toBe(nameKey('μ_h'));
  expect(read('b_\\vartheta', 'b_theta')).toBe('b_theta');
  expect(read('b_{\\vartheta} - b_θ', 'b_theta', 'b_vartheta')).toBe('b_vartheta - b_theta');
});

const sis = (parameters, rate, more) => yaml('x: 0.01', parameters, `x' = 0.6 x (1 - x) - (${rate}) x`, more);
const valuesIn = (model) => model.parameters.map(({ name, value }) => `${name}=${toText(value)}`);

test('a model may declare both shapes, but not one shape twice', () => {
  const model = sis('θ: 0.1, ϑ: 0.05', '\\theta + 2 vartheta');
  expect(auditOf(model, ['R0 = 3.00', 'R0 = 0.6/(θ + 2ϑ)']).claims.map(({ verdict }) => verdict)).toEqual([
    'reproduced',
    'reproduced',
  ]);
  expect([...plainNames(modelOf(model), []).values()]).toEqual(['x', 'theta', 'vartheta']);
  expect([...plainNames(modelOf(sis('ε: 0.1', 'ε')), []).values()]).toEqual(['x', 'epsilon']);
  expect(refusalOf(() => modelOf(sis('vartheta: 0.1, ϑ: 0.05', 'ϑ')))).toContain('already declared');
});

test('a variant or a scenario means the only declared shape, unless the variant declares both', () => {
  const variants = 'variants:\n  a: { parameters: { ϑ: 0.2 } }\n  b: { parameters: { ϑ: 0.2, θ: 0.3 } }\n';
  const model = modelOf(sis('theta: 0.1', 'theta', variants));
  expect(valuesIn(model.variants.get('a'))).toEqual(['theta=0.2']);
  expect(valuesIn(model.variants.get('b'))).toEqual(['theta=0.3', 'ϑ=0.2']);
  expect(model.scope.find('vartheta').name).toBe('theta');
});

test('the argument of a definition may be in the other shape', () => {
  const model = yaml('phi: 0.01', 'b: 0.3', "f(\\varphi) = b \\varphi; \\varphi' = -f(\\varphi)");
  expect(modelOf(model).states.map(({ rate }) => toText(rate))).toEqual(['-f']);
});
