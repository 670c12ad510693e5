import { phrase } from '../language/say.ts';
import { type Explanation, exampleCase } from './explanation.ts';

export const VERDICT_EXPLANATIONS: Explanation[] = [
  {
    id: 'reproduced',
    summary: phrase(
      'The computed value rounds or truncates to the printed digits, or agrees to one part in a million. A formula agrees at random values of the parameters.',
    ),
    falseAlarms: phrase(
      'A value with few digits is easy to reproduce. The verdict says that the paper agrees with itself, and not that the model fits the disease.',
    ),
    example: exampleCase({ says: ['R0 = 2.92'] }),
  },
  {
    id: 'approximate',
    summary: phrase(
      'The value is not reproduced, but the rounding of the printed inputs explains it, or the claim says ≈ and is within 5%. A formula differs from R0 but has the same threshold.',
    ),
    falseAlarms: phrase('A small slip can hide inside the rounding of inputs that have few digits.'),
    example: exampleCase({ says: ['R0 = 2.925'] }),
  },
  {
    id: 'contradicted',
    summary: phrase(
      'The printed equations and values do not give the claim. Its impact is on the conclusion when R0 lands on the other side of 1 or a claim of stability or existence fails, and otherwise on the value.',
    ),
    falseAlarms: phrase(
      'The slip may be in the transcription, or in the printed equations and not in the work behind them. Check both before you tell anyone.',
    ),
    example: exampleCase({ says: ['R0 = 0.76'] }),
  },
  {
    id: 'undetermined',
    summary: phrase(
      'The claim depends on an input that the paper does not give, or could not be computed reliably. The message says which, and for what values the claim would hold.',
    ),
    falseAlarms: phrase('It is no criticism of the claim, which may well be right.'),
    example: exampleCase({ states: 'S: 990, I: {}, R: 0', says: ['peak(I) > 350'] }),
  },
];

/** Conventions and allowances that a verdict can carry as a note. */
export const NOTE_EXPLANATIONS: Explanation[] = [
  {
    id: 'truncated',
    summary: phrase('The printed digits are cut off, not rounded.'),
    falseAlarms: phrase('It lets an error of one in the last digit pass.'),
    example: exampleCase({ says: ['R0 = 2.91'] }),
  },
  {
    id: 'per-cycle',
    summary: phrase(
      'In a host–vector model the paper counts a whole cycle from host to vector to host, which is the square of R0.',
    ),
    falseAlarms: phrase('A square root that was forgotten looks the same.'),
    example: exampleCase({
      states: 'x: 0.01, y: 0',
      parameters: 'a: 0.3, b: 0.2, r: 0.1, m: 0.1',
      equations: ['dx/dt = a y (1 - x) - r x', 'dy/dt = b x (1 - y) - m y'],
      says: ['R0 = 6.00'],
    }),
  },
  {
    id: 'at-initial-state',
    summary: phrase(
      'In a closed population the paper takes R0 at the initial susceptibles, and not with everyone susceptible.',
    ),
    falseAlarms: phrase(
      'With many immune at the start, that number is usually called the effective reproduction number.',
    ),
    example: exampleCase({
      parameters: 'beta: 0.0004, gamma: 0.1',
      equations: ['dS/dt = -beta S I', 'dI/dt = beta S I - gamma I', 'dR/dt = gamma I'],
      says: ['R0 = 3.96'],
    }),
  },
  {
    id: 'same-threshold',
    summary: phrase(
      'A formula differs from R0 but crosses 1 exactly where R0 does, or a value follows from such a formula, or from counting infected births, shedding or relapse the other way. Which terms count as new infections is a convention.',
    ),
    falseAlarms: phrase(
      'Such a formula tells rightly whether the disease spreads, but need not count the cases that one case causes.',
    ),
    example: exampleCase({ says: ['R0 = (beta - mu)/gamma'] }),
  },
  {
    id: 'rounded-inputs',
    summary: phrase('Inputs that print as the paper prints them can give the claim.'),
    falseAlarms: phrase('Mark an input "exact: true" if it was not rounded.'),
    example: exampleCase({ says: ['R0 = 2.925'] }),
  },
  {
    id: 'round-number',
    summary: phrase('A whole number that ends in zeros is the computed value rounded off, within 5%.'),
    falseAlarms: phrase('The zeros may have been meant exactly.'),
    example: exampleCase({ parameters: 'N: 1000, beta: 0.4, gamma: 1/8, mu: 3/250', says: ['endemic(S) = 340'] }),
  },
  {
    id: 'within-5-percent',
    summary: phrase('The claim says ≈, and is within 5%.'),
    falseAlarms: phrase('The paper may mean ≈ more loosely or more strictly.'),
    example: exampleCase({ says: ['R0 ≈ 3.00'] }),
  },
  {
    id: 'unconfirmed-reading',
    summary: phrase(
      'In an unreviewed draft, the claim does not match, but our reading of the paper has not proved itself. Both values are shown as worth a look.',
    ),
    falseAlarms: phrase(
      'It also holds back real errors. Check the draft against the paper, then remove "unreviewed: true".',
    ),
    example: exampleCase({
      says: ['R0 = 0.76'],
      more: 'unreviewed: true\nreading: { alternatives: [The paper prints two tables of values.] }',
    }),
  },
  {
    id: 'time-averaged',
    summary: phrase(
      'In a seasonal model the paper takes R0 from the rates averaged over a period. The periodic R0 is shown beside it.',
    ),
    falseAlarms: phrase('The two can lie on different sides of 1, and only the periodic one is a threshold.'),
    example: exampleCase({
      states: 'S: 0.99, E: 0, I: 0.01',
      parameters: 'b: 0.05, s: 0.02, g: 0.02, mu: 0.005',
      equations: [
        'beta = b (1 + cos(2 pi t/365))',
        'dS/dt = mu - beta S I - mu S',
        'dE/dt = beta S I - (s + mu) E',
        'dI/dt = s E - (g + mu) I',
      ],
      model: 'period: 365',
      says: ['R0 = 1.600'],
    }),
  },
  {
    id: 'reordered',
    summary: phrase(
      'A matrix is printed transposed, with its states in another order, or for some of the states alone.',
    ),
    falseAlarms: phrase('A transpose that was not meant looks the same. It leaves the eigenvalues as they are.'),
    example: exampleCase({ says: [`'jacobian(dfe) = [[-mu, 0, 0], [-beta, beta - gamma - mu, gamma], [0, 0, -mu]]'`] }),
  },
  {
    id: 'opposite-sign',
    summary: phrase(
      'V is printed so that the Jacobian is F + V, or the control problem is stated as one of maximising.',
    ),
    falseAlarms: phrase('With one infected state, a sign that was lost looks the same.'),
    example: exampleCase({ says: [`'V = [[-gamma - mu]]'`] }),
  },
  {
    id: 'constant-total',
    summary: phrase('The paper differentiates with a total such as N = S + I + R taken as a constant.'),
    falseAlarms: phrase('Where the total does change, what follows from those derivatives may be wrong.'),
    example: exampleCase({
      states: 'S: 990, I: 10',
      parameters: 'Lambda: 20, beta: 0.4, mu: 0.02, delta: 0.1',
      equations: ['N = S + I', 'dS/dt = Lambda - beta S I/N - mu S', 'dI/dt = beta S I/N - (delta + mu) I'],
      says: [`'jacobian(endemic) = [[-beta I/N - mu, -beta S/N], [beta I/N, 0]]'`],
    }),
  },
  {
    id: 'finite-difference',
    summary: phrase(
      'A sensitivity index is exactly a whole number or a half, and is printed just off it, as 0.99 is for 1. Finite differences give such values.',
    ),
    falseAlarms: phrase('It lets an error of about 1% in such an index pass.'),
    example: exampleCase({ says: [`'sensitivity(R0, beta) = 0.99'`] }),
  },
  {
    id: 'whole-range',
    summary: phrase('The claim depends on a missing input, and holds wherever in its stated range that input lies.'),
    falseAlarms: phrase('The range is sampled, not proved.'),
    example: exampleCase({ states: 'S: 990, I: { range: [1, 20] }, R: 0', says: ['peak(I) > 100'] }),
  },
];
