import { vi } from 'vitest';
import { main } from '../../src/cli/main.ts';
import { ENGLISH, useLanguage } from '../../src/language/language.ts';
import { cleanEnvironment, ROOT } from './command.js';

async function called(args, cwd, env) {
  const printed = { stdout: '', stderr: '' };
  const [home, ownEnv] = [process.cwd(), process.env];
  const listeners = process.stdout.listeners('error');
  const spies = Object.keys(printed).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      printed[stream] += text;
      return true;
    }),
  );
  try {
    process.chdir(cwd);
    process.env = env;
    await main(args);
    return { status: process.exitCode ?? 0, ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
    for (const added of process.stdout.listeners('error'))
      if (!listeners.includes(added)) process.stdout.off('error', added);
    process.chdir(home);
    Object.assign(process, { env: ownEnv, exitCode: undefined });
    useLanguage(ENGLISH);
  }
}

let last = Promise.resolve();

/** Runs a command without the cost of a new process. Commands take turns, since each takes over this one's folder and output. */
export function inProcess(args, cwd = ROOT, env = cleanEnvironment()) {
  const ended = last.then(() => called(args, cwd, env));
  last = ended.catch(() => undefined);
  return ended;
}
