// Seeds known slips into claims and equations, and counts what the engine finds and what it invents.
import { fileURLToPath } from 'node:url';
import { auditCase, readCase, sourceFile } from '../lib/index.js';
import { seededRandom } from '../lib/math/random.js';
import { caseText, FAMILIES, modelText } from './families.mjs';

const pick = (items, random) => items[Math.floor(random() * items.length)];

/** What a paper would print for R0 after each slip. `null` is a wrong number with no slip behind it. */
const SLIPS = {
  'power-of-ten': ({ r0, random }) => r0() * pick([10, 0.1, 100], random),
  squared: ({ r0, family }) => (family.formula?.startsWith('sqrt') ? undefined : r0() ** 2),
  'misprinted-input': ({ r0, p, rate, random }) => r0({ [rate]: p[rate] * pick([10, 0.1], random) }),
  'reciprocal-parameter': ({ r0, p, rate }) => r0({ [rate]: 1 / p[rate] }),
  'swapped-parameters': ({ r0, p, rate, other }) => r0({ [rate]: p[other], [other]: p[rate] }),
  'time-unit': ({ r0, p, rate, random }) => r0({ [rate]: p[rate] * pick([365, 7], random) }),
  'dropped-parameter': ({ r0, rate }) => r0({ [rate]: 0 }),
  'missing-factor': ({ r0, p, rate }) => r0() / p[rate],
  'digit-typo': ({ r0 }) =>
    Number(
      r0()
        .toExponential(8)
        .replace(/^\d/, (digit) => (digit % 9) + 1),
    ),
  null: ({ r0, random }) => r0() * (1.3 + 2 * random()) ** pick([1, -1], random),
};

function draw(family, random) {
  const exact = Object.fromEntries(
    Object.entries(family.parameters).map(([name, value]) => [
      name,
      Number.isInteger(value) ? value : value * (0.7 + 0.6 * random()),
    ]),
  );
  const printed = Object.fromEntries(
    Object.entries(exact).map(([name, value]) => [name, Number.isInteger(value) ? `${value}` : value.toPrecision(4)]),
  );
  return { exact, printed, p: Object.fromEntries(Object.entries(printed).map(([name, text]) => [name, Number(text)])) };
}

function claimsFor(family, { exact, p }, digits, random) {
  const r0 = (changes) => family.r0({ ...p, ...changes });
  const says = (value) => `R0 = ${value.toPrecision(digits)}`;
  const rates = Object.keys(p).filter((name) => !Number.isInteger(p[name]));
  const right = [
    says(r0()),
    says(family.r0(exact)),
    `${r0() > 1 ? 'not ' : ''}stable(dfe)`,
    ...(family.formula ? [`R0 = ${family.formula}`] : []),
  ];
  const wrong = Object.entries(SLIPS).flatMap(([cause, slip]) => {
    const rate = pick(rates, random);
    const value = slip({
      r0,
      p,
      rate,
      other: pick(
        rates.filter((name) => name !== rate),
        random,
      ),
      family,
      random,
    });
    // A slip that moves R0 by under 3% is lost in three printed digits, and no error to find.
    return value > 0 && Number.isFinite(value) && Math.abs(value / r0() - 1) > 0.03
      ? [{ says: says(value), cause }]
      : [];
  });
  return [...right.map((text) => ({ says: text })), ...wrong];
}

/** The family with one gain given another flow's rate. */
function unbalanced(family, random) {
  const index = family.equations.findIndex((equation) => /^(gamma|sigma|nu)\*/.test(equation));
  const other = pick(
    Object.keys(family.parameters).filter((name) => /^(beta|a|b)$/.test(name)),
    random,
  );
  return index < 0
    ? undefined
    : { ...family, equations: family.equations.with(index, family.equations[index].replace(/^\w+/, other)) };
}

const audit = (model, claims) => auditCase(readCase(sourceFile('seeded.md', caseText(model, claims))));

/** For each measure, how many trials it held in and how many there were. */
export function measureRates(rounds, digits, seed = 1) {
  const [random, counts] = [seededRandom(seed), {}];
  const count = (measure, holds) => {
    counts[measure] = [(counts[measure]?.[0] ?? 0) + Number(holds), (counts[measure]?.[1] ?? 0) + 1];
  };
  for (const family of Array.from({ length: rounds }, () => Object.values(FAMILIES)).flat()) {
    const values = draw(family, random);
    const model = modelText(family, values.printed);
    for (const { says, cause } of claimsFor(family, values, digits, random)) {
      const [{ verdict, causes }] = audit(model, [says]).claims;
      if (!cause) count('right claims called contradicted', verdict === 'contradicted');
      else count('errors caught', verdict === 'contradicted');
      if (cause === 'null') count('causes invented', causes.length > 0);
      else if (cause)
        count(
          'slips named',
          causes.some(({ id }) => id === cause),
        );
    }
    count('sound models with a finding', audit(model, []).findings.length > 0);
    const broken = unbalanced(family, random);
    if (broken)
      count(
        'imbalances found',
        audit(modelText(broken, values.printed), []).findings.some(({ rule }) => rule === 'flow-imbalance'),
      );
  }
  return counts;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const results = [3, 4, 6].map((digits) => measureRates(25, digits));
  const cell = ([held, all]) => `${((100 * held) / all).toFixed(1)}% of ${all}`;
  console.log('| Digits printed | 3 | 4 | 6 |\n|---|---|---|---|');
  for (const measure of Object.keys(results[0]))
    console.log(`| ${measure} | ${results.map((counts) => cell(counts[measure])).join(' | ')} |`);
}
