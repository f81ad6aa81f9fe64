import { defineBrowserProvider } from '@vitest/browser';
import { drivers } from './drivers.js';

/** Runs Vitest's browser tests in a browser of the system. Playwright drives only its own builds. */
export const systemBrowser = () =>
  defineBrowserProvider({
    name: 'system',
    supportedBrowser: Object.keys(drivers),
    providerFactory(project) {
      let driver;
      return {
        name: 'system',
        supportsParallelism: false,
        getCommandsContext: () => ({ driver }),
        async openPage(_, url) {
          driver ??= await drivers[project.config.browser.name]();
          await driver.open(url);
        },
        close: () => driver?.close(),
      };
    },
  });

/** For `test/support/webDriverInput.js`. */
export const commands = { performActions: ({ driver }, actions) => driver.perform(actions) };
