/** Why a text was not taken. An object is the message of `validateCreate`. */
export type Refusal =
  'unknown' | 'ambiguous' | 'disabled' | 'full' | 'failed' | 'cancelled' | { message: string };

/** What becomes of one text that the user entered. */
export type Entry = { text: string } & (
  | { kind: 'selected' }
  | { kind: 'option'; option: unknown; isNew?: boolean; needsNoRoom?: boolean }
  | { kind: 'text' }
  | { kind: 'create' }
  // `instead` replaces the rule for a text that turns out to be unknown.
  | { kind: 'lookUp'; other?: string; instead?: { unknown: 'text' | undefined } }
  | { kind: 'answer' }
  | { kind: 'refused'; why: Refusal }
);

export const refuse = (text: string, why: Refusal): Refused => ({ text, kind: 'refused', why });

export type Refused = Extract<Entry, { kind: 'refused' }>;
export type Taken = Extract<Entry, { kind: 'option' | 'text' }>;

export const isRefused = (entry: Entry) => entry.kind === 'refused';

/** Whether it is ready to go into the value. */
export const isTaken = (entry: Entry) => entry.kind === 'option' || entry.kind === 'text';

/** Whether it waits: for `onCreate`, for a look-up, or for the list's answer. */
export const isPending = (entry: Entry) =>
  entry.kind === 'create' || entry.kind === 'lookUp' || entry.kind === 'answer';
