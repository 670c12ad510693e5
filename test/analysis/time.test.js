import { describe, expect, test } from 'vitest';
import { simulate } from '../../src/analysis/simulation.ts';
import { measure } from '../../src/audit/measure.ts';
import { call, num, sym } from '../../src/math/expression.ts';
import { seededRandom } from '../../src/math/random.ts';
import { Doubt, unlessDoubted } from '../../src/solver/doubt.ts';
import { expectNear, settingOf, yaml } from '../support/engine.js';

const quantity = (name, of, ...times) => call(name, sym(of), ...times.map(num));
const read = (text, expr, until, route) => measure(expr, { setting: settingOf(text), until, route });

function expectBothRoutes(text, expr, until, wanted, relative = 1e-6) {
  for (const route of [undefined, 'second']) expectNear(read(text, expr, until, route), wanted, relative);
}

const sir = (contact, states = 'S: 990, I: 10, R: 0') =>
  yaml(states, 'N: 1000, g: 0.2', `b = ${contact}; S' = -b S I/N; I' = b S I/N - g I; R' = g I`);
const sis = (contact) =>
  yaml('S: 990, I: 10, T: 0', 'N: 1000, g: 0.2', `b = ${contact}; T' = 1; S' = -b S I/N + g I; I' = b S I/N - g I`);
/** The peak of an SIR epidemic that starts at S and I, with the threshold of S at `critical`. */
const peakFrom = (S, I, critical) => S + I - critical * (1 + Math.log(S / critical));

describe('a short pulse', () => {
  const w = 0.01;
  const PULSES = [
    ['if((x - c) (x - c - w) < 0, 1, 0)', w],
    ['if(abs(x - c) < w, 1, 0)', 2 * w],
    ['if(x > c, if(x < c + w, 1, 0), 0)', w],
    ['if(exp(-((x - c)/w)^2) > 0.5, 1, 0)', 2 * w * Math.sqrt(Math.LN2)],
    ['max(0, 1 - abs(x - c)/w)', w],
    ['min(max(0, x - c), max(0, c + w - x))', (w * w) / 4],
    ['exp(-((x - c)/w)^2)', w * Math.sqrt(Math.PI)],
    ['((x - c)/w)^2 exp(-((x - c)/w)^2)', (w * Math.sqrt(Math.PI)) / 2],
  ];
  const CLOCKS = [
    ['time', 't', "T' = 1"],
    ['a clock', 'T', "T' = 1"],
    ['a clock in another unit', '(365 T)', "T' = 1/365"],
    ['a state that keeps time', '(T + 10)', "T' = if(t > 10, 1, 0)"],
  ];
  const random = seededRandom(7);

  describe.each(CLOCKS)('in %s', (_name, variable, clock) => {
    test.each(PULSES)('%s has its area', (pulse, area) => {
      const equations = `${clock}; y' = ${pulse.replace(/\bx\b/g, variable)}`;
      const text = yaml('y: 0, T: 0', `w: ${w}, c: ${(100 + 800 * random()).toFixed(3)}`, equations);
      expectBothRoutes(text, quantity('at', 'y', 5000), 5000, area, 1e-5);
    });
  });

  test.each([
    ['if(t - 7 floor(t/7) < 0.001, 1, 0)', 0.1],
    ['if(cos(2 pi (t - 1)/7) > cos(0.001 pi/7), 1, 0)', 0.1],
    ['floor(t/500) - floor(t/500.01)', 0.01],
    ['if(floor(100 t) == 20300, 1, 0)', 0.01],
    ['tanh(500 (t - 203)) - tanh(500 (t - 203.01))', 0.02],
    ['if(t^2 - 407 t + 41412 < 0, 1, 0)', 1],
  ])('%s has its area', (pulse, area) => {
    expectBothRoutes(yaml('y: 0', 'a: 1', `y' = a (${pulse})`), quantity('at', 'y', 700), 700, area);
  });

  test('on a decaying state lasts as long as the state is within it', () => {
    const text = yaml('x: 1000, y: 0', 'k: 0.1', "x' = -k x; y' = if((x - 500) (x - 500.01) < 0, 1, 0)");
    expectBothRoutes(text, quantity('at', 'y', 100), 100, 10 * Math.log(500.01 / 500), 1e-5);
  });

  test('seeds an epidemic that starts with nobody infected', () => {
    const text = yaml(
      'S: 1000, I: 0, R: 0',
      'N: 1000, b: 0.5, g: 0.2',
      "m = if(abs(t - 300) < 0.00001, 50, 0); S' = -b S I/N - m S; I' = b S I/N + m S - g I; R' = g I",
    );
    const S = 1000 * Math.exp(-0.001);
    for (const until of [3650, undefined])
      expectBothRoutes(text, quantity('peak', 'I'), until, peakFrom(S, 1000 - S, 400));
  });

  test('in a claim alone is seen', () => {
    const text = yaml('x: 1', 'k: 0.001', "x' = -k x; seen = if(abs(t - 200) < 0.001, x, 0)");
    expectBothRoutes(text, quantity('peak', 'seen'), 1000, Math.exp(-0.2), 1e-5);
  });
});

test('an infection is followed through a deep trough and past a switch', () => {
  const text = yaml('S: 1, I: 1', 'a: 1', "S' = 0; I' = a if(t < 200, -1, 1) S I", 'infected: [I]\n');
  expectBothRoutes(text, quantity('at', 'I', 400), 400, 1, 1e-5);
});

describe('a switch on a state', () => {
  test.each(['S > 0', 'S >= 0', '0 < S/1000'])('stops a constant flow at %s', (condition) => {
    const text = yaml('S: 1000, V: 0', 'w: 30, k: 0.01', `u = if(${condition}, w, 0); S' = -u - k S; V' = u`);
    const doses = 3000 * Math.log(4 / 3);
    expectBothRoutes(text, quantity('at', 'V', 200), 200, doses);
    expectBothRoutes(text, quantity('limit', 'V'), 200, doses);
    expect(read(text, quantity('at', 'u', 200), 200)).toBe(0);
    expect(read(text, quantity('trough', 'S'), 200)).toBeCloseTo(0, 9);
  });

  test('holds two groups at zero, and gives each what flows in', () => {
    const text = yaml(
      'A: 100, B: 300, V: 0',
      'w: 20',
      "u = if(A > 0, w, 0); v = if(B > 0, w, 0); A' = 2 - u; B' = 5 - v; V' = u + v",
    );
    expectBothRoutes(text, quantity('at', 'V', 100), 100, 1100);
    expectBothRoutes(text, quantity('at', 'v', 100), 100, 5);
  });

  test.each(['if(I > 50, 0.1, 0.5)', 'if(I/(S + I + R) <= 0.05, 0.5, 0.1)', 'if(I^2 > 2500, 0.1, 0.5)'])(
    'slides along %s until the epidemic falls by itself',
    (contact) => {
      const text = sir(contact);
      expectBothRoutes(text, quantity('peak', 'I'), 300, 50);
      const [early, late] = [20, 30].map((time) => read(text, quantity('at', 'S', time), 300));
      expectNear(early - late, 0.2 * 50 * 10, 1e-6);
      expectBothRoutes(text, quantity('at', 'b', 30), 300, 200 / late);
      // It lets go at S = 400, and the final size follows from there.
      const final = read(text, quantity('limit', 'S'), 300);
      expectNear(final - 400 * Math.log(final), 450 - 400 * Math.log(400), 1e-7);
      for (const [, S, I, R] of simulate(settingOf(text), 300, 7)) expectNear(S + I + R, 1000);
    },
  );

  test('is one switch when it is written in two ways', () => {
    const text = yaml(
      'S: 990, I: 10',
      'N: 1000, g: 0.2',
      "S' = g I - if(I > 50, 0.1, 0.5) S I/N; I' = if(I/N <= 0.05, 0.5, 0.1) S I/N - g I",
    );
    expectBothRoutes(text, quantity('limit', 'S'), 100, 950);
  });

  test('that acts through the exposed comes to rest on its threshold', () => {
    const text = yaml(
      'S: 990, E: 0, I: 10',
      'N: 1000, g: 0.2, k: 0.4',
      "b = if(I > 50, 0.1, 0.5); S' = g I - b S I/N; E' = b S I/N - k E; I' = k E - g I",
    );
    expectBothRoutes(text, quantity('at', 'S', 300), 300, 925);
    expect(() => read(text, quantity('at', 'b', 300), 300)).toThrow(Doubt);
  });

  test('gives no extreme that depends on how the sides are mixed', () => {
    expect(() => read(sir('if(I > 50, 0.1, 0.5)'), quantity('trough', 'b'), 300)).toThrow(/stays on its threshold/);
  });

  test('may guard a branch that has no value beyond it', () => {
    const text = yaml('x: 4, y: 0', 'a: 1', "x' = -a; y' = if(x > 0, sqrt(x), 0)");
    expectBothRoutes(text, quantity('at', 'y', 10), 10, 16 / 3);
  });
});

describe('a limit', () => {
  test.each([
    '0.5 - 0.25/(1 + exp(-(t - 2000)/10))',
    '0.5 - 0.25 exp((T - 2000)/10)/(1 + exp((T - 2000)/10))',
    '0.375 - 0.125 tanh((T - 50000)/3)',
    '0.5 - 0.25 t/(t + 300)',
    'if(T < 3000, 0.5, 0.25)',
    'max(0.25, 0.5 - t/10000)',
    'if(t < 500, 0.5 + 0.1 sin(t), 0.25)',
  ])('waits for %s', (contact) => expectBothRoutes(sis(contact), quantity('limit', 'I'), undefined, 200));

  test.each(['0.5 + 0.1 sin(T)', 'if(t - 365 floor(t/365) < 0.1, 0.1, 0.5)', '0.5 + t/1000'])(
    'is not given under %s',
    (contact) => {
      for (const route of [undefined, 'second'])
        expect(() => read(sis(contact), quantity('limit', 'I'), undefined, route)).toThrow(Doubt);
    },
  );

  test('is not zero when the infection only passed below what can be followed', () => {
    const text = sis('if(t < 20000, 0.05, 0.25)');
    for (const route of [undefined, 'second'])
      expect(unlessDoubted(() => read(text, quantity('limit', 'I'), undefined, route)) ?? 200).toBeCloseTo(200, 4);
  });
});

describe('without until', () => {
  test.each(['if(t < 5, 0.5, if(t < 150, 0.1, 0.5))', '0.1 + 0.4/(1 + exp(-(t - 400)))'])(
    'the peak is that of the later wave under %s',
    (contact) => {
      const text = sir(contact);
      const [S, I] = ['S', 'I'].map((state) => read(text, quantity('at', state, contact[0] === 'i' ? 150 : 430)));
      expectBothRoutes(text, quantity('peak', 'I'), undefined, peakFrom(S, I, 400));
    },
  );

  test('an only wave is the peak, early or late', () => {
    expectBothRoutes(sir('0.5'), quantity('peak', 'I'), undefined, peakFrom(990, 10, 400));
    expectBothRoutes(
      sir('0.25', 'S: 999.99, I: 0.01, R: 0'),
      quantity('peak', 'I'),
      undefined,
      peakFrom(999.99, 0.01, 800),
    );
  });

  test('a first wave stands when the seasons bring no higher one', () => {
    const text = sir('0.5 + 0.1 sin(2 pi t/365)');
    expect(read(text, quantity('peak', 'I'))).toBe(read(text, quantity('peak', 'I'), 100));
  });

  test('an extreme that is only approached asks for it', () => {
    expect(() => read(sir('if(t < 5, 0.5, if(t < 150, 0.1, 0.5))'), quantity('trough', 'S'))).toThrow(/"until"/);
  });

  test('a wave that would grow from below what can be followed asks for it', () => {
    expect(() => read(sir('if(t < 20000, 0.05, 0.5)'), quantity('peak', 'I'))).toThrow(/"until"/);
  });
});
