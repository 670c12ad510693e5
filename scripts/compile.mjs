// Compiles src/ into lib/: the modules, their types, the site's own files, and the bundles for quick commands.
// The types take most of the time, and only the package needs them, so --no-types leaves them out.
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

function writeModules() {
  const modules = filesIn('src').filter((name) => name.endsWith('.ts') && !name.endsWith('.d.ts'));
  return build({
    entryPoints: modules.map((name) => join('src', name)),
    outdir: 'lib',
    outbase: 'src',
    charset: 'utf8',
  });
}

function writeTypes() {
  const tsc = require.resolve('typescript/lib/tsc.js');
  execFileSync(process.execPath, [tsc, '--noCheck', '--emitDeclarationOnly'], { stdio: 'inherit' });
}

function copySiteFiles() {
  for (const name of filesIn('src').filter((file) => !file.endsWith('.ts') || file.endsWith('.d.ts'))) {
    mkdirSync(dirname(join('lib', name)), { recursive: true });
    cpSync(join('src', name), join('lib', name));
  }
  // Imports, and the addresses of workers, name the source files.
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

/** All that a build runs in its own process, which leaves out Astro and the other commands. */
const onlyBuild = {
  name: 'only the build',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, importer }) =>
      kind === 'dynamic-import' && /[\\/]cli[\\/]\w+\.js$/.test(importer) && path !== './build.js'
        ? { path, external: true }
        : undefined,
    );
  },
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
await writeModules();
if (!process.argv.includes('--no-types')) writeTypes();
copySiteFiles();
await Promise.all([
  bundle('lib/cli/main.js', 'quick.cjs', { plugins: [leaveOutLazyModules] }),
  // The readers stay inside, to share its one class of input errors. Each still runs only when a file needs it.
  bundle('lib/project/papers.js', 'papers.cjs', { external: ['pdfjs-dist'] }),
  // KaTeX's markup must be that of the installed styles.
  bundle('lib/cli/main.js', 'site.cjs', { external: ['astro', 'katex'], plugins: [onlyBuild] }),
  // Vega's build for Node waits at its top level for a canvas, which a drawing as SVG does without.
  bundle('lib/project/make-entry.js', 'entry.cjs', {
    external: ['katex'],
    alias: { 'vega-canvas': require.resolve('vega-canvas').replace('.node.js', '.browser.js') },
  }),
]);
await writeSchemas();
writeDigest();
