'use client';
import * as React from 'react';
import type { ListboxHandle } from '../list/Listbox.js';
import { isWindowSwitch } from '../utils/dom.js';
import type { FieldProps } from './fieldProps.js';
import { useHeightHold } from './useHeightHold.js';
import { useOpenState } from './useOpenState.js';

export type FieldState = ReturnType<typeof useFieldState>;

/**
 * Whether the field has the focus and whether its popup is open.
 * `isAwaited` means that a key is waiting for rows, so they are needed even with the popup closed.
 */
export function useFieldState(
  props: FieldProps,
  inputRef: React.RefObject<HTMLInputElement | null>,
  isAwaited: boolean,
) {
  const { disabled = false, readOnly = false } = props;
  const listboxRef = React.useRef<ListboxHandle>(null);
  const [focused, setFocused] = React.useState(false);
  const muiStatusRef = React.useRef<HTMLElement>(null);
  const [inlineHost, setInlineHost] = React.useState<HTMLElement | null>(null);
  const isBlurring = React.useRef(false);
  const holdHeight = useHeightHold();
  const { isOpen, show, close } = useOpenState(props, 'AutocompleteField');

  // An input that is disabled while it has the focus gets no blur event.
  React.useEffect(() => {
    if (disabled && focused) {
      setFocused(false);
      close(undefined as never, 'blur');
    }
  }, [disabled, focused, close]);

  const open = isOpen && !readOnly;

  return {
    inputRef,
    listboxRef,
    muiStatusRef,
    /** The element that holds an `inline` list. */
    inlineHost,
    setInlineHost,
    focused,
    open,
    /** As `open`, but also true for a read-only field that was asked to open. */
    wantsOpen: isOpen,
    /** Indexing and other work over all the options is put off until this is true. */
    inUse: focused || open || isAwaited,
    wantsRows: open || isAwaited,
    show,
    close,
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
      onFocus: (event: React.FocusEvent) => setFocused(event.currentTarget.contains(event.target)),
      onBlur: (event: React.FocusEvent) =>
        setFocused(event.currentTarget.contains(event.relatedTarget) || isWindowSwitch(event)),
    },
  };
}
