import { join } from 'node:path';
import { ensureChromium, serve } from './chromium.js';
import { BIN, ROOT, scratchFolders, succeed } from './command.js';

/** Builds our own catalogue and one full of markup, and serves each under a base path. */
export default async function setup({ provide }) {
  ensureChromium();
  const { folderWith, removeAll } = scratchFolders();
  const out = folderWith();
  const sources = { audits: ROOT, markup: join(ROOT, 'test', 'fixtures', 'markup') };
  for (const [name, source] of Object.entries(sources)) {
    await succeed(process.execPath, [
      BIN,
      'build',
      source,
      '--out',
      join(out, name),
      '--base',
      `/${name}/`,
      '--site',
      'https://example.org',
      '--cache',
      join(out, 'cache'),
    ]);
  }
  const server = await serve({ '/audits/': join(out, 'audits'), '/markup/': join(out, 'markup') });
  provide('origin', server.origin);
  return () => {
    server.close();
    removeAll();
  };
}
