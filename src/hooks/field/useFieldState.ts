'use client';
import * as React from 'react';
import type { AutocompleteCloseReason } from '@mui/material/Autocomplete';
import { useControlled, useEventCallback } from '@mui/material/utils';
import type { ListboxHandle } from '../../listbox/Listbox.js';
import type { FieldProps } from '../../types/props.js';

export type FieldState = ReturnType<typeof useFieldState>;

/** Whether the field has the focus and whether its popup is open. */
export function useFieldState(props: FieldProps) {
  const { disabled = false, readOnly = false } = props;
  const inputRef = React.useRef<HTMLInputElement>(null);
  const listboxRef = React.useRef<ListboxHandle>(null);
  const [focused, setFocused] = React.useState(false);
  const muiStatusRef = React.useRef<HTMLElement>(null);
  const [inlineHost, setInlineHost] = React.useState<HTMLElement | null>(null);
  const [storedOpen, setOpen] = useControlled({
    controlled: props.open,
    default: false,
    name: 'AutocompleteField',
    state: 'open',
  });

  const open = props.inline ? (props.open ?? true) : storedOpen;

  const show = useEventCallback((event: React.SyntheticEvent) => {
    if (!open) {
      setOpen(true);
      props.onOpen?.(event);
    }
  });

  const close = useEventCallback((event: React.SyntheticEvent, reason: AutocompleteCloseReason) => {
    if (open && !(props.inline && props.open === undefined)) {
      setOpen(false);
      props.onClose?.(event, reason);
    }
  });

  // An input that is disabled while it has the focus gets no blur event.
  React.useEffect(() => {
    if (disabled && focused) {
      setFocused(false);
      close(undefined as never, 'blur');
    }
  }, [disabled, focused, close]);

  const popupOpen = Boolean(open) && !readOnly;

  return {
    inputRef,
    listboxRef,
    muiStatusRef,
    /** The element that holds an `inline` list. */
    inlineHost,
    setInlineHost,
    focused,
    open: popupOpen,
    /** As `open`, but also true for a read-only field that was asked to open. */
    wantsOpen: Boolean(open),
    /** Work over all the options waits for this. */
    inUse: focused || popupOpen,
    show,
    close,
    rootProps: {
      onFocus: (event: React.FocusEvent) => setFocused(event.currentTarget.contains(event.target)),
      onBlur: (event: React.FocusEvent) =>
        setFocused(event.currentTarget.contains(event.relatedTarget)),
    },
  };
}
