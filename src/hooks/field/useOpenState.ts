'use client';
import type * as React from 'react';
import type { AutocompleteCloseReason } from '@mui/material/Autocomplete';
import { useControlled, useEventCallback } from '@mui/material/utils';
import type { FieldProps } from '../../types/props.js';

type OpenProps = Pick<FieldProps, 'open' | 'onOpen' | 'onClose' | 'inline'>;

/** MUI's `open`, `onOpen` and `onClose`, for the popup of a field or the dialog of a picking. */
export function useOpenState(props: OpenProps, name: string) {
  const [stored = false, setOpen] = useControlled({
    controlled: props.open,
    default: false,
    name,
    state: 'open',
  });
  const isAlwaysOpen = Boolean(props.inline) && props.open === undefined;
  const isOpen = isAlwaysOpen || Boolean(stored);

  const show = useEventCallback((event: React.SyntheticEvent) => {
    if (!isOpen) {
      setOpen(true);
      props.onOpen?.(event);
    }
  });

  const close = useEventCallback((event: React.SyntheticEvent, reason: AutocompleteCloseReason) => {
    if (isOpen && !isAlwaysOpen) {
      setOpen(false);
      props.onClose?.(event, reason);
    }
  });

  return { isOpen, setOpen, show, close };
}
