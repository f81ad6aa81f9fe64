import type { RemoteProps } from '../props.js';
import { reportFailure } from './reportFailure.js';
import { callWithTimeout, DEFAULT_TIMEOUT_MS } from './request.js';

type Callbacks = Pick<RemoteProps<unknown, unknown>, 'resolveOptions' | 'onResolveError'>;

/** Calls `resolveOptions` with a time-out. A failure is reported to the app, and thrown on. */
export async function resolveIds(
  ids: readonly unknown[],
  signal: AbortSignal,
  getCallbacks: () => Callbacks,
): Promise<unknown[]> {
  try {
    const call = (attempt: AbortSignal) =>
      getCallbacks().resolveOptions?.([...ids], { signal: attempt });
    const options = await callWithTimeout(call, signal, DEFAULT_TIMEOUT_MS);
    if (!Array.isArray(options)) {
      throw new TypeError('`resolveOptions` must resolve to an array of options.');
    }
    return options.filter((option) => option != null);
  } catch (error) {
    const { onResolveError } = getCallbacks();
    reportFailure(
      'resolveOptions',
      error,
      onResolveError && (() => onResolveError(error, [...ids])),
    );
    throw error;
  }
}
