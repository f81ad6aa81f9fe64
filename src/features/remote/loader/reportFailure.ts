import { isObject } from '../../../utils/guards.js';
import { logInDevelopment, warnInDevelopment } from '../../../utils/warn.js';
import { isAbortError } from './request.js';

const WITHOUT_SIGNAL = {
  loadOptions: 'async function search(query, { cursor })',
  resolveOptions: 'async function findByIds(ids)',
};

/**
 * React hands a Server Action a placeholder for the signal. Reading from that throws React's error,
 * and an API that checks its type throws its own. An error from the server has a `digest`.
 */
const isSignalOnServer = (error: unknown) =>
  isObject(error) &&
  'digest' in error &&
  /temporary client reference|AbortSignal/.test(String(error.message));

/** Passes a failed request to the app's handler, or else to the console. An abort is no failure. */
export function reportFailure(
  callback: 'loadOptions' | 'resolveOptions' | 'findOptions',
  error: unknown,
  handler?: (error: unknown) => void,
): void {
  if (isAbortError(error)) {
    return;
  }
  if (callback !== 'findOptions' && isSignalOnServer(error)) {
    warnInDevelopment(
      `The Server Action behind \`${callback}\` uses \`signal\`, which cannot be sent to a server. ` +
        `Write it without: \`${WITHOUT_SIGNAL[callback]}\`. The field still drops a late answer.`,
    );
  }
  if (handler) {
    handler(error);
  } else {
    logInDevelopment(`\`${callback}\` failed.`, error);
  }
}

type FindOptions = (text: string) => Promise<readonly unknown[]>;

const reporting = new WeakSet<FindOptions>();

/** Marks the loader's own `findOptions`, which reports its failures as those of `loadOptions`. */
export function markAsReporting<Find extends FindOptions>(find: Find): Find {
  reporting.add(find);
  return find;
}

/** Makes an app's `findOptions` report its failures. */
export function withReporting(find: FindOptions): FindOptions {
  if (reporting.has(find)) {
    return find;
  }
  return async (text) => {
    try {
      return await find(text);
    } catch (error) {
      reportFailure('findOptions', error);
      throw error;
    }
  };
}
