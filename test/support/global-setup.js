import { join } from 'node:path';
import { ensureChromium, serve } from './chromium.js';
import { BIN, ROOT, scratchFolders, succeed } from './command.js';

/** Builds our own catalogue, one full of markup and one in Indonesian, and serves each under a base path. */
export default async function setup({ provide }) {
  ensureChromium();
  const { folderWith, removeAll } = scratchFolders();
  const out = folderWith();
  const fixtures = join(ROOT, 'test', 'fixtures');
  const sources = { audits: ROOT, markup: join(fixtures, 'markup'), indonesian: join(fixtures, 'indonesian') };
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
  const server = await serve(Object.fromEntries(Object.keys(sources).map((name) => [`/${name}/`, join(out, name)])));
  provide('origin', server.origin);
  return () => {
    server.close();
    removeAll();
  };
}
