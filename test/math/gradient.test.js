import { expect, it } from 'vitest';
import { readModel, Setting, sourceFile } from '../../src/index.ts';
import { indices } from '../../src/math/collections.ts';

/** A ring of states that all feel one total, with `everyone` of them multiplied by it. */
function ring(size, everyone) {
  const names = indices(size).map((i) => `x_${i}`);
  const equations = names.map((x, i) => {
    const next = names[(i + 1) % size];
    const own = i < everyone ? `${x} ${next}/N - sqrt(${x} + N) + ${next}/(1 + ${x} N)` : `-${x} ${x}`;
    return `  ${x}' = ${own} + exp(-${next}) - ${next}^2 max(${x}, 0.7)\n`;
  });
  const states = names.map((x, i) => `${x}: ${0.2013 + i / size}`);
  const text = `states: { ${states.join(', ')} }\nequations: |\n  N = ${names.join(' + ')}\n${equations.join('')}`;
  return new Setting(readModel(sourceFile('ring.yaml', text)));
}

it.each([
  [45, 3],
  [95, 95],
  [140, 140],
])('the Jacobian of %i states, %i of them dense, is that of finite differences', (size, everyone) => {
  const { ode, initial } = ring(size, everyone);
  const jacobian = new Float64Array(size * size).fill(Number.NaN);
  ode.jacobian(0, initial, jacobian);
  const errors = indices(size).flatMap((j) => {
    const [above, below] = [1e-6, -1e-6].map((shift) => {
      const rates = new Float64Array(size);
      ode.rates(0, initial.with(j, initial[j] + shift), rates);
      return rates;
    });
    return indices(size).map((i) => Math.abs((above[i] - below[i]) / 2e-6 - jacobian[i * size + j]));
  });
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-7);
});
