export const DEFAULT_TIMEOUT_MS = 30_000;
// Longer delays overflow and fire at once.
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Resolves after a delay, or as soon as the signal aborts. No delay is one microtask. */
export function wait(delayMs: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (delayMs > 0) {
      const timer = setTimeout(resolve, delayMs);
      signal.addEventListener('abort', () => {
        clearTimeout(timer);
        resolve();
      });
    } else {
      queueMicrotask(resolve);
    }
  });
}

// Jest 29's jsdom has neither `signal.throwIfAborted` nor `signal.reason`.
const errorNamed = (name: string, message: string) => Object.assign(new Error(message), { name });
const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason ?? errorNamed('AbortError', 'The request was aborted.');

export function throwIfAborted(signal: AbortSignal): void {
  if (signal.aborted) {
    throw reasonOf(signal);
  }
}

/** Calls the app's function with a signal that also aborts on time-out. A throw is a rejection. */
export function callWithTimeout<Result>(
  call: (signal: AbortSignal) => Result | Promise<Result>,
  signal: AbortSignal,
  timeoutMs: number,
): Promise<Result> {
  throwIfAborted(signal);
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;

  return new Promise<Result>((resolve, reject) => {
    // Settles even if the call ignores its signal.
    attempt.signal.addEventListener('abort', () => reject(reasonOf(attempt.signal)));
    signal.addEventListener('abort', abort);
    if (timeoutMs > 0 && timeoutMs <= MAX_DELAY_MS) {
      timer = setTimeout(() => {
        const error = errorNamed('TimeoutError', `The request timed out after ${timeoutMs} ms.`);
        reject(error);
        attempt.abort(error);
      }, timeoutMs);
    }
    Promise.resolve(call(attempt.signal)).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  });
}

export const isAbortError = (error: unknown) => (error as Error | undefined)?.name === 'AbortError';

const FIRST_BACK_OFF_MS = 500;
const MAX_BACK_OFF_MS = 8000;

/** `callWithTimeout`, repeated up to `retries` times with a pause that doubles. */
export async function callWithRetries<Result>(
  call: (signal: AbortSignal) => Promise<Result>,
  signal: AbortSignal,
  { retries = 0, timeoutMs = DEFAULT_TIMEOUT_MS }: { retries?: number; timeoutMs?: number },
): Promise<Result> {
  for (let failures = 0; ; failures += 1) {
    try {
      return await callWithTimeout(call, signal, timeoutMs);
    } catch (error) {
      if (!(failures < retries) || isAbortError(error)) {
        throw error;
      }
      await wait(Math.min(FIRST_BACK_OFF_MS * 2 ** failures, MAX_BACK_OFF_MS), signal);
    }
  }
}
