/** The one text for a verdict, a cause or a rule, shown by `epiaudit explain` and on the reference page. */
export interface Explanation {
  id: string;
  summary: string;
  /** When it can mislead. */
  falseAlarms: string;
  /** A case that shows it. The tests run every one. */
  example: string;
}

interface Parts {
  states?: string;
  parameters?: string;
  equations?: string[];
  /** Further lines of the model. */
  model?: string;
  /** Further lines of the case. */
  more?: string;
  says?: string[];
}

export const SIR_EQUATIONS = [
  'dS/dt = mu N - beta S I/N - mu S',
  'dI/dt = beta S I/N - (gamma + mu) I',
  'dR/dt = gamma I - mu R',
];

/** A small case file: an SIR model with births, whose R0 is 2.91971, unless parts of it are replaced. */
export function exampleCase(parts: Parts): string {
  const {
    states = 'S: 990, I: 10, R: 0',
    parameters = 'N: 1000, beta: 0.4, gamma: 0.125, mu: 0.012',
    equations = SIR_EQUATIONS,
  } = parts;
  return [
    '---',
    'title: Example',
    'model:',
    `  states: { ${states} }`,
    `  parameters: { ${parameters} }`,
    '  equations: |',
    ...equations.map((equation) => `    ${equation}`),
    ...(parts.model ? [`  ${parts.model}`] : []),
    'until: 100',
    ...(parts.more ? [parts.more] : []),
    ...(parts.says ? ['claims:', ...parts.says.map((says) => `  - says: ${says}`)] : []),
    '---',
    '',
  ].join('\n');
}
