// The two slow things that can happen to an entry. Neither throws.
import type { OptionsSource } from '../../field/contracts.js';
import { NONE } from '../../utils/arrays.js';
import { warnInDevelopment } from '../../utils/warn.js';
import { isRefused, refuse, type Entry } from './entries/entry.js';
import { straighten } from './entries/labels.js';
import { judge } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';
import type { CreateProps } from './props.js';

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Calls `onCreate`. The result is a promise only if that gives one. */
export function create(
  text: string,
  onCreate: CreateProps<unknown>['onCreate'],
): Entry | Promise<Entry> {
  const fail = () => refuse(text, 'failed');
  function toEntry(option: unknown): Entry {
    if (option === undefined) {
      warnInDevelopment('`onCreate` returned nothing. Return the new option, or `null` to cancel.');
      return fail();
    }
    return option === null
      ? refuse(text, 'cancelled')
      : { text, kind: 'option', option, isNew: true };
  }
  try {
    const result = onCreate?.(text);
    return isPromise(result) ? Promise.resolve(result).then(toEntry, fail) : toEntry(result);
  } catch {
    return fail();
  }
}

/** Asks the source what a text is. `getRules` gives those of the time when it has answered. */
export async function lookUp(
  { text, other, instead }: Extract<Entry, { kind: 'lookUp' }>,
  find: OptionsSource['find'],
  getRules: () => TextRules,
): Promise<Entry> {
  function decide(options: readonly unknown[]): Entry {
    const rules = getRules().rulesAmong(options, other ? [text, other] : [text]);
    // Of two readings, the longer one is the surer sign.
    const [known = text] = [text, other ?? text]
      .sort((a, b) => b.length - a.length)
      .filter((each) => rules.find(each).length > 0);
    return judge(known, { ...rules, ...instead });
  }
  const isFound = (entry: Entry) => entry.kind === 'option' || entry.kind === 'selected';

  try {
    let options = (await find?.(text)) ?? NONE;
    // A server may know only the plain apostrophe or dash.
    if (straighten(text) !== text && !isFound(decide(options))) {
      options = (await find?.(straighten(text))) ?? NONE;
    }
    return decide(options);
  } catch {
    // What the field knows by itself still holds.
    try {
      const known = judge(text, {
        ...getRules().rulesFor([text]),
        ...instead,
      });
      return isFound(known) ||
        known.kind === 'text' ||
        (isRefused(known) && known.why !== 'unknown')
        ? known
        : refuse(text, 'failed');
    } catch {
      return refuse(text, 'failed');
    }
  }
}
