import { isPending, isTaken, refuse, type Entry } from './entry.js';
import { labelKey } from './splitText.js';

export interface EntryRules {
  isSelected: (text: string) => boolean;
  /** The options with that label. */
  find: (text: string) => unknown[];
  isDisabled: (option: unknown) => boolean;
  /** Whether a server has to be asked before a text counts as unknown. */
  needsLookUp: (text: string) => boolean;
  /** What an unknown text becomes, if it may be taken at all. */
  unknown: 'create' | 'text' | undefined;
  validate: (text: string) => string | null | undefined;
}

export function judge(text: string, rules: EntryRules): Entry {
  if (rules.isSelected(text)) {
    return { text, kind: 'selected' };
  }
  const found = rules.find(text);
  const enabled = found.filter((option) => !rules.isDisabled(option));
  if (enabled.length === 1) {
    return { text, kind: 'option', option: enabled[0] };
  }
  if (found.length > 0) {
    return refuse(text, enabled.length > 0 ? 'ambiguous' : 'disabled');
  }
  // Before validation, which is for new texts only.
  if (rules.needsLookUp(text)) {
    return { text, kind: 'lookUp' };
  }
  if (!rules.unknown) {
    return refuse(text, 'unknown');
  }
  const message = rules.validate(text);
  return message ? refuse(text, { message }) : { text, kind: rules.unknown };
}

/** Decides on each text, in order and once each. Nothing is created yet. */
export function planEntries(texts: string[], rules: EntryRules): Entry[] {
  const entries = new Map<string, Entry>();
  for (const text of texts) {
    const key = labelKey(text);
    if (!entries.has(key)) {
      entries.set(key, judge(text, rules));
    }
  }
  return [...entries.values()];
}

/** Refuses the entries for which there is no room. A look-up leaves its room to the later ones for now. */
export function fitEntries(entries: Entry[], room: number): Entry[] {
  let left = room;
  return entries.map((entry) => {
    const fits = left > 0 || !(isTaken(entry) || isPending(entry));
    left -= Number(isTaken(entry) || entry.kind === 'create');
    return fits ? entry : refuse(entry.text, 'full');
  });
}
