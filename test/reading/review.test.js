import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { auditCase } from '../../src/audit/audit-case.ts';
import { documentOf } from '../../src/document/read-document.ts';
import { NO_FILES } from '../../src/formats/decode.ts';
import { everyDraft, readDraft } from '../../src/formats/read-draft.ts';
import { itemKey } from '../../src/reading/draft/item.ts';
import { importFile } from '../../src/reading/import-file.ts';
import { applyReview } from '../../src/reading/review/apply-review.ts';
import { articleHtml } from '../../src/report/marks/article.ts';
import { stretchIn } from '../../src/report/marks/stretch.ts';

const SOURCE = readFileSync('test/fixtures/two-pages.tex', 'utf8');
const fileOf = (text) => ({ name: 'paper.tex', text });
const draftOf = (text = SOURCE) => importFile(fileOf(text));
const reviewed = (draft, ...corrections) => applyReview(draft, { corrections, confirmed: false }, corrections.at(-1));
const verdicts = (draft) =>
  Object.fromEntries(auditCase(readDraft(draft)).claims.map(({ id, verdict }) => [id, verdict]));
const [value, equation, claim] = ['value', 'equation', 'claim'].map((kind) => (name, text, more) => ({
  kind,
  name,
  text,
  ...more,
}));

describe('marks', () => {
  function markedWords(text) {
    const words = draftOf(text).marks.map((mark) => {
      const block = text.slice(mark.place.start, mark.place.end);
      const { start, end } = stretchIn(block, mark);
      return [itemKey(mark), block.slice(start, end).trim()];
    });
    return Object.fromEntries(words);
  }

  test('are as narrow as an equation, a value or a sentence', () => {
    expect(markedWords(SOURCE)).toMatchObject({
      'equation//I': String.raw`dI}{dt} &= \beta S I - (\gamma + q + \mu) I`,
      'value//beta': '0.003',
      'value/setting-1/q': 'q = 0.35',
      'claim//r0': expect.stringMatching(/^With the values .* 4\.00$/),
    });
  });

  test('keep two claims of one sentence apart', () => {
    const words = markedWords(SOURCE.replace('of control.', 'and, with $q = 0.15$, $R_0 = 2.00$.'));
    expect([words['claim//r0-2'], words['claim//r0-3']]).toEqual(['R}_0 = 1.75', 'R_0 = 2.00']);
  });

  test('all stand in the typeset paper', () => {
    const file = fileOf(readFileSync('examples/manuscript.tex', 'utf8'));
    const { marks } = importFile(file);
    const { markup } = articleHtml(documentOf(file, NO_FILES), file.name, marks);
    expect(marks.map(itemKey).filter((key) => !markup.includes(key))).toEqual([]);
    expect(markup.match(/data-marks="[^",]*equation/g)).toHaveLength(5);
  });
});

describe('corrections to other kinds of model', () => {
  const PAPERS = ['kinds', 'steps'].flatMap((file) => parse(readFileSync(`test/reading/papers/${file}.yaml`, 'utf8')));
  const draftNamed = (start) =>
    everyDraft(importFile({ name: 'paper.md', text: PAPERS.find(({ name }) => name.startsWith(start)).paper })).at(-1);

  test('a delay can be typed', () => {
    const typed = equation('R', 'dR/dt = gamma I(t - tau) - mu R');
    expect(reviewed(draftNamed('a delay with'), typed).model).toContain('dR/dt = gamma*I(t - tau) - mu*R');
  });

  test('the order and the noise outlive a corrected equation', () => {
    const typed = equation('R', 'dR/dt = gamma I - mu R');
    expect(reviewed(draftNamed('Atangana'), typed).model).toContain('order: alpha');
    expect(reviewed(draftNamed('independent noise'), typed).model).toContain('R: sigma_3*R');
  });

  test('the period follows the equations', () => {
    const seasonal = (text) => reviewed(draftNamed('a seasonal'), equation('beta', text)).model;
    expect(seasonal('beta = beta_0 (1 + a cos(2 pi t/52))')).toContain('period: 52');
    expect(seasonal('beta = beta_0')).not.toContain('period');
  });

  test('an adjoint equation can be corrected', () => {
    const draft = reviewed(draftNamed('a cost'), claim('adjoint-3', 'adjoint(R) = mu lambda_R'));
    expect(verdicts(draft)['adjoint-3']).toBe('reproduced');
  });

  test('a control that is given a formula is no control', () => {
    const { model } = reviewed(draftNamed('a cost'), equation('u_1', 'u_1 = 0.2'));
    expect(Object.keys(parse(model).controls)).toEqual(['u_2']);
  });
});

describe('corrections', () => {
  test('none leaves the draft as it was, and confirming changes one line', () => {
    const draft = draftOf();
    const confirmed = applyReview(draft, { corrections: [], confirmed: true });
    expect([confirmed.model, confirmed.study]).toEqual([draft.model, draft.study.replace('unreviewed: true\n', '')]);
    expect([verdicts(draft)['r0-2'], verdicts(confirmed)['r0-2']]).toEqual(['undetermined', 'contradicted']);
  });

  test('a value is changed with its unit, and says who gave it', () => {
    const draft = reviewed(draftOf(), value('gamma', '0.63', { unit: '1/week' }));
    expect(verdicts(draft).r0).toBe('reproduced');
    expect(draft.model).toMatch(/gamma: \{ value: 0.63, .*at: Corrected by hand/);
  });

  test("a setting's own value stays, and the person is told", () => {
    const { applied, study } = reviewed(draftOf(), value('q', '0'));
    expect([applied[0].remarks[0], study]).toEqual([
      expect.stringContaining('1 claim has its own q'),
      expect.stringContaining('q: 0.35'),
    ]);
  });

  test('a value that is supplied is no longer listed as missing', () => {
    expect(reviewed(draftOf(), value('I(0)', '10')).study).toContain('No initial value was found for S or R.');
  });

  test("a setting's value, and a claim's own setting", () => {
    const inSetting = reviewed(draftOf(), value('q', '0.1929', { scenario: 'setting-1' }));
    expect([verdicts(inSetting)['r0-2'], inSetting.study]).toEqual([
      'reproduced',
      expect.stringContaining('label: q = 0.1929'),
    ]);
    const own = reviewed(draftOf(), claim('r0', 'R0 = 4.00', { setting: String.raw`q = 0, I(0) = 10; \mu = 0.01` }));
    expect([verdicts(own).r0, own.study]).toEqual(['reproduced', expect.stringContaining('q: 0.35')]);
  });

  test('a claim is added, or left out with its setting', () => {
    const draft = reviewed(draftOf(), claim('r0-2', ''), claim('added-1', 'sensitivity(R0, beta) = 1'));
    expect(Object.keys(verdicts(draft))).toEqual(['r0-formula', 'r0', 'added-1']);
    expect(draft.study).not.toContain('setting-1');
  });

  test('an equation that was not read is supplied', () => {
    const unread = draftOf(SOURCE.replace(String.raw`(\gamma + q) I - \mu R`, String.raw`\int_0^t I - \mu R`));
    expect(unread.study).toMatch(/- .*the equation for R was not read/);
    const draft = reviewed(unread, equation('R', String.raw`\frac{dR}{dt} = (\gamma + q) I - \mu R`));
    expect(draft.model).toContain('dR/dt = (gamma + q)*I - mu*R');
    expect(draft.study).not.toMatch(/- .*the equation for R was not read/);
  });

  test('a new name is pointed out, and goes again with the equation that brought it', () => {
    const [typed, given] = [equation('R', "R' = (gamma + q) I - muu R"), value('muu', '0.01')];
    expect(reviewed(draftOf(), typed).applied[0].remarks).toEqual([
      'muu is new, and has no value yet. Did you mean "mu"?',
    ]);
    expect(reviewed(draftOf(), typed, given).applied).toHaveLength(2);
    expect(applyReview(draftOf(), { corrections: [given], confirmed: false }).applied).toEqual([]);
  });

  test('a misread name that is corrected away leaves no finding behind', () => {
    const misread = draftOf(SOURCE.replace(String.raw`I - \mu R`, String.raw`I - \nu R`));
    const draft = reviewed(misread, equation('R', 'dR/dt = (gamma + q) I - mu R'));
    expect([auditCase(readDraft(draft)).findings, draft.study]).toEqual([[], expect.not.stringContaining('for nu')]);
  });

  test.each([
    [value('beta', '0.1-0.3'), 'text', 'looks like a range'],
    [value('beta', '0.1', { unit: '3 %%' }), 'unit', 'cannot be read as a unit'],
    [equation('S', 'S = 1 - I'), 'text', 'is a state'],
    [claim('r0', 'R0 = 4', { setting: 'gama = 1' }), 'setting', 'is not a parameter'],
    [claim('r0', 'R0'), 'text', 'compares nothing'],
  ])('%j is refused in its field', (correction, field, problem) => {
    expect(() => reviewed(draftOf(), correction)).toThrow(
      expect.objectContaining({
        message: expect.stringContaining(problem),
        place: expect.objectContaining({ file: expect.objectContaining({ name: field }) }),
      }),
    );
  });
});
