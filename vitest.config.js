import { existsSync } from 'node:fs';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium } from './scripts/chromium.js';
import { sourceAliases } from './scripts/sourceAliases.js';

const BROWSER_TESTS = 'test/**/*.browser.test.jsx';

export const shared = {
  // With no source beside them, the tests run on the package that is installed.
  resolve: { alias: existsSync('src') ? sourceAliases : [] },
  // These only end a hang. A busy machine may be ten times slower than an idle one.
  test: { testTimeout: 180_000, hookTimeout: 60_000 },
};

export const browserProject = (test, browser) => ({
  extends: true,
  // Found late, a dependency would reload the page in the middle of a test.
  optimizeDeps: { entries: test.include, include: ['react/jsx-dev-runtime'] },
  test: {
    ...test,
    setupFiles: ['test/support/setup.js'],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      fileParallelism: false,
      connectTimeout: 180_000,
      viewport: { width: 1000, height: 800 },
      ...browser,
    },
  },
});

// The groups run one after another, so that a small machine has one browser at a time.
export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.js'] },
      },
      {
        extends: true,
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          include: ['test/**/*.test.jsx'],
          exclude: [BROWSER_TESTS],
          setupFiles: ['test/support/setup.js'],
        },
      },
      {
        extends: true,
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            include: ['test/types/**/*.spec.*'],
            tsconfig: 'test/types/tsconfig.json',
          },
        },
      },
      browserProject(
        {
          name: 'browser',
          include: [BROWSER_TESTS],
          globalSetup: ['test/support/cityServer.js'],
          sequence: { groupOrder: 1 },
        },
        {
          provider: playwright({ launchOptions: await findChromium() }),
          instances: [{ browser: 'chromium' }],
        },
      ),
    ],
  },
});
