import type { Entry, Ready, Refused } from './entry.js';

/**
 * How texts were entered, which tells what they do to the input.
 * - `text`: it stays there, selected, until it is added.
 * - `list`: pasted, delimited or picked items leave it at once.
 * - `autofill`: the browser wrote it, and it is dropped if it is refused.
 */
export type Origin = 'text' | 'list' | 'autofill';

/** The texts that one key, click or paste entered. `Cause` is that event. */
export interface Batch<Cause> {
  id: number;
  cause: Cause;
  origin: Origin;
  /** They are worked on one after another, since `onCreate` may open a dialog. */
  entries: readonly Entry[];
  /** The text of the input, for as long as that stands for this batch. */
  inputText: string | undefined;
  /** Whether it ended in a typed delimiter, so that more is to come. */
  endsInDelimiter: boolean;
  /** Whether the user may not be looking. What it leaves in the input is then selected. */
  selects: boolean;
  /** Whether it has outlasted its event. */
  isLate: boolean;
}

/** Why the text in the input was not added. It ends when that text changes. */
export interface Notice {
  refused: readonly Refused[];
  complaint?: string;
  text: string;
  /** Whether the input has shown the text, which an app may first rewrite. */
  isShown: boolean;
  /** Whether the text is selected, so that typing replaces it and is not glued to it. */
  isSelected: boolean;
}

/** A refused text that only the message names, since the input holds another. */
export interface Displaced<Cause> {
  entry: Refused;
  /** Set if it returns once the input is free: the event to report that with. */
  returnsWith?: Cause | undefined;
  /** One that does not return counts as seen when the user leaves, and goes with the next edit. */
  isSeen?: boolean;
}

export interface EntryState<Cause> {
  /** In the order entered, which is the order in which they reach the value. */
  batches: readonly Batch<Cause>[];
  notice: Notice | undefined;
  displaced: readonly Displaced<Cause>[];
  /** The notice that Clear took away with its text, until the user goes on. */
  cleared: Notice | undefined;
  nextId: number;
}

/** The field as it is when an event comes. */
export interface View {
  text: string;
  multiple: boolean;
  delimiters: readonly string[] | undefined;
  /** How many more values fit. */
  room: number;
  /** In both cases, the input's text must not be changed. */
  isComposing: boolean;
  hasWaitingKeys: boolean;
  keyOf: (text: string) => string;
  /** Those of some entries that would not fit into the value. */
  overflowOf: (entries: Ready[]) => Ready[];
}

/** What became of some pending entries. */
export type Results = ReadonlyMap<Entry, Entry>;

export type EntryEvent<Cause> =
  /** With `rest`, the texts leave the input and that stays. */
  | {
      type: 'enter';
      cause: Cause;
      origin: Origin;
      entries: Entry[];
      staysInInput?: boolean;
      rest?: string;
      endsInDelimiter?: boolean;
      selects?: boolean;
    }
  | { type: 'results'; id: number; results: Results }
  /** Whatever could be done at once has been. */
  | { type: 'pause' }
  /** The user typed. `typedAhead` is its event, if that was before the field's text could be seen. */
  | { type: 'edit'; text: string; typedAhead?: Cause }
  /** The input was rendered with another text, or has become free to change. */
  | { type: 'show'; text: string }
  | { type: 'complain'; complaint: string }
  | { type: 'undoClear'; cause: Cause }
  /** `overrule`: a single value was chosen in another way. */
  | { type: 'leave' | 'escape' | 'overrule' | 'changeSource' | 'reset' }
  /** The user stops waiting: for the last entry, or for all. Clear drops their texts too. */
  | { type: 'takeBack' | 'giveUp' | 'clear' };

export type Effect<Cause> =
  /** Work on the entries in turn, and send the `results`. */
  | { type: 'work'; id: number; entries: Entry[] }
  /** These options were created, whether or not they get into the value. */
  | { type: 'list'; options: unknown[] }
  /** With `ends`, it is the end of what the user entered: the text makes way and the popup closes. */
  | { type: 'add'; batch: Batch<Cause>; entries: Ready[]; ends: boolean }
  | { type: 'write'; cause: Cause; text: string }
  | { type: 'select' }
  /** Nothing waits any more, or something that did was not added. */
  | { type: 'settle'; isAllAdded: boolean };

/** One transition at work: the state so far, the text that the input will have, and the effects. */
export interface Step<Cause> extends EntryState<Cause> {
  view: View;
  text: string;
  effects: Effect<Cause>[];
}
