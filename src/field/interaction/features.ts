// What the features bring to a key: facts for `decide`, and actions for `perform`. None handles it.
import type * as React from 'react';
import type { List } from '../../list/list.js';
import type { EnteredText } from '../contracts.js';
import type { FieldProps } from '../fieldProps.js';
import type { KeyHandler } from '../keys/handleKeys.js';
import type { SetText } from '../useInputText.js';
import type { Situation } from './situation.js';

type Action = (event: React.SyntheticEvent) => void;

/** Typed and pasted text. With `selects`, what an action leaves in the input is selected. */
export interface TextEntry {
  facts: () => Pick<
    Situation,
    | 'isSearchBox'
    | 'isAdding'
    | 'isInputIdle'
    | 'items'
    | 'isFreeText'
    | 'takesLabels'
    | 'takesOnLeave'
    | 'hasMessage'
  >;
  namesOption: () => boolean;
  commit: (event: React.SyntheticEvent, selects: boolean) => void;
  /** Returns whether the text became the value at once. */
  takeFreeText: (event: React.SyntheticEvent, selects: boolean) => boolean;
  reportFailure: Action;
  reportFull: Action;
  explainList: Action;
  takeBack: Action;
  cancelKeys: Action;
  giveUp: Action;
  leave: () => void;
  onInputChange: SetText;
  /** Writes text that was typed ahead, as if it were typed now. */
  typeAhead: (event: React.SyntheticEvent, text: string) => void;
  /** Whether a pasted text is several items, which go to the value and not to the input. */
  isList: (pasted: string) => boolean;
  /** `rest` is the text that stays in the input. */
  pasteList: (event: React.SyntheticEvent, pasted: string, rest: string) => void;
  onPaste: React.ClipboardEventHandler;
}

export interface ChipEditing {
  edit: Situation['edit'];
  end: Action;
  remove: Action;
}

/** The active row's label, shown in the input. */
export interface Completion {
  show: (index: number) => void;
  accept: () => void;
}

export interface Features {
  list: List;
  /** What reads the value, if the field knows of anything. */
  reader: 'form' | 'column' | undefined;
  entry: TextEntry;
  entered: EnteredText;
  editing: ChipEditing;
  hint: { state: Situation['hint']; index: number };
  completion: Completion | undefined;
  hasMuiRow: () => boolean;
  /** Retry, or Load more. */
  retry: (() => void) | undefined;
  /** What a key toggles for `showSelectAll` or `selectableGroups`, if it is one of theirs. */
  findBulkAction: (event: React.KeyboardEvent, activeIndex: number) => Action | undefined;
  /** Tab, into the popup's header or footer. */
  tabIntoPopup: KeyHandler;
  /** What MUI calls to clear the value, or remove a chip. */
  onChange: NonNullable<FieldProps['onChange']>;
}
