// The two slow things that can happen to an entry. Neither throws.
import type { OptionsSource } from '../../field/contracts.js';
import { NONE } from '../../utils/arrays.js';
import { logInDevelopment, warnInDevelopment } from '../../utils/warn.js';
import { isRefused, refuse, type Entry } from './entries/entry.js';
import { straighten } from './entries/labels.js';
import { planEntry } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';

type LookUp = Extract<Entry, { kind: 'lookUp' }>;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Tells the app, or else the developer, that a callback has thrown. Returns the app's message. */
export function reportCreateError(
  { onCreateError }: CreateProps<unknown>,
  callback: 'onCreate' | 'validateCreate',
  error: unknown,
  text: string,
): string | undefined {
  if (!onCreateError) {
    logInDevelopment(`\`${callback}\` failed. \`onCreateError\` can handle this.`, error);
    return undefined;
  }
  try {
    const message = onCreateError(error, text);
    return typeof message === 'string' ? message : undefined;
  } catch (second) {
    // Or the text would wait for ever.
    logInDevelopment('`onCreateError` failed.', second);
    return undefined;
  }
}

/** Calls `onCreate`. The result is a promise only if that returns one. */
export function create(text: string, getProps: () => CreateProps<unknown>): Entry | Promise<Entry> {
  const fail = (error: unknown): Entry => ({
    ...refuse(text, 'failed'),
    message: reportCreateError(getProps(), 'onCreate', error, text),
  });
  function toEntry(option: unknown): Entry {
    if (option === undefined) {
      warnInDevelopment('`onCreate` returned nothing. Return the new option, or `null` to cancel.');
      return refuse(text, 'failed');
    }
    return option === null
      ? refuse(text, 'cancelled')
      : { text, kind: 'option', option, isNew: true };
  }
  try {
    const result = getProps().onCreate?.(text);
    return isPromise(result) ? Promise.resolve(result).then(toEntry, fail) : toEntry(result);
  } catch (error) {
    return fail(error);
  }
}

const isFound = (entry: Entry) => entry.kind === 'option' || entry.kind === 'selected';

/** What the field knows by itself still holds when the server cannot be asked. */
function planOffline({ text, instead }: LookUp, rules: TextRules): Entry {
  try {
    const known = planEntry(text, { ...rules.rulesFor([text]), ...instead });
    const isSure =
      isFound(known) || known.kind === 'text' || (isRefused(known) && known.reason !== 'unknown');
    return isSure ? known : refuse(text, 'failed');
  } catch {
    return refuse(text, 'failed');
  }
}

async function askSource(
  entry: LookUp,
  find: OptionsSource['find'],
  getRules: () => TextRules,
): Promise<Entry> {
  const { text, other, instead } = entry;
  function planAmong(options: readonly unknown[]): Entry {
    const rules = getRules().rulesAmong(options, other ? [text, other] : [text]);
    // Of two readings, the longer one is the surer sign.
    const [known = text] = [text, other ?? text]
      .sort((a, b) => b.length - a.length)
      .filter((each) => rules.find(each).length > 0);
    return planEntry(known, { ...rules, ...instead });
  }

  try {
    let options = (await find?.(text)) ?? NONE;
    // A server may know only the plain apostrophe or dash.
    if (straighten(text) !== text && !isFound(planAmong(options))) {
      options = (await find?.(straighten(text))) ?? NONE;
    }
    return planAmong(options);
  } catch (error) {
    const isOffline = (error as Error | undefined)?.name === 'TimeoutError';
    return { ...planOffline(entry, getRules()), isOffline };
  }
}

/** Asks the source what a text is. `getRules` returns those of the time when it has answered. */
export const lookUp = (entry: LookUp, find: OptionsSource['find'], getRules: () => TextRules) =>
  entry.isOffline ? planOffline(entry, getRules()) : askSource(entry, find, getRules);
