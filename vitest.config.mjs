import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const LIB = fileURLToPath(new URL('lib/', import.meta.url)).replaceAll('\\', '/');

/** What `npm run test:quick` leaves out. Every other file is in the project `quick`, so none can be forgotten. */
const OTHERS = [
  { name: 'browser', include: ['test/browser/*.test.js'], globalSetup: ['test/support/global-setup.js'] },
  { name: 'package', include: ['test/cli/{package,init-source}.test.js'] },
  { name: 'slow', include: ['test/cli/{build,screen-resume}.test.js', 'test/document/bombs.test.js'] },
  { name: 'tools', include: ['test/tools/*.test.js'] },
];

const QUICK = {
  name: 'quick',
  include: ['test/**/*.test.js'],
  exclude: OTHERS.flatMap(({ include }) => include),
  // A worker loads the engine, and warms it up, once for all its files.
  isolate: false,
  setupFiles: ['test/support/shared-worker.js'],
  // Collects garbage less often, and on no core that another worker could use.
  execArgv: [
    '--min-semi-space-size=64',
    '--max-semi-space-size=64',
    '--initial-old-space-size=512',
    '--single-threaded-gc',
  ],
};

export default defineConfig(({ mode }) => ({
  // Tests name the source and run its compiled form, which Node loads and runs faster than Vite's module runner does.
  resolve: { alias: [{ find: /^(?:\.\.\/)+src\/(.*)\.ts$/, replacement: `${LIB}$1.js` }] },
  test: {
    server: { deps: { external: [new RegExp(LIB.replace(/[^\w/]/g, '.'))] } },
    globalSetup: ['test/support/compiled.js'],
    // The default keeps one core free, which is half of a small machine.
    maxWorkers: '100%',
    // Generous, since no test is about speed and some build whole sites.
    testTimeout: 300_000,
    hookTimeout: 900_000,
    projects: [{ ...QUICK, env: { TEST_MODE: mode } }, ...OTHERS].map((test) => ({ extends: true, test })),
  },
}));
