import { expect } from 'vitest';
import { caseText } from '../../bench/families.mjs';
import {
  analyze,
  auditCase,
  filesInMemory,
  InputError,
  readCase,
  readModel,
  Setting,
  sourceFile,
} from '../../src/index.ts';

export const modelOf = (text, ...others) => readModel(sourceFile('model.yaml', text), filesInMemory(others));
export const settingOf = (text) => new Setting(modelOf(text));
export const analysisOf = (text) => analyze(settingOf(text));
export const caseOf = (text) => readCase(sourceFile('case.md', text));
export const auditOf = (model, claims = [], more = '') => auditCase(caseOf(caseText(model, claims, more)));
export const claimOf = (model, says, more) => auditOf(model, [says], more).claims[0];

/** A model file from its three parts. Equations are apart by semicolons. */
export function yaml(states, parameters, equations, more = '') {
  return `states: { ${states} }\nparameters: { ${parameters} }\nequations: |\n${equations
    .split('; ')
    .map((line) => `  ${line}\n`)
    .join('')}${more}`;
}

export const SIR = "S' = mu N - beta S I/N - mu S; I' = beta S I/N - (gamma + mu) I; R' = gamma I - mu R";
export const sir = (
  parameters = 'N: 1000, beta: 0.4, gamma: 0.125, mu: 0.012',
  states = 'S: 990, I: 10, R: 0',
  more = '',
) => yaml(states, parameters, SIR, more);
export const CLOSED_SIR = yaml(
  'S: 990, I: 10, R: 0',
  'N: 1000, beta: 0.5, gamma: 0.2',
  "S' = -beta S I/N; I' = beta S I/N - gamma I; R' = gamma I",
);

export function expectNear(got, wanted, relative = 1e-8) {
  expect(Math.abs(got - wanted), `${got} against ${wanted}`).toBeLessThanOrEqual(relative * Math.abs(wanted) + 1e-300);
}

/** The input error that some reading ends in, as a terminal shows it. */
export function refusalOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error.describe();
    throw error;
  }
  throw new Error('The input was accepted');
}
