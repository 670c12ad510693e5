import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { sourceKeys } from '../../scripts/phrases.mjs';
import { EXPLANATIONS } from '../../src/audit/explanations.ts';
import { auditCase, filesInMemory, importFile, readCase, sourceFile } from '../../src/index.ts';
import { ENGLISH, inLanguage } from '../../src/language/language.ts';
import { translated } from '../../src/language/say.ts';
import { stillWanting } from '../../src/reading/draft/gaps.ts';
import { unreadEquationIn } from '../../src/reading/draft/marks.ts';
import { equationNotRead } from '../../src/reading/unread.ts';
import { caseOf } from '../support/engine.js';
import { sample } from '../support/sampling.js';

// Every marked phrase in Cyrillic letters, so that any Latin word left was never marked.
const cyrillic = (letter) => String.fromCharCode(letter.charCodeAt(0) + (letter < 'a' ? 0x410 - 65 : 0x430 - 97));
const disguised = (key) => key.replace(/`[^`]*`|[a-z]/gi, (found) => (found.length > 1 ? found : cyrillic(found)));
const PSEUDO = {
  code: 'xx',
  decimal: ',',
  phrases: Object.fromEntries([...sourceKeys().keys()].map((key) => [key, disguised(key)])),
};

const filesIn = (folder) =>
  readdirSync(folder).map((name) => sourceFile(`${folder}/${name}`, readFileSync(`${folder}/${name}`, 'utf8')));

/** Every fourth of the small papers is read, to keep this quick. PAPER_STEP=1 reads them all. */
const PAPER_STEP = Number(process.env.PAPER_STEP ?? 4);

const WORDS = new Set(['message', 'confirmation', 'text', 'label', 'at', 'quote', 'title', 'line']);

/** An audit without its words, and its messages. */
function split(audit) {
  const messages = [];
  const facts = JSON.stringify(audit, (key, value) => {
    if (/^(message|confirmation|text)$/.test(key) && value) messages.push(value);
    return WORDS.has(key) ? undefined : value;
  });
  const { claims, findings, firstFailure, sharedCauses, coverage } = JSON.parse(facts);
  return {
    facts: { claims, findings, firstFailure, sharedCauses, ...coverage, unread: coverage.unread?.length },
    messages,
  };
}

const unquoted = (text) => text.replace(/`[^`]*`|“[^”]*”/g, '');

/** The Latin words of some texts, apart from names, formulas and the given ones. */
const englishIn = (texts, given) =>
  texts.flatMap((text) =>
    (unquoted(text).match(/[a-z]{2,}/gi) ?? [])
      .filter((word) => !given.includes(word))
      .map((word) => `${word} in ${text}`),
  );

/** One case is audited in both languages, so that what was kept from the first would show in the second. */
function expectSameAudit(study) {
  const [english, other] = [ENGLISH, PSEUDO].map((language) => split(inLanguage(language, () => auditCase(study))));
  const units =
    study.model.parameters
      .map(({ unit }) => unit)
      .join()
      .match(/[a-z]+/g) ?? [];
  // What a file says of itself is in its author's words.
  const own =
    [...study.claims.map(({ doubt }) => doubt), ...(study.reading?.alternatives ?? [])].join(' ').match(/[a-z]+/gi) ??
    [];
  expect(other.facts).toEqual(english.facts);
  expect(englishIn(other.messages, [...own, ...units.filter((noun) => !/^(day|year|person)$/.test(noun))])).toEqual([]);
  expect(other.messages.map(unquoted).filter((message) => /\d\.\d/.test(message))).toEqual([]);
}

describe('in another language', () => {
  const models = filesInMemory(filesIn('models'));
  const five = filesIn('content').filter(({ name }) =>
    /aedes-stages|jambi|minahasa|purworejo|saturated-birth/.test(name),
  );
  test.each(sample([...filesIn('examples/kinds/content'), ...five]))('$name is judged alike', (file) =>
    expectSameAudit(readCase(file, models)),
  );

  test.each(sample(Object.values(EXPLANATIONS).flat()))(
    'the example of $id is judged alike',
    ({ summary, falseAlarms, example }) => {
      expect(
        englishIn(
          inLanguage(PSEUDO, () => [summary, falseAlarms].map(translated)),
          [],
        ),
      ).toEqual([]);
      expectSameAudit(caseOf(example));
    },
  );

  const draftsOf = ({ paper, format = 'md' }) => {
    const first = importFile(sourceFile(`paper.${format}`, paper));
    return [first, ...(first.others ?? [])].map(({ id, model, study }) =>
      readCase(sourceFile(`content/${id}.md`, study), filesInMemory([sourceFile(`models/${id}.yaml`, model)])),
    );
  };

  test.each(filesIn('test/reading/papers'))('the papers of $name are read alike', ({ text }) => {
    for (const paper of sample(parse(text).filter((_, i) => i % PAPER_STEP === 0))) {
      const [english, other] = [ENGLISH, PSEUDO].map((language) => inLanguage(language, () => draftsOf(paper)));
      const audits = inLanguage(PSEUDO, () => other.map((study) => split(auditCase(study))));
      expect(
        audits.map(({ facts }) => facts),
        paper.name,
      ).toEqual(english.map((study) => split(auditCase(study)).facts));
      const words = other.flatMap(({ claims, reading }) => [
        ...claims.flatMap(({ label, at, doubt }) => [label, at, doubt]),
        ...reading.unread,
        ...reading.support,
        ...inLanguage(PSEUDO, () => reading.alternatives.map(translated)),
      ]);
      const printed = [paper.paper, ...other.flatMap(({ model }) => model.parameters.map(({ name }) => name))]
        .join(' ')
        .match(/[a-z]+/gi);
      expect(englishIn([...words.filter(Boolean), ...audits.flatMap(({ messages }) => messages)], printed)).toEqual([]);
    }
  });

  test.each([ENGLISH, PSEUDO])('the remarks of a draft made in $code are still understood', (language) => {
    const [values, equation] = inLanguage(language, () => [
      translated('No value was found for {0}.').replace('{0}', `beta, gamma ${translated('or')} mu`),
      `12: ${equationNotRead('S_h', 'x')}`,
    ]);
    inLanguage(PSEUDO, () => {
      expect(unreadEquationIn(equation)).toBe('S_h');
      expect(stillWanting(values, (name) => name === 'mu')).toBe(`${disguised('No value was found for')} mu.`);
      expect(stillWanting(values, () => false)).toBeUndefined();
    });
  });
});
