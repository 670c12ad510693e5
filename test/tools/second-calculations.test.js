// Each script recomputes a case's contradictions without the engine, and asserts what it finds.
import { existsSync, readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { succeed } from '../support/command.js';
import { ensureInterpreters } from '../support/interpreters.js';

let python;
beforeAll(() => {
  ({ python } = ensureInterpreters());
});

const SCRIPTS = readdirSync('second-calculations').filter((name) => name.endsWith('.py'));

test.each(SCRIPTS)('%s belongs to a case, and its assertions hold', async (name) => {
  expect(existsSync(`content/${name.replace(/py$/, 'md')}`)).toBe(true);
  expect(await succeed(python, [`second-calculations/${name}`])).toMatch(/\S/);
});
