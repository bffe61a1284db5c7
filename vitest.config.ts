import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { hookLanguages } from './scripts/languages-plugin.js';

const setupFiles = ['tests/support/seed.ts'];

// The time limits only catch a hang: they leave room for a slow, busy machine.
export default defineConfig({
  test: {
    // On two cores the default is one, though a browser test spends much of its time waiting.
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    projects: [
      {
        plugins: [hookLanguages],
        test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], setupFiles, testTimeout: 60_000 },
      },
      {
        test: {
          name: 'package',
          include: ['tests/package/**/*.test.ts'],
          globalSetup: ['tests/support/build-package.ts'],
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
      {
        test: {
          name: 'browser',
          include: ['tests/browser/**/*.test.ts'],
          setupFiles,
          globalSetup: ['tests/support/global-setup.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
