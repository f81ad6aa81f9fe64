import type { OptionsSource } from '../../field/contracts.js';
import { straighten } from '../../search/sameText.js';
import { isRefused, refuse, type Entry } from './entries/entry.js';
import { chooseReading, listReadings } from './entries/items.js';
import { planEntry, type EntryRules } from './entries/planEntries.js';
import type { TextRules } from './entryRules.js';

type LookUp = Extract<Entry, { kind: 'lookUp' }>;

export interface LookUpHost {
  find: OptionsSource['find'];
  /** The rules as they are now, among some options or else among the field's own. */
  rulesAmong: (options?: readonly unknown[]) => EntryRules;
  rules: TextRules;
}

function plan(entry: LookUp, rules: EntryRules): Entry {
  const { text, absorbs } = chooseReading(entry, (each) => rules.find(each).length > 0);
  return { ...planEntry(text, { ...rules, ...entry.instead }), absorbs };
}

/** What the field knows by itself still holds when the server cannot be asked. */
function planOffline(entry: LookUp, host: LookUpHost): Entry {
  const known = plan(entry, host.rulesAmong());
  const isSure = isRefused(known)
    ? known.reason !== 'unknown'
    : known.kind !== 'create' && known.kind !== 'validate';
  return isSure ? known : refuse(entry.text, 'failed');
}

async function askSource(entry: LookUp, getHost: () => LookUpHost): Promise<Entry> {
  const { text } = entry;
  const find = getHost().find!;
  function hasLabel(options?: readonly unknown[]) {
    const rules = getHost().rulesAmong(options);
    return listReadings([entry]).some((each) => rules.find(each).length > 0);
  }

  try {
    let options = await find(text, hasLabel);
    // A server may know only the plain apostrophe or dash.
    if (straighten(text) !== text && !hasLabel(options)) {
      options = await find(straighten(text), hasLabel);
    }
    // The field may know an option that the server did not list.
    const isOwn = !hasLabel(options) && hasLabel();
    return plan(entry, getHost().rulesAmong(isOwn ? undefined : options));
  } catch (error) {
    const isOffline = (error as Error | undefined)?.name === 'TimeoutError';
    return { ...planOffline(entry, getHost()), isOffline };
  }
}

/** Asks the source what a text is. It never throws. */
export function lookUp(entry: LookUp, getHost: () => LookUpHost): Entry | Promise<Entry> {
  const host = getHost();
  const fail = () => refuse(entry.text, 'failed');
  // The whole list may have come since, or the text was only waiting for the item before it.
  if (entry.isOffline || !host.rules.canLookUp(entry.text)) {
    try {
      return entry.isOffline ? planOffline(entry, host) : plan(entry, host.rulesAmong());
    } catch {
      return fail();
    }
  }
  return askSource(entry, getHost).catch(fail);
}
