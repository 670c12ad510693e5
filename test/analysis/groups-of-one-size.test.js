import { expect, it } from 'vitest';
import { tiesOf } from '../../src/analysis/vary.ts';
import { readModel, Setting, sourceFile } from '../../src/index.ts';

it('ties each of two closed groups of one size to its own parameter', () => {
  const text = `groups: { i: 2 }
states: { S_i: 1990, I_i: 10 }
parameters: { N_i: 2000, b: 0.3, g: 0.1 }
equations: |
  S_i' = -b S_i (I_1/N_1 + I_2/N_2) + g I_i
  I_i' = b S_i (I_1/N_1 + I_2/N_2) - g I_i`;
  const ties = tiesOf(new Setting(readModel(sourceFile('m.yaml', text))));
  expect(ties.map(({ parameter, free }) => `${parameter} ${free}`).sort()).toEqual(['N_1 0', 'N_2 1']);
});
