import type { Item } from './items.js';

/** Why a text was not taken. An object is the message of `validateCreate`. */
export type Refusal =
  'unknown' | 'ambiguous' | 'disabled' | 'full' | 'failed' | 'cancelled' | { message: string };

/** What becomes of one text that the user entered. */
export type Entry = {
  text: string;
  /** Whether a look-up has timed out: its own, or an earlier one, so that it is not tried. */
  isOffline?: boolean;
  /** The texts of the next entries, if a look-up has found them to be the rest of this label. */
  absorbs?: string[];
} & (
  | { kind: 'selected' }
  | { kind: 'option'; option: unknown; isNew?: boolean; needsNoRoom?: boolean }
  | { kind: 'text' }
  | { kind: 'create' }
  // `instead` replaces the rule for a text that turns out to be unknown.
  | ({ kind: 'lookUp'; instead?: { unknown: 'text' | undefined } } & Item)
  | { kind: 'validate'; outcome: Promise<Entry> }
  // `message` is the app's own for a failure.
  | { kind: 'refused'; reason: Refusal; message?: string | undefined }
);

export const refuse = (text: string, reason: Refusal): Refused => ({
  text,
  kind: 'refused',
  reason,
});

export type Refused = Extract<Entry, { kind: 'refused' }>;
export type Ready = Extract<Entry, { kind: 'option' | 'text' }>;

export const isRefused = (entry: Entry) => entry.kind === 'refused';

/** Whether it is ready to go into the value. */
export const isReady = (entry: Entry) => entry.kind === 'option' || entry.kind === 'text';

/** Whether it waits: for `onCreate`, a look-up or `validateCreate`. */
export const isPending = (entry: Entry) =>
  entry.kind === 'create' || entry.kind === 'lookUp' || entry.kind === 'validate';
