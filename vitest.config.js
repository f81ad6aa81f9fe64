import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findChromium } from './scripts/chromium.js';
import { sourceAliases } from './scripts/sourceAliases.js';

const BROWSER_TESTS = 'test/**/*.browser.test.jsx';

const launchOptions = await findChromium();
const browser = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  fileParallelism: false,
  viewport: { width: 1000, height: 800 },
  provider: playwright({ launchOptions }),
  instances: [{ browser: 'chromium' }],
});

// The groups run one after another, so that a small machine has one browser at a time.
export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 30_000,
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
      {
        extends: true,
        // Found late, a dependency would reload the page in the middle of a test.
        optimizeDeps: { entries: [BROWSER_TESTS], include: ['react/jsx-dev-runtime'] },
        test: {
          name: 'browser',
          include: [BROWSER_TESTS],
          setupFiles: ['test/support/setup.js'],
          globalSetup: ['test/support/cityServer.js'],
          browser: browser(),
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
