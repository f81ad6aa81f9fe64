// The tests of keys, scrolling, focus and paste, in Firefox and WebKit.
import { defineConfig } from 'vitest/config';
import { commands, systemBrowser } from './scripts/engines/provider.js';
import { browserProject, shared } from './vitest.config.js';

const include = [
  'test/creating/leaving',
  'test/field/clickOutside',
  'test/field/hydration',
  'test/field/input',
  'test/list/lists',
  'test/list/scroll',
  'test/many-values/chipFocus',
  'test/many-values/manyChips',
  'test/many-values/mistakes',
  'test/slots/edges',
].map((name) => `${name}.browser.test.jsx`);

export default defineConfig({
  ...shared,
  test: {
    ...shared.test,
    // Of the suites that run for every kind of list, the simplest and the hardest.
    testNamePattern: /^(?!a '(virtual|grouped|wrapping)' list)/,
    projects: ['firefox', 'webkit'].map((name, order) =>
      browserProject(
        { name, include, sequence: { groupOrder: order } },
        { provider: systemBrowser(), commands, instances: [{ browser: name }] },
      ),
    ),
  },
});
