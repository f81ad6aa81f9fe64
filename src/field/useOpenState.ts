'use client';
import type * as React from 'react';
import type { AutocompleteCloseReason } from '@mui/material/Autocomplete';
import { useControlled, useEventCallback } from '@mui/material/utils';
import type { FieldProps } from './fieldProps.js';

type OpenProps = Pick<FieldProps, 'open' | 'onOpen' | 'onClose' | 'inline'>;

export interface OpenState {
  isOpen: boolean;
  /** Changes it without telling the app. */
  setOpen: (open: boolean) => void;
  show: (event: React.SyntheticEvent) => void;
  close: Close;
}

export type Close = (event: React.SyntheticEvent, reason: AutocompleteCloseReason) => void;

/** MUI's `open`, `onOpen` and `onClose`, for the popup of a field or the dialog of a picker. */
export function useOpenState(props: OpenProps, name: string): OpenState {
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

  const close = useEventCallback<Close>((event, reason) => {
    if (isOpen && !isAlwaysOpen) {
      setOpen(false);
      props.onClose?.(event, reason);
    }
  });

  return { isOpen, setOpen, show, close };
}
