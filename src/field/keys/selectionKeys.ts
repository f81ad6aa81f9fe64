import type { KeyHandler } from './handleKeys.js';

/** Shift+Home and Shift+End select text. MUI would take them for the list. */
export const selectionKeys: KeyHandler = ({ key, shiftKey }) =>
  shiftKey && (key === 'Home' || key === 'End');
