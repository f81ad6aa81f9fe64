import { isPending, isReady, refuse, type Entry } from './entry.js';
import { labelKey } from './labels.js';
import type { Item } from './listMarkers.js';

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
  validate: (text: string) => string | null | undefined;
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
    found.length > 0 && labelKey(rules.getLabel(found[0]), true) === labelKey(text, true);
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
  const message = rules.validate(text);
  return message ? refuse(text, { message }) : { text, kind: rules.unknown };
}

/** Decides on each item, in order and once each. Nothing is created yet. */
export function planEntries(items: Item[], rules: EntryRules): Entry[] {
  const entries = new Map<unknown, Entry>();
  for (const { text, other } of items) {
    const entry = planEntry(text, rules);
    // Only a server can tell whether "Mb" and "MB" are the same.
    const key =
      entry.kind === 'option'
        ? entry.option
        : entry.kind === 'lookUp'
          ? `?${text}`
          : `!${rules.keyOf(text)}`;
    if (!entries.has(key)) {
      entries.set(key, entry.kind === 'lookUp' ? { ...entry, other } : entry);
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
