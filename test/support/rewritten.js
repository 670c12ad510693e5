import { seededRandom } from '../../src/math/random.ts';

// One random model, with its R0 in closed form, and the ways in which people would write the same thing.

export const WAYS = {
  fraction: ['inline', 'derived', 'literal', 'defined'],
  shorthand: [false, true],
  multipliedOut: [false, true],
  proportions: [false, true],
  time: ['day', 'converted', 'week'],
  clock: [false, true],
  shuffled: [false, true],
  longer: [false, true],
};

export const PLAIN = Object.fromEntries(Object.entries(WAYS).map(([name, [first]]) => [name, first]));

export function randomModel(seed) {
  const random = seededRandom(1000 + 7919 * seed);
  const between = (low, high) => Number((low * (high / low) ** random()).toPrecision(6));
  const maybe = (chance, value) => (random() < chance ? value : 0);
  const mu = maybe(0.6, between(1e-4, 0.02));
  const rates = {
    b: between(0.05, 1.2),
    g: between(0.08, 0.4),
    h: maybe(0.6, between(0.08, 0.5)),
    k: maybe(0.6, between(0.1, 0.6)),
    w: maybe(0.4, between(0.002, 0.05)),
    d: mu && maybe(0.4, between(0.002, 0.05)),
    v: mu && maybe(0.3, mu * between(0.1, 2)),
    x: maybe(0.25, between(0.02, 0.3)),
    mu,
  };
  return {
    rates: Object.fromEntries(Object.entries({ ...rates, z: rates.x && between(0.1, 0.6) }).filter(([, rate]) => rate)),
    p: Number(between(0.2, 0.8).toFixed(4)),
    size: Math.round(between(500, 2e6)),
    // A spell of lower contact, for some.
    spell: maybe(0.25, [Math.round(between(5, 40)), Math.round(between(41, 70))]),
    ways: Object.fromEntries(Object.entries(WAYS).map(([name, all]) => [name, all[Math.floor(random() * all.length)]])),
    // A wrong claim about a trajectory takes many runs, so only some models have one.
    isMisstated: seed % 10 === 0,
    order: random,
  };
}

/** The formula for R0, in the model's parameters and as JavaScript. */
export function formulaOf({ rates: { h, k, d, v, x, mu } }, rest = '(1 - p)') {
  const plus = (name, present) => (present ? ` + ${name}` : '');
  const sick = `${x ? '(1 + x/z)' : '1'}/(g${plus('d', d)}${plus('mu', mu)})`;
  const stay = h ? `(p*${sick} + ${rest}/(h${plus('mu', mu)}))` : sick;
  return `b*${stay}${k && mu ? '*k/(k + mu)' : ''}${v ? '*mu/(mu + v)' : ''}`;
}

export function r0Of(model) {
  const values = { ...model.rates, p: model.p };
  return new Function(...Object.keys(values), `return ${formulaOf(model)}`)(...Object.values(values));
}

export function shuffled(items, random) {
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

/** The model as text, with how many people make one unit of a state, and how many days one unit of time. */
export function written(model, ways) {
  const { rates, p, size, spell, order } = model;
  const { h, k, w, d, v, x, mu } = rates;
  const [people, days] = [ways.proportions ? size : 1, ways.time === 'day' ? 1 : 7];
  const [now, over] = [ways.clock ? 'T' : 't', ways.proportions ? '' : '/N'];
  const b = spell ? `if(${now} > ${spell[0] / days}, if(${now} < ${spell[1] / days}, b/3, b), b)` : 'b';
  const sources = ['I', h && 'A', x && 'B'].filter(Boolean);
  const force = `${b}*(${sources.join(' + ')})${over}`;
  const infections = ways.shorthand
    ? ['force*S']
    : ways.multipliedOut
      ? sources.map((source) => `${b}*S*${source}${over}`)
      : [`${force}*S`];
  const rest = ways.fraction === 'inline' ? '(1 - p)' : 'q';
  const onset = k ? ['k*E'] : infections;
  const share = (part) => onset.map((flow) => (h ? `${part}*${flow}` : flow));
  const flows = {
    S: [
      [mu && (ways.proportions ? 'mu' : 'mu*N'), w && 'w*R'],
      [...infections, v && 'v*S'],
    ],
    ...(k && { E: [infections, onset] }),
    I: [share('p'), ['g*I', d && 'd*I']],
    ...(h && { A: [share(rest), ['h*A']] }),
    R: [['g*I', h && 'h*A'], [w && 'w*R']],
    ...(v && { V: [['v*S'], []] }),
  };
  const equations = Object.entries(flows).map(([state, [gains, losses]]) => {
    const terms = (sign, list) => list.filter(Boolean).map((term) => `${sign} ${term}`);
    return `${state}' = ${[...terms('+', gains), ...terms('-', [...losses, mu && `mu*${state}`])].join(' ')}`;
  });
  if (x) equations.push("B' = x*I - z*B");
  if (ways.clock) equations.push("T' = 1");
  const start = { S: size - 60, I: 30, R: 0, [h ? 'A' : 'R']: 20, [k ? 'E' : 'S']: k ? 10 : size - 50 };
  const rate = (value) => (ways.time === 'converted' ? `{ value: ${value}, unit: 1/day }` : value * days);
  const q = { derived: '1 - p', literal: (1 - p).toFixed(4) }[ways.fraction];
  const parameters = [
    ...Object.entries(rates).map(([name, value]) => `${name}: ${rate(value)}`),
    h && `p: ${p}`,
    h && q && `q: ${q}`,
    !ways.proportions && `N: ${size}`,
  ];
  const ordered = ways.shuffled ? shuffled(equations, order) : equations;
  const definitions = [ways.shorthand && `force = ${force}`, h && ways.fraction === 'defined' && 'q = 1 - p'];
  const lines = (list) => list.filter(Boolean).map((line) => `  ${line}`);
  const text = [
    `time: ${days === 1 ? 'day' : 'week'}`,
    'states:',
    ...lines(ordered.map(([state]) => `${state}: ${(start[state] ?? 0) / people}`)),
    'parameters:',
    ...lines(parameters),
    'equations: |',
    ...lines([...definitions, ...ordered]),
  ].join('\n');
  return { text, people, days };
}
