import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { IS_QUICK } from './sampling.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'bin', 'epiaudit.cjs');

/** The environment of a user's shell, without what the test runner and npm add. */
export const cleanEnvironment = () => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(VITEST|GITHUB_(ACTIONS|STEP_SUMMARY)$|NODE_ENV$|npm_(lifecycle|package|config_(local_prefix|prefix))|INIT_CWD|BASE_URL$|MODE$|DEV$|PROD$|SSR$|TEST(_MODE)?$)/.test(
          name,
        ),
    ),
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
});

export function run(program, args, cwd = ROOT, env = cleanEnvironment()) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** Runs a command as a user does: in a process of its own, from `bin/` and the bundles. */
export const launched = (args, cwd, env) => run(process.execPath, [BIN, ...args], cwd, env);

/** The same, but the quick tests call the command in their own process, which has its code loaded already. */
export async function epiaudit(args, cwd, env) {
  if (!IS_QUICK) return launched(args, cwd, env);
  return (await import('./in-process.js')).inProcess(args, cwd, env);
}

/** Runs a program that must succeed, and gives what it printed. */
export async function succeed(program, args, cwd, env) {
  const { status, stdout, stderr } = await run(program, args, cwd, env);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}\n${stdout}\n${stderr}`);
  return stdout;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Temporary folders outside the checkout, with a way to remove them all. */
export function scratchFolders() {
  const made = [];
  return {
    folderWith(files = {}) {
      const folder = mkdtempSync(join(tmpdir(), 'epiaudit-test-'));
      made.push(folder);
      writeFiles(folder, files);
      return folder;
    },
    removeAll() {
      for (const folder of made) rmSync(folder, { recursive: true, force: true });
    },
  };
}
