import { textKey } from '../../../search/sameText.js';
import { isPending, isReady, refuse, type Entry } from './entry.js';
import { chooseReading, type Item } from './items.js';

/** A message refuses the text. */
type Verdict = string | null | undefined;

export interface EntryRules {
  /** The same for texts that would make the same new value. */
  keyOf: (text: string) => string;
  /** Whether some value has that label. */
  isSelected: (text: string) => boolean;
  isOptionSelected: (option: unknown) => boolean;
  /** The options with that label, and those with that label but for accents. */
  find: (text: string) => unknown[];
  findPlain: (text: string) => unknown[];
  getLabel: (option: unknown) => string;
  isDisabled: (option: unknown) => boolean;
  /** Whether an option replaces the other values. */
  isExclusive?: (option: unknown) => boolean;
  /** Whether a server may know more of a text. */
  needsLookUp: (text: string) => boolean;
  /** What an unknown text becomes, if it may be taken at all. */
  unknown: 'create' | 'text' | undefined;
  validate: (text: string) => Verdict | Promise<Verdict>;
}

function choose(text: string, found: unknown[], rules: EntryRules): Entry {
  const enabled = found.filter((option) => !rules.isDisabled(option));
  if (found.some(rules.isOptionSelected)) {
    return { text, kind: 'selected' };
  }
  return enabled.length === 1
    ? { text, kind: 'option', option: enabled[0], needsNoRoom: rules.isExclusive?.(enabled[0]) }
    : refuse(text, enabled.length > 0 ? 'ambiguous' : 'disabled');
}

/** What becomes of a text. The nearest spelling wins: the typed case, any case, and last any accents. */
export function planEntry(text: string, rules: EntryRules): Entry {
  const found = rules.find(text);
  const isSameCase =
    found.length > 0 && textKey(rules.getLabel(found[0]), true) === textKey(text, true);
  if (isSameCase) {
    return choose(text, found, rules);
  }
  // Before validation, which is for new texts only.
  if (rules.needsLookUp(text)) {
    return { text, kind: 'lookUp' };
  }
  if (rules.isSelected(text)) {
    return { text, kind: 'selected' };
  }
  if (found.length > 0) {
    return choose(text, found, rules);
  }
  if (!rules.unknown) {
    const near = rules.findPlain(text);
    return near.length > 0 ? choose(text, near, rules) : refuse(text, 'unknown');
  }
  const kind = rules.unknown;
  const toEntry = (message: Verdict): Entry =>
    message ? refuse(text, { message }) : { text, kind };
  const verdict = rules.validate(text);
  return verdict instanceof Promise
    ? { text, kind: 'validate', outcome: verdict.then(toEntry) }
    : toEntry(verdict);
}

/** Decides on each item, in order and once each. Nothing is created yet. */
export function planEntries(items: Item[], rules: EntryRules): Entry[] {
  const entries = new Map<unknown, Entry>();
  // Up to this index, an item may turn out to be part of a label that a server knows.
  let undecidedTo = -1;
  for (let index = 0; index < items.length; index += 1) {
    const item = items[index]!;
    const { text, absorbs } = chooseReading(item, (each) => rules.find(each).length > 0);
    const entry: Entry = index <= undecidedTo ? { text, kind: 'lookUp' } : planEntry(text, rules);
    if (entry.kind === 'lookUp') {
      const reach = Math.max(0, ...(item.readings ?? []).map((each) => each.absorbs.length));
      undecidedTo = Math.max(undecidedTo, index + reach);
      // Only a server can tell whether "Mb" and "MB" are the same, or where a label ends.
      const key = reach > 0 || item.isPart ? item : `?${item.text}`;
      entries.set(key, entries.get(key) ?? { ...item, kind: 'lookUp' });
    } else {
      const key = entry.kind === 'option' ? entry.option : `!${rules.keyOf(text)}`;
      entries.set(key, entries.get(key) ?? entry);
      index += absorbs.length;
    }
  }
  return [...entries.values()];
}

/** Refuses the entries for which there is no room. A look-up leaves its room to the later ones for now. */
export function fitEntries(entries: Entry[], room: number): Entry[] {
  let left = room;
  return entries.map((entry) => {
    if (entry.kind === 'option' && entry.needsNoRoom) {
      return entry;
    }
    const fits = left > 0 || !(isReady(entry) || isPending(entry));
    left -= Number(isReady(entry) || entry.kind === 'create');
    return fits ? entry : refuse(entry.text, 'full');
  });
}
