'use client';
import * as React from 'react';

/**
 * Like MUI's `useEventCallback`, for answers that come at any time. That one is renewed in a layout
 * effect, which does not run in a hidden tree, nor before React resets a form.
 */
export function useLatestCallback<Parameters extends unknown[], Result>(
  callback: (...parameters: Parameters) => Result,
): (...parameters: Parameters) => Result {
  const latest = React.useRef(callback);
  React.useInsertionEffect(() => {
    latest.current = callback;
  });
  return React.useCallback((...parameters) => latest.current(...parameters), []);
}

/** Calls back when the component is gone for good: not when it is hidden, nor when Strict Mode rehearses. */
export function useOnRemoval(callback: () => void): void {
  // A moment later, since this kind of effect may set no state.
  React.useInsertionEffect(() => () => queueMicrotask(callback), [callback]);
}
