// The shell is all that Astro writes for `epiaudit build`: the styles, the scripts, the fixed pages and the templates.
// It depends on no case. A process of its own makes it, beside the audits and on a Node that is new enough for Astro.
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../math/input-error.ts';
import type { Part } from '../project/last-build.ts';
import { packageRoot } from '../project/package.ts';
import { filesUnder } from '../project/publish.ts';
import type { ProjectOptions } from './project-options.ts';
import { TEMPLATE_FILES, type Templates } from './templates.ts';

export const SHELL = { name: 'shell', digest: '' };

export interface Shell {
  part: Part;
  templates: Templates;
}

/** The shell of the last build, whose files the draft has already. */
export const keptShell = (templates: Templates): Shell => ({ part: { ...SHELL, make() {} }, templates });

function nodeForAstro(): string {
  const found: { path?: string; problem: string; remedy: string } = createRequire(join(packageRoot(), 'package.json'))(
    './bin/newer-node.cjs',
  ).nodeForAstro();
  if (found.path) return found.path;
  throw new InputError(found.problem, found.remedy);
}

function shellIn(folder: string): Shell {
  const templates = Object.entries(TEMPLATE_FILES).map(([page, name]) => [
    page,
    readFileSync(join(folder, name), 'utf8'),
  ]);
  const make: Part['make'] = ({ write, copy }) => {
    for (const name of filesUnder(folder))
      if (!Object.values(TEMPLATE_FILES).includes(name) && name !== 'sitemap.xml') copy(name, join(folder, name));
    // Without this file GitHub Pages drops folders that start with an underscore.
    write('.nojekyll', '');
  };
  return { part: { ...SHELL, make }, templates: Object.fromEntries(templates) };
}

export class ShellWriter {
  private readonly child: ChildProcess;
  private readonly scratch: string;
  /** Nothing, or why it failed. */
  private readonly ended: Promise<string | undefined>;

  constructor(folder: string, options: ProjectOptions) {
    const [node, script] = [nodeForAstro(), join(packageRoot(), 'lib', 'site', 'write-shell.js')];
    this.scratch = mkdtempSync(join(tmpdir(), 'epiaudit-shell-'));
    this.child = spawn(node, [script, JSON.stringify([folder, options, this.scratch])], { stdio: 'inherit' });
    this.ended = new Promise((resolve) => {
      this.child.on('error', ({ message }) => resolve(message));
      this.child.on('exit', (status, signal) =>
        resolve(status === 0 ? undefined : `it ended with ${signal ?? status}`),
      );
    });
    for (const signal of ['SIGINT', 'SIGTERM'])
      process.once(signal, () => this.discard().then(() => process.exit(130)));
  }

  async written(): Promise<Shell> {
    const failure = await this.ended;
    if (failure) throw new Error(`Astro could not write the site: ${failure}`);
    return shellIn(join(this.scratch, 'site', 'dist'));
  }

  async discard(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
    rmSync(this.scratch, { recursive: true, force: true });
  }
}
