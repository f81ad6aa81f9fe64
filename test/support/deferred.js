import { act } from '@testing-library/react';
import { vi } from 'vitest';

/** A mock whose calls each return a promise that the test settles: `mock.pending[i].resolve(…)`. */
export function deferredMock() {
  const pending = [];
  const mock = vi.fn(
    (...parameters) =>
      new Promise((resolve, reject) => {
        const inAct = (settle) => (value) => act(async () => settle(value));
        pending.push({ parameters, resolve: inAct(resolve), reject: inAct(reject) });
      }),
  );
  return Object.assign(mock, { pending });
}

/** Lets requests that are due start, and settled ones land. */
export const flush = () => act(async () => {});
