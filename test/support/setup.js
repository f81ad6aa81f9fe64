import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, expect } from 'vitest';
import { takeLogs, watchConsole } from './console.js';

const isRealBrowser = !navigator.userAgent.includes('jsdom');
configure({ reactStrictMode: true, asyncUtilTimeout: 20_000 });

beforeEach(() => {
  // Real input arrives outside `act`.
  globalThis.IS_REACT_ACT_ENVIRONMENT = !isRealBrowser;
  if (isRealBrowser) {
    // An earlier test may have tabbed out of the frame.
    window.focus();
  }
  return watchConsole();
});

afterEach(() => {
  cleanup();
  expect(takeLogs(), 'console warnings and errors').toEqual([]);
});
