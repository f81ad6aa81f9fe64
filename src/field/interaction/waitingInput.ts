// Keys that wait for their rows, and all that the user does after them, in order.
import type * as React from 'react';
import type { Key } from './situation.js';

export interface WaitingKey {
  type: 'key';
  key: Key;
  event: React.SyntheticEvent;
  /** Whether the browser has yet to do its part, such as moving the focus on Tab. */
  isDefaultDue: boolean;
  /** Whether it needs rows although the list is closed. */
  asksForRows?: boolean;
}

/** Typing ahead. It is kept as an edit, since the text that it meets is not known yet. */
export interface WaitingEdit {
  type: 'edit';
  event: React.SyntheticEvent;
  kind: 'insert' | 'erase' | 'replace';
  text: string;
  /** What the input shows after it. */
  draft: string;
}

export type WaitingItem =
  WaitingKey | WaitingEdit | { type: 'list'; event: React.SyntheticEvent; text: string };

export type WaitingInput = readonly WaitingItem[];

const isKey = (item: WaitingItem | undefined, ...keys: Key[]) =>
  item?.type === 'key' && keys.includes(item.key);

const withoutMoves = (items: WaitingInput) => items.filter((item) => !isKey(item, 'move'));

export const asksForRows = ([first]: WaitingInput) =>
  first?.type === 'key' && Boolean(first.asksForRows);

/** Whether the text has been ended, so that more typing starts the next. Moves alone do not end it. */
export const hasEndedText = (items: WaitingInput) => withoutMoves(items).length > 0;

/** Whether the last thing that the user did was to end a text, which then stays selected. */
export const isTextSelected = (items: WaitingInput) =>
  isKey(withoutMoves(items).at(-1), 'Enter', 'selectAll');

/** What the input shows in place of the field's text, if the user has gone on from that. */
export function findDraft(items: WaitingInput): string | undefined {
  const edit = items.findLast((item) => item.type !== 'key' || item.key === 'Backspace');
  return edit && (edit.type === 'edit' ? edit.draft : '');
}

/** The text that is being typed ahead, which no key has ended yet. */
export function findOpenDraft(items: WaitingInput): string {
  const last = withoutMoves(items).at(-1);
  return last?.type === 'edit' ? last.draft : '';
}

/** The texts that keys wait on, after the field's own. */
export const listEndedDrafts = (items: WaitingInput) =>
  withoutMoves(items).flatMap((item, index, all) => {
    if (item.type === 'edit') {
      return (all[index + 1]?.type ?? 'edit') === 'edit' ? [] : item.draft;
    }
    return item.type === 'list' ? item.text : [];
  });

export function addKey(items: WaitingInput, added: WaitingKey): WaitingInput {
  // Enter again is impatience, and must not submit a form that the user has not seen filled.
  const isImpatient = added.key === 'Enter' && isKey(items.at(-1), 'Enter');
  return [...items, isImpatient ? { ...added, isDefaultDue: false } : added];
}

/** The input now shows `draft`. Moves since the last edit are dropped, as typing would undo them. */
export function addEdit(items: WaitingInput, event: React.SyntheticEvent, draft: string) {
  const kept = items.slice(0, items.findLastIndex((item) => !isKey(item, 'move')) + 1);
  const last = kept.at(-1);
  const after = (earlier: WaitingInput, kind: WaitingEdit['kind'], text: string): WaitingInput => [
    ...earlier,
    { type: 'edit', event, kind, text, draft },
  ];

  if (last?.type !== 'edit') {
    // Otherwise the user has edited the text that was shown, or come back to the field.
    const isInserted = (event.nativeEvent as InputEvent).data === draft && !isKey(last, 'leave');
    return after(kept, isInserted ? 'insert' : 'replace', draft);
  }
  if (draft.startsWith(last.draft)) {
    const added = draft.slice(last.draft.length);
    return last.kind === 'erase'
      ? after(kept, 'insert', added)
      : after(kept.slice(0, -1), last.kind, last.text + added);
  }
  return last.draft.startsWith(draft)
    ? after(kept, 'erase', last.draft.slice(draft.length))
    : after(kept, 'replace', draft);
}

/** The text after an edit. `before` is what is not selected of the field's text. */
export function applyEdit({ kind, text }: WaitingEdit, before: string): string {
  if (kind === 'erase') {
    return before.slice(0, Math.max(0, before.length - text.length));
  }
  return kind === 'insert' ? before + text : text;
}
