import type * as React from 'react';
import { closest } from '../../utils/dom.js';

// These move the focus by key, whoever the key was meant for. A Select's menu is a `listbox`.
const WIDGETS = 'menu menubar listbox grid treegrid tree tablist'
  .split(' ')
  .map((role) => `[role=${role}]`)
  .join();

const EDITS = /^(Arrow|Page|Home|End|Backspace|Delete|Insert|Dead|Process|Unidentified)/;
const TEXT_SHORTCUT = /^[acvxyz]$/i;

/** Safari ends the composition before the key that confirms it, and marks that key with 229. */
export const isComposingKey = (event: React.KeyboardEvent) =>
  event.nativeEvent.isComposing || event.which === 229;

/** Ctrl or Cmd with a letter. On a layout that is not Latin, only `which` tells the letter. */
export const isShortcut = (event: React.KeyboardEvent, letter: string) =>
  (event.ctrlKey || event.metaKey) &&
  !event.altKey &&
  !event.shiftKey &&
  (event.key.toUpperCase() === letter || event.which === letter.charCodeAt(0));

/** Whether a key types, edits or moves in the input or its list. An app's shortcut does not. */
export function isInputKey(event: React.KeyboardEvent): boolean {
  const { key = '' } = event;
  // Windows reports AltGr as Ctrl and Alt.
  const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
  return (
    isComposingKey(event) ||
    EDITS.test(key) ||
    (isCommand ? TEXT_SHORTCUT.test(key) : [...key].length === 1)
  );
}

/** Keeps a key from the menu, grid, tree or tab list around `element`. Elsewhere it bubbles. */
export function keepKey(event: React.KeyboardEvent, element: Element | null = event.currentTarget) {
  if (closest(element, WIDGETS)) {
    event.stopPropagation();
  }
}
