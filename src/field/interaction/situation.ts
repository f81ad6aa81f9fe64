/** What the user did. `leave` is the input losing the focus. */
export type Key =
  | 'Enter'
  | 'Tab'
  | 'Escape'
  | 'Backspace'
  | 'leave'
  /** The arrow key that points at the end of the text. */
  | 'forward'
  /** Ctrl+A or Cmd+A. */
  | 'selectAll'
  /** Down, Up, PageDown, PageUp, Home or End. */
  | 'move';

/** All that the table in `decide.ts` goes by: plain facts, as they are when a key's turn comes. */
export interface Situation {
  // The key
  isRepeat: boolean;
  /** Whether it is being decided again, after a wait. */
  hasWaited: boolean;
  hasModifier: boolean;

  // The field
  multiple: boolean;
  readOnly: boolean;
  /** An inline list that is not a picker's. */
  isAlwaysOpen: boolean;
  autoHighlight: boolean;
  autoSelect: boolean;
  /** `freeSolo` with no `onCreate`: Enter is for the text, and the rows are only suggestions. */
  isSearchBox: boolean;
  /** The editor of an `autocompleteColumn`, or an editor that the app has put in a grid. */
  cell: 'column' | 'custom' | undefined;
  /** Whether a form or a grid reads the value, and free text cannot be that value. */
  mustPick: boolean;
  hasValue: boolean;
  /** Whether `maxSelected` leaves no room for any option. */
  isFull: boolean;
  /** Whether erasing all of the text clears the value. */
  clearsOnErase: boolean;

  // What waits
  /** Earlier keys that wait: only moves, or also a key that ends the text. */
  earlierKeys: 'none' | 'moves' | 'more';
  /** Whether anything was typed after the last of those. */
  hasTypedAhead: boolean;
  /** Whether entered text waits for `onCreate` or a look-up. */
  isAdding: boolean;
  /** Whether the input still holds that text, or nothing. */
  isInputIdle: boolean;

  // The list
  isOpen: boolean;
  /** `unasked`: only a server can tell the rows for the text, and the list is closed. */
  rows: 'ready' | 'loading' | 'failed' | 'unasked' | 'unsearchable';
  /** Whether the source is asked for each text, so that its rows may come later than a key. */
  isRemote: boolean;
  row:
    | {
        chosenBy: 'auto' | 'keyboard' | 'pointer';
        isSelected: boolean;
        isDisabled: boolean;
        isAddRow: boolean;
      }
    | undefined;
  /** Whether a finger scrolled the list, which leaves no row active. */
  wasScrolled: boolean;
  /** Whether the text finds the row of the first value, which MUI would have made active. */
  findsValue: boolean;
  /** Whether MUI would have some other row active where the kit has none. */
  hasMuiRow: boolean;
  /** Whether the key is Down, and there is no row below. */
  isPastEnd: boolean;
  /** Whether the list offers Retry or Load more. */
  canRetry: boolean;
  /** Whether the key is the one for `showSelectAll` or `selectableGroups`. */
  isBulkKey: boolean;
  /** `possible`: `showHint` is on, but there is none. `typed`: the text is the whole label. */
  hint: 'off' | 'possible' | 'shown' | 'typed';

  // The text
  isEmpty: boolean;
  /** Whether the input is blank, although it has a value to show. */
  hidesValue: boolean;
  /** Also true of an empty text. */
  isAllSelected: boolean;
  /** How many items were typed or pasted. A value's label is none, and a list is several. */
  items: number;
  /** Whether the text has found a pick already, and was kept for the next. */
  isKeptQuery: boolean;
  /** Whether the last thing entered was a pasted list or a delimiter. */
  followsList: boolean;
  /** Whether Enter can take the text as it is: a search box's text that is not the value yet. */
  isFreeText: boolean;
  /** Whether Enter looks the text up as a label, and creates it if it may. */
  takesLabels: boolean;
  /** Whether the text is the whole label of one enabled option that is not selected. */
  namesOption: boolean;
  /** What `createOnBlur`, and the props that imply it, take on leaving. */
  takesOnLeave: 'nothing' | 'freeText' | 'labels' | 'off';
  hasMessage: boolean;
  /** Set while a chip's text is being edited. */
  edit: 'unchanged' | 'changed' | 'erased' | undefined;
}
