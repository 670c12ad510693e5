// Compiles src/ into lib/: the modules, their types, the site's own files, and the bundles for quick commands.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .sort();

function copySiteFiles() {
  for (const name of filesIn('src').filter((file) => !file.endsWith('.ts') || file.endsWith('.d.ts'))) {
    mkdirSync(dirname(join('lib', name)), { recursive: true });
    cpSync(join('src', name), join('lib', name));
  }
  // tsc rewrites imports, but not those in Astro files, nor the addresses of workers.
  for (const name of filesIn('lib').filter((file) => /\.(astro|js)$/.test(file))) {
    const path = join('lib', name);
    writeFileSync(path, readFileSync(path, 'utf8').replace(/(['"]\.\.?\/[\w./-]+)\.ts(['"])/g, '$1.js$2'));
  }
}

const leaveOutLazyModules = {
  name: 'lazy modules',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import'
        ? {
            path: join(resolveDir, path)
              .replaceAll('\\', '/')
              .replace(/^.*\/lib\//, '../'),
            external: true,
          }
        : undefined,
    ),
};

async function bundle(entry, name, options) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    mainFields: ['module', 'main'],
    minifyWhitespace: true,
    legalComments: 'eof',
    define: { 'import.meta.url': 'bundleUrl' },
    ...options,
  });
  writeFileSync(
    join('lib/cli', name),
    outputFiles[0].text.replace(/\bimport\((?="(\.\.|pdfjs-dist)\/)/g, 'loadModule('),
  );
}

async function writeSchemas() {
  const { SCHEMAS } = await import('../lib/model/schema.js');
  mkdirSync('lib/schemas');
  for (const [name, schema] of Object.entries(SCHEMAS))
    writeFileSync(`lib/schemas/${name}.schema.json`, JSON.stringify(schema, null, 2));
}

function writeDigest() {
  const digest = createHash('sha256').update(JSON.stringify(require('../package.json').dependencies));
  for (const name of filesIn('src')) digest.update(readFileSync(join('src', name)));
  writeFileSync('lib/digest.txt', digest.digest('hex'));
}

rmSync('lib', { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/lib/tsc.js'), '--noCheck'], { stdio: 'inherit' });
copySiteFiles();
await Promise.all([
  bundle('lib/cli/main.js', 'quick.cjs', { plugins: [leaveOutLazyModules] }),
  // The readers stay inside, to share its one class of input errors. Each still runs only when a file needs it.
  bundle('lib/project/papers.js', 'papers.cjs', { external: ['pdfjs-dist'] }),
]);
await writeSchemas();
writeDigest();
