import { expect, test } from 'vitest';
import { caseText } from '../../bench/families.mjs';
import { simulate } from '../../src/analysis/simulation.ts';
import { auditCase } from '../../src/index.ts';
import { caseOf, settingOf } from '../support/engine.js';
import { formulaOf, PLAIN, r0Of, randomModel, shuffled, written } from '../support/rewritten.js';
import { share } from '../support/sampling.js';

const RUNS = Number(process.env.REWRITE_RUNS ?? share(40));
const FIRST = Number(process.env.REWRITE_SEED ?? 0);

/** Each claim's verdict, and its value in people and days. */
function resultsOf(model, ways) {
  const { text, people, days } = written(model, ways);
  const r0 = r0Of(model);
  const steady = [
    ['right', `R0 = ${r0.toPrecision(5)}`],
    ['wrong', `R0 > ${Math.max(1.37 * r0, 1.01).toPrecision(5)}`],
    ['formula', `R0 = ${formulaOf(model)}`],
    ['stable', 'stable(dfe)'],
    ['dfe', 'dfe(S) > 0', people],
    ['endemic', 'endemic(I) > 0', people],
  ];
  const all = [
    ...(model.spell ? [] : steady),
    ['at', `at(I, ${84 / days}) > 0`, people],
    ['early', `at(S, ${14 / days}) ${model.isMisstated ? '<' : '>'} 0`, people],
    ['limit', 'limit(S) > 0', people],
  ];
  const claims = ways.shuffled ? shuffled(all, model.order) : all;
  const source = caseText(
    text,
    claims.map(([, says]) => says),
  ).replace('until: 200', `until: ${(ways.longer ? 2100 : 140) / days}`);
  const audit = auditCase(caseOf(source));
  const setting = settingOf(text);
  const last = simulate(setting, 84 / days, ways.longer ? 57 : 2).at(-1);
  const results = claims.map(([name, , scale = 1], i) => {
    const { verdict, computed, message } = audit.claims[i];
    return [name, { verdict, message, value: typeof computed === 'number' ? computed * scale : computed }];
  });
  return {
    source,
    claims: Object.fromEntries(results),
    findings: audit.findings.map(({ rule }) => rule),
    simulated: last[1 + setting.system.indexOf('S')] * people,
  };
}

const isNear = (a, b) => a === b || Math.abs(a - b) <= 1e-5 * Math.abs(a) + 1e-6;

test.each(Array.from({ length: RUNS }, (_, i) => FIRST + i))(
  'model %i gives the same however it is written',
  (seed) => {
    const model = randomModel(seed);
    const [plain, other] = [PLAIN, model.ways].map((ways) => resultsOf(model, ways));
    const differing = Object.entries(plain.claims)
      .map(([name, first]) => ({ name, first, second: other.claims[name] }))
      .filter(({ first, second }) => first.verdict !== second.verdict || !isNear(first.value, second.value));
    expect(differing.length, `${other.source}: ${JSON.stringify(differing)}`).toBe(0);
    expect([plain.findings, other.findings], other.source).toEqual([[], []]);
    expect(isNear(plain.simulated, other.simulated), other.source).toBe(true);

    const verdicts = ['right', 'wrong', 'formula', 'early'].map((name) => plain.claims[name]?.verdict);
    const wanted = model.spell ? [undefined, undefined, undefined] : ['reproduced', 'contradicted', 'reproduced'];
    expect(verdicts, plain.source).toEqual([...wanted, model.isMisstated ? 'contradicted' : 'reproduced']);
  },
);
