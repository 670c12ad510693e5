import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { auditCase, filesInMemory, importFile, readCase, sourceFile } from '../../src/index.ts';

// Each file of papers/ lists short, model-written papers with one habit each. Their right values come from closed forms.
// `holds` must be confirmed, `contradicted` caught, `flagged` shown as worth a look, and `undecided` left so.
// Nothing else may be contradicted, and `absent` may be no claim at all.
// A claim is named by its restatement's start, or as "formula". `values` are inputs of the first model, null where none may be taken.
// `drafts` are texts that the drafted files must hold.

const FOLDER = 'test/reading/papers';

function matches(wanted, says) {
  const plain = says.replace('≈', '=');
  if (wanted === 'formula') return /^R0 = .*[a-df-z]/i.test(plain);
  return wanted.startsWith('R0') ? plain === wanted : says.startsWith(wanted);
}

function draftsOf(paper, format) {
  const first = importFile(sourceFile(`paper.${format}`, paper));
  return [first, ...(first.others ?? [])];
}

function casesOf(drafts) {
  return drafts.map(({ id, model, study }) =>
    readCase(sourceFile(`content/${id}.md`, study), filesInMemory([sourceFile(`models/${id}.yaml`, model)])),
  );
}

describe.each(readdirSync(FOLDER))('%s', (file) => {
  test.each(parse(readFileSync(`${FOLDER}/${file}`, 'utf8')))('$name', (expected) => {
    const { paper, format = 'md', states = [], holds = [], contradicted = [], flagged = [], values = {} } = expected;
    const drafts = draftsOf(paper, format);
    const studies = casesOf(drafts);
    const audits = studies.map((study) => auditCase(study));
    const claims = audits.flatMap((audit) => audit.claims);
    const lacking = (wanted, fits) => wanted.filter((one) => !claims.some((c) => fits(c) && matches(one, c.says)));
    const accused = claims.filter(({ verdict }) => verdict === 'contradicted').map(({ says }) => says);

    expect(accused.filter((says) => !contradicted.some((one) => matches(one, says)))).toEqual([]);
    expect(audits.flatMap(({ findings }) => findings.filter(({ notes }) => !notes).map(({ rule }) => rule))).toEqual(
      expected.findings ?? [],
    );
    expect(studies.map(({ model }) => model.states.length)).toEqual(expect.arrayContaining(states));
    expect(lacking(holds, ({ verdict }) => /reproduced|approximate/.test(verdict))).toEqual([]);
    expect(lacking(contradicted, ({ verdict }) => verdict === 'contradicted')).toEqual([]);
    expect(lacking(flagged, ({ notes }) => notes.includes('unconfirmed-reading'))).toEqual([]);

    expect(lacking(expected.undecided ?? [], ({ verdict }) => verdict === 'undetermined')).toEqual([]);
    expect(lacking(expected.absent ?? [], () => true)).toEqual(expected.absent ?? []);

    for (const text of expected.drafts ?? [])
      expect(drafts.map(({ model, study }) => model + study).join('')).toContain(text);

    const { parameters, states: all } = studies[0].model;
    const inputs = [...parameters, ...all.map(({ initial }) => initial)];
    for (const [name, value] of Object.entries(values))
      expect(inputs.find((input) => input.name === name).value?.value ?? null, name).toBe(value);
  });
});
