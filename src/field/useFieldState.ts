'use client';
import * as React from 'react';
import { createActiveRowStore } from '../list/activeRowStore.js';
import type { ListboxHandle } from '../list/Listbox.js';
import { NONE } from '../utils/arrays.js';
import { isWindowSwitch } from '../utils/dom.js';
import type { FieldProps } from './fieldProps.js';
import { useHeightHold } from './useHeightHold.js';
import { useComposing } from './interaction/useComposing.js';
import type { Waiting } from './interaction/useWaitingInput.js';
import { asksForRows, hasEndedText } from './interaction/waitingInput.js';
import { useOpenState, type Close } from './useOpenState.js';

export type FieldState = ReturnType<typeof useFieldState>;

/** Whether the field has the focus and whether its popup is open. */
export function useFieldState(
  props: FieldProps,
  inputRef: React.RefObject<HTMLInputElement | null>,
  waiting: Waiting,
) {
  const { disabled = false, readOnly = false } = props;
  const listboxRef = React.useRef<ListboxHandle>(null);
  const [focused, setFocused] = React.useState(false);
  const muiStatusRef = React.useRef<HTMLElement>(null);
  const [inlineHost, setInlineHost] = React.useState<HTMLElement | null>(null);
  const isBlurring = React.useRef(false);
  const holdHeight = useHeightHold();
  const [activeRow] = React.useState(createActiveRowStore);
  const composing = useComposing();
  const opener = useOpenState(props, 'AutocompleteField');
  const { isOpen, close: closePopup } = opener;

  // Keys that wait meet the list as the keys before them left it, even if the user has closed the
  // popup or left since.
  const [isOpenForKeys, keepOpenForKeys] = React.useState(false);
  if (isOpenForKeys && waiting.items.length === 0) {
    keepOpenForKeys(false);
  }
  const show: typeof opener.show = (event) => {
    const isWaiting = waiting.items.length > 0;
    keepOpenForKeys(isWaiting);
    if (focused || !isWaiting) {
      opener.show(event);
    }
  };
  const close: Close = (event, reason) => {
    if (reason.endsWith('Option')) {
      keepOpenForKeys(false);
    } else if (reason === 'toggleInput' && !hasEndedText(waiting.get())) {
      // Closing would have undone these moves, and they would keep the next arrow key from opening it.
      waiting.set(NONE);
    }
    closePopup(event, reason);
  };

  // An input that is disabled while it has the focus gets no blur event.
  React.useEffect(() => {
    if (disabled && focused) {
      setFocused(false);
      closePopup(undefined as never, 'blur');
    }
  }, [disabled, focused, closePopup]);

  const open = isOpen && !readOnly;
  const wantsRows = open || isOpenForKeys || asksForRows(waiting.items);

  return {
    inputRef,
    listboxRef,
    activeRow,
    isComposing: composing.isComposing,
    muiStatusRef,
    /** The element that holds an `inline` list. */
    inlineHost,
    setInlineHost,
    focused,
    open,
    /** As `open`, but also true where keys that wait would have found it open. */
    isListOpen: open || isOpenForKeys,
    /** As `open`, but also true for a read-only field that was asked to open. */
    wantsOpen: isOpen,
    /** Indexing and other work over all the options is put off until this is true. */
    inUse: focused || wantsRows || waiting.items.length > 0,
    wantsRows,
    show,
    close,
    keepOpenForKeys,
    blur() {
      isBlurring.current = true;
      inputRef.current?.blur();
      isBlurring.current = false;
    },
    /** Whether the user left the input. A blur from `blurOnSelect` or a window switch does not count. */
    isLeaving: (event: React.FocusEvent) =>
      event.target === inputRef.current && !isBlurring.current && !isWindowSwitch(event),
    rootProps: {
      onFocusCapture: holdHeight,
      ...composing.rootProps,
      onFocus: (event: React.FocusEvent) => setFocused(event.currentTarget.contains(event.target)),
      onBlur: (event: React.FocusEvent) =>
        setFocused(event.currentTarget.contains(event.relatedTarget) || isWindowSwitch(event)),
    },
  };
}
