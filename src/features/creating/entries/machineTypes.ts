import type { Entry, Refused, Taken } from './entry.js';

/**
 * How texts were entered, which tells what they do to the input.
 * - `text`: it stays there, selected, until it is taken.
 * - `list`: pasted or delimited items leave it at once.
 * - `scan`: an Enter that came before its rows. Whoever pressed it may not be looking.
 * - `fill`: the browser wrote it, and it is dropped if it is refused.
 */
export type Way = 'text' | 'list' | 'scan' | 'fill';

/** The texts that one key, click or paste entered. `Cause` is that event. */
export interface Batch<Cause> {
  id: number;
  cause: Cause;
  way: Way;
  /** They are worked on one after another, since `onCreate` may open a dialog. */
  entries: readonly Entry[];
  /** The text of the input, for as long as that stands for this batch. */
  held: string | undefined;
  /** Whether it ended in a typed delimiter, so that more is to come. */
  goesOn: boolean;
  /** Whether it has outlasted its event. */
  isLate: boolean;
}

/** Why the text in the input was not taken. It ends when that text changes. */
export interface Note {
  refused: readonly Refused[];
  complaint?: string;
  text: string;
  /** Whether the input has shown the text, which an app may first rewrite. */
  isShown: boolean;
  /** Whether the text is selected, so that typing replaces it and is not glued to it. */
  isSelected: boolean;
}

export interface EntryState<Cause> {
  /** In the order entered, which is the order in which they reach the value. */
  batches: readonly Batch<Cause>[];
  note: Note | undefined;
  /**
   * Refused texts that only the message names. Those that are `owed` return once the input is
   * free. The others count as seen when the user leaves, and go with the next edit.
   */
  missed: readonly { entry: Refused; owed?: Batch<Cause>; isSeen?: boolean }[];
  nextId: number;
}

/** The field as it is when an event comes. */
export interface View {
  text: string;
  multiple: boolean;
  delimiters: readonly string[] | undefined;
  /** How many more values fit. */
  room: number;
  keyOf: (text: string) => string;
  /** Those of some entries that would not fit into the value. */
  overflowOf: (entries: Taken[]) => Taken[];
}

export type EntryEvent<Cause> =
  /** With `rest`, the texts leave the input and that stays. With `holds`, the input is left as their text. */
  | {
      type: 'enter';
      cause: Cause;
      way: Way;
      entries: Entry[];
      holds?: boolean;
      rest?: string;
      goesOn?: boolean;
    }
  /** What became of a batch's first pending entry. */
  | { type: 'result'; id: number; entry: Entry }
  /** Whatever could be done at once has been. */
  | { type: 'pause' }
  /** The user typed, or the input was rendered with another text. */
  | { type: 'edit' | 'show'; text: string }
  | { type: 'complain'; complaint: string }
  /** `overrule`: a single value was chosen in another way. */
  | { type: 'leave' | 'escape' | 'overrule' | 'changeSource' | 'reset' };

export type Effect<Cause> =
  /** Look the entry up or create it, and send the `result`. */
  | { type: 'work'; id: number; entry: Entry }
  /** These options were created, whether or not they get into the value. */
  | { type: 'list'; options: unknown[] }
  /** With `ends`, it is the end of what the user entered: the text makes way and the popup closes. */
  | { type: 'add'; batch: Batch<Cause>; entries: Taken[]; ends: boolean }
  | { type: 'write'; cause: Cause; text: string }
  | { type: 'select' }
  /** Nothing waits any more, or something that did was not taken. */
  | { type: 'settle'; isWhole: boolean };

/** One transition at work: the state so far, the text that the input will have, and the effects. */
export interface Step<Cause> extends EntryState<Cause> {
  view: View;
  text: string;
  effects: Effect<Cause>[];
}
