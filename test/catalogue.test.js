// What every case of our own catalogue must state. The browser project's build audits them, and fails on an unmet `expect`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';

const CASES = readdirSync('content').map((name) => ({
  ...parse(readFileSync(`content/${name}`, 'utf8').split(/^---$/m)[1]),
  id: basename(name, '.md'),
}));

describe.each(CASES)('the case $id', ({ id, claims, paper, transcription, unreviewed }) => {
  test('expects a verdict of each claim, quotes nothing, and says that a model transcribed it', () => {
    expect(claims.length).toBeGreaterThan(0);
    expect(claims.filter((claim) => !claim.expect || 'quote' in claim)).toEqual([]);
    expect([unreviewed, transcription]).toEqual([undefined, expect.stringContaining('Model-transcribed')]);
  });

  if (paper.licence)
    test('credits its paper, and has a second calculation if it contradicts it', () => {
      expect(paper).toMatchObject({
        authors: expect.arrayContaining([expect.stringMatching(/\S/)]),
        journal: expect.stringMatching(/\S/),
        year: expect.any(Number),
        doi: expect.stringMatching(/^10\.\d+\/\S+$/),
      });
      if (claims.some((claim) => claim.expect === 'contradicted'))
        expect(existsSync(`second-calculations/${id}.py`), `second-calculations/${id}.py`).toBe(true);
    });
});
