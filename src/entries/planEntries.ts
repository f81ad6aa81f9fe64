import { warnInDevelopment } from '../utils/warn.js';
import { labelKey } from './splitText.js';

/** Why a text was not taken. An object is the message of `validateCreate`. */
export type Refusal =
  'unknown' | 'ambiguous' | 'disabled' | 'full' | 'failed' | 'cancelled' | { message: string };

/** What becomes of one text that the user entered. */
export type Entry<Option = unknown> = { text: string } & (
  | { kind: 'selected' }
  | { kind: 'option'; option: Option; isNew?: boolean }
  | { kind: 'text' }
  | { kind: 'create' }
  | { kind: 'refused'; why: Refusal }
);

export interface EntryRules<Option> {
  isSelected: (text: string) => boolean;
  /** The options with that label. */
  find: (text: string) => Option[];
  isDisabled: (option: Option) => boolean;
  /** What an unknown text becomes, if it may be taken at all. */
  unknown: 'create' | 'text' | undefined;
  validate: (text: string) => string | null | undefined | void;
}

/** Looks up many texts by label in one walk over the options. */
export function findByLabel<Option>(
  options: readonly Option[],
  getLabel: (option: Option) => string,
  texts: string[],
): EntryRules<Option>['find'] {
  const found = new Map<string, Option[]>(texts.map((text) => [labelKey(text), []]));
  for (const option of options) {
    if (option != null) {
      found.get(labelKey(getLabel(option)))?.push(option);
    }
  }
  return (text) => {
    const all = found.get(labelKey(text)) ?? [];
    // Between "Polish" and "polish", the case decides.
    const sameCase = all.filter((option) => getLabel(option) === text);
    return sameCase.length > 0 ? sameCase : all;
  };
}

export function judge<Option>(text: string, rules: EntryRules<Option>): Entry<Option> {
  if (rules.isSelected(text)) {
    return { text, kind: 'selected' };
  }
  const found = rules.find(text);
  const enabled = found.filter((option) => !rules.isDisabled(option));
  if (enabled.length === 1) {
    return { text, kind: 'option', option: enabled[0]! };
  }
  if (found.length > 0) {
    return { text, kind: 'refused', why: enabled.length > 0 ? 'ambiguous' : 'disabled' };
  }
  if (!rules.unknown) {
    return { text, kind: 'refused', why: 'unknown' };
  }
  const message = rules.validate(text);
  return message ? { text, kind: 'refused', why: { message } } : { text, kind: rules.unknown };
}

/** Decides on each text, in order and once each. Nothing is created yet. */
export function planEntries<Option>(texts: string[], rules: EntryRules<Option>): Entry<Option>[] {
  const entries = new Map<string, Entry<Option>>();
  for (const text of texts) {
    const key = labelKey(text);
    if (!entries.has(key)) {
      entries.set(key, judge(text, rules));
    }
  }
  return [...entries.values()];
}

/** Refuses the entries for which there is no room. */
export function fitEntries<Option>(entries: Entry<Option>[], room: number): Entry<Option>[] {
  let left = room;
  return entries.map((entry) =>
    entry.kind === 'selected' || entry.kind === 'refused' || left-- > 0
      ? entry
      : { text: entry.text, kind: 'refused', why: 'full' },
  );
}

export interface Creation<Option> {
  create: (text: string) => Option | null | PromiseLike<Option | null>;
  /** Asks a server what a text is, unless that is known. */
  lookUp: (text: string) => Promise<Entry<Option>> | undefined;
  /** Called before the first wait, if there is one. */
  onWait: () => void;
  isDropped: () => boolean;
  onDone: (entries: Entry<Option>[]) => void;
}

const isPromise = (value: unknown) =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

function toEntry<Option>(text: string, option: Option | null | undefined): Entry<Option> {
  if (option === undefined) {
    warnInDevelopment('`onCreate` returned nothing. Return the new option, or `null` to cancel.');
  }
  return option == null
    ? { text, kind: 'refused', why: option === null ? 'cancelled' : 'failed' }
    : { text, kind: 'option', option, isNew: true };
}

/**
 * Creates the new entries one after another, since `onCreate` may open a dialog or call a server.
 * If no result is a promise, all of it happens before this returns.
 */
export async function createEntries<Option>(
  entries: Entry<Option>[],
  creation: Creation<Option>,
): Promise<void> {
  const results: Entry<Option>[] = [];
  let hasWaited = false;
  function waitFor<Result>(promise: PromiseLike<Result>) {
    if (!hasWaited) {
      hasWaited = true;
      creation.onWait();
    }
    return promise;
  }

  for (let entry of entries) {
    const { text } = entry;
    try {
      const lookUp = entry.kind === 'create' && creation.lookUp(text);
      entry = lookUp ? await waitFor(lookUp) : entry;
      if (entry.kind === 'create' && !creation.isDropped()) {
        const result = creation.create(text);
        entry = toEntry(
          text,
          isPromise(result) ? await waitFor(result as PromiseLike<Option>) : (result as Option),
        );
      }
    } catch {
      entry = { text, kind: 'refused', why: 'failed' };
    }
    if (creation.isDropped()) {
      return;
    }
    results.push(entry);
  }
  creation.onDone(results);
}
