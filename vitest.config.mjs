import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // Generous, since no test is about speed and some build whole sites.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    projects: [
      { extends: true, test: { name: 'engine', exclude: ['test/browser/**'] } },
      {
        extends: true,
        test: {
          name: 'browser',
          exclude: ['test/!(browser)/**', 'test/*.js'],
          globalSetup: 'test/support/global-setup.js',
        },
      },
    ],
  },
});
