// Models that between them hold every kind, every function, and names and words that could pass for code.
import { FUNCTIONS } from '../../src/math/functions.ts';
import { sir, yaml } from './engine.js';

const SPECIAL = /^(min|max|if|and|or|not|lt|le|gt|ge|eq|ne|chain|pi|acosh|factorial|\(delay\))$/;
const UNARY = [...FUNCTIONS.keys()].filter((name) => !SPECIAL.test(name));

/** A model with a state for each right side. */
const integrals = (sides, parameters) =>
  yaml(sides.map((_, i) => `y_${i}: 0`).join(', '), parameters, sides.map((side, i) => `y_${i}' = ${side}`).join('; '));

const NAMES = [
  ...'lambda lambda_ in T F c gamma np p state past float rounded time pi NA TRUE None function list with environment'.split(
    ' ',
  ),
  ...[
    'ifelse',
    'STATES',
    'S_init',
    'S_star',
    'S^*',
    "beta'",
    'beta_prime',
    '\\hat{beta}',
    'β_1',
    'é',
    'è',
    '病',
    '_x',
    'k_{1,2}',
  ],
];

export const TRAP = 'print("run")\r\ncat("run") \u2028 coding: utf-7 """ \\input{x} ^^5cinput $ % & # } \\ 疫 é ≥ β';

const names = (asStates) => ({
  name: 'coding=utf-7',
  at: TRAP,
  states: {
    S: { initial: 1, label: TRAP, unit: 'person', at: TRAP },
    ...(asStates && Object.fromEntries(NAMES.map((name, i) => [name, i + 1]))),
  },
  parameters: asStates ? {} : Object.fromEntries(NAMES.map((name, i) => [name, { value: i + 1, label: `[${TRAP}` }])),
  equations: [
    `dS/dt = ${NAMES.map((name, i) => `(${name})/${i + 2}`).join(' + ')} - exp(0.1) S(t - 1)/10 - S + if(t < 3, 1, 0)`,
    ...(asStates ? NAMES.map((name, i) => `\\frac{d ${name}}{dt} = -(${name})/${i + 2}`) : []),
  ].join('\n'),
});

export const MODELS = {
  'units, and values that need others': yaml(
    'S: N - I, I: 10, R: {}, A: { assume: 5 }',
    `beta: R_e * gamma, R_e: 2.50, N: 1000, gamma: { value: 1, unit: 1/week }, L: { value: 2, unit: year },
  mu: { value: 1/L, unit: 1/year }, k: { assume: 3, unit: 1/month }, share: 8.5%, unused: {}`,
    "force = beta I/all; all = S + I + R; S' = mu N - force S - mu S; I' = force S - (gamma + mu) I; R' = gamma I - mu R; A' = share I - k A + I(0)",
    'totals: { N: S + I + R }',
  ),
  'functions and precedence': integrals(
    [
      ...UNARY.map((name) => `${name}(0.2 + t/50)`),
      ...['acosh(2 + t)', 'factorial(b) pi', '-a^b', '(-a)^b', 'a^b^c', '(a^b)^c', 'a^(-b)', 'a - (b - c)', 'a/(b*c)'],
      ...['a/b/c', '-(a + b)*(-c)', '2^70', '10^(-3)', '007 + 1e3', 'min(t, a, 9)', 'max(t - 5, 0)', 'abs(t - 7)'],
      ...['if(t > 2, if(t >= 4, 1, 2), 3)^2', 'if(a == 2, 1, 0) + if(a != 2, 5, 7)', 'if(2 < t < 4, 1, 0)'],
    ],
    'a: 2, b: 3, c: 0.5',
  ),
  'short pulses': yaml(
    'x: 0, y: 0, z: 0, w: 0, clock: 0',
    'on: 11.3',
    `x' = if(t > on, if(t < on + 0.001, 1000, 0), 0); y' = if(t - 7 floor(t/7) < 0.002, 500, 0); z' = exp(-((t - 17.1)/0.002)^2); w' = if(abs(clock - 5.13) < 0.001, 1, 0); clock' = 1`,
  ),
  events: sir(
    'N: 1000, beta: 0.4, gamma: 0.125, mu: 0.012, day: 12.3',
    undefined,
    `definitions: { half: S/2 }
events:
  - { time: 0, set: { I: 20 } }
  - { time: day, set: { S: half, R: R + half } }
  - { time: day, set: { S: half } }
  - { time: 30, set: { I: 0 } }`,
  ),
  delays: yaml(
    'S: 990, I: 10, R: 0',
    'beta: 0.0005, tau: 2.5, none: 0',
    "new = beta (1 + 0.2 sin(t)) S I; S' = 20 - new - 0.02 S + 0.03 I(t - 7); I' = new(t - tau) - 0.12 I(t - none); R' = 0.1 I - 0.03 I(t - 7)",
    'events: [{ time: 15, set: { I: I/2 } }]',
  ),
  'a fractional order': sir('N: 1000, beta: 0.9, gamma: 0.125, mu: 0.012, alpha: 0.8', undefined, 'order: alpha'),
  'a fractional order with a delay, a step and a fast rate': yaml(
    'x: 0.1, y: 0',
    'r: 0.3',
    "x' = if(t < 10.1, r, r/2) x (1 - x(t - 2)); y' = 500 (x - y)",
    'order: 0.7',
  ),
  'noise, seasons and a control': yaml(
    'S: 990, I: 10',
    'beta: 0.0005, sigma: 0.05',
    "S' = 10 - (1 - u) beta (1 + 0.3 cos(2 pi t/12)) S I - 0.01 S; I' = (1 - u) beta (1 + 0.3 cos(2 pi t/12)) S I - 0.2 I",
    'noise: { I: sigma I }\nperiod: 12\ncontrols: { u: [0, 0.9] }\ncost: I + u^2',
  ),
  groups: `groups: { "i, j": [child, adult] }
states: { S_i: N_i - I_i, I_i: [0, 10] }
parameters: { beta: 0.05, N_i: [2000, 8000], c_ij: [[12, 4], [1, 9]] }
equations: |
  lambda_i = beta sum(j, c_ij I_j/N_j)
  dS_i/dt = -lambda_i S_i
  dI_i/dt = lambda_i S_i - 0.2 I_i`,
  'an infection that all but dies out, and returns': yaml(
    'S: 0, E: 0, I: 1',
    'beta: 1.4, gamma: 14',
    "S' = 1 - beta S I; E' = beta S I - 50 E; I' = 50 E - gamma I",
  ),
  'one state with a switch on itself': yaml('x: 0.1', 'r: 0.3', "x' = if(x < 0.5, r, r/3) x (1 - x)"),
  'awkward names of parameters': JSON.stringify(names(false)),
  'awkward names of states': JSON.stringify(names(true)),
};
