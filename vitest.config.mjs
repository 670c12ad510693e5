import { defineConfig } from 'vitest/config';

// Generous, since no test is about speed and some build whole sites.
const patience = { testTimeout: 300_000, hookTimeout: 900_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'engine',
          include: ['test/*.test.js', 'test/{math,solver,formats,analysis,document,reading,audit,report}/*.test.js'],
          ...patience,
        },
      },
      { test: { name: 'tools', include: ['test/tools/*.test.js'], ...patience } },
      { test: { name: 'cli', include: ['test/cli/*.test.js'], ...patience } },
      {
        test: {
          name: 'browser',
          include: ['test/browser/*.test.js'],
          globalSetup: 'test/support/global-setup.js',
          ...patience,
        },
      },
    ],
  },
});
