/** Why a text was not taken. An object is the message of `validateCreate`. */
export type Refusal =
  'unknown' | 'ambiguous' | 'disabled' | 'full' | 'failed' | 'cancelled' | { message: string };

/** What becomes of one text that the user entered. */
export type Entry = { text: string } & (
  | { kind: 'selected' }
  | { kind: 'option'; option: unknown; isNew?: boolean }
  | { kind: 'text' }
  | { kind: 'create' }
  | { kind: 'lookUp' }
  | { kind: 'refused'; why: Refusal }
);

export const refuse = (text: string, why: Refusal): Entry => ({ text, kind: 'refused', why });

export const isRefused = (entry: Entry) => entry.kind === 'refused';

/** Whether it is ready to go into the value. */
export const isTaken = (entry: Entry) => entry.kind === 'option' || entry.kind === 'text';

/** Whether it still has to go to `findOptions` or `onCreate`. */
export const isPending = (entry: Entry) => entry.kind === 'create' || entry.kind === 'lookUp';
