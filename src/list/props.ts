import type { SlotOwner } from '../slots/renderSlot.js';
import type { KeyboardProps } from './activeRow.js';

export interface LongListProps {
  /**
   * Mounts only the rows in view.
   * @default true above 200 options and for paged lists, unless the listbox is a component of your own
   */
  virtualize?: boolean | undefined;
  /**
   * The height of every row in pixels, which cuts labels to one line; or `'auto'` to let each row
   * be as tall as its content.
   * @default 'auto'
   */
  rowHeight?: number | 'auto' | undefined;
}

/** The part of `ownerState` that the list and its popup read. */
export interface ListOwner extends SlotOwner, LongListProps, KeyboardProps {
  id: string | undefined;
  inline?: boolean;
  resetHighlightOnMouseLeave?: boolean;
}
