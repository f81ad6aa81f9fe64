'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { GridCellEditStopParams, GridRowEditStopParams } from '@mui/x-data-grid';
import type { Entering } from '../field/contracts.js';
import type { Reads } from '../field/field.js';
import { useLatestCallback } from '../field/useLatest.js';
import { focusedIn } from '../utils/dom.js';
import { isEditing, type EditCell } from './grid.js';

type StopParams = GridCellEditStopParams | GridRowEditStopParams;
type StopEvent = { defaultMuiPrevented?: boolean; nativeEvent?: Event };

/** An end of the edit that has yet to be told to the grid. */
interface Exit {
  params: StopParams;
  event: StopEvent;
}

const repeated = new WeakSet<StopParams>();

/** Ends the edit on a pick, and makes the grid's own ways out wait for entered text. */
export function useExit(
  cell: EditCell,
  { props, state, input }: Reads<'state' | 'input'>,
  entering: Entering,
) {
  const { api, id, field } = cell;
  const isRowEdit = api.getRowMode(id) === 'edit';
  const eventName = isRowEdit ? 'rowEditStop' : 'cellEditStop';
  const [exit, setExit] = React.useState<Exit>();
  const isPending = entering.pending.length > 0;
  const isRefused = entering.message !== undefined && input.text !== '';

  /** Tab never blurs the input, which is what commits text with `createOnBlur` or `autoSelect`. */
  function leaveByTab(params: StopParams): boolean {
    const element = state.inputRef.current;
    const isTab = params.reason === 'tabKeyDown' || params.reason === 'shiftTabKeyDown';
    if (!isTab || repeated.has(params) || !element || focusedIn(element) !== element) {
      return false;
    }
    element.blur();
    element.focus();
    return true;
  }

  const onStop = useLatestCallback((params: StopParams, event: StopEvent) => {
    if (params.id !== id || !(isRowEdit || params.field === field) || event.defaultMuiPrevented) {
      return;
    }
    const waits =
      params.reason !== 'escapeKeyDown' &&
      (leaveByTab(params) || isPending || isRefused || Boolean(cell.isProcessingProps));
    event.defaultMuiPrevented = waits;
    setExit(waits ? { params, event } : undefined);
  });

  // Not every editor listens, since the grid warns of more than twenty listeners.
  const isConcerned = cell.hasFocus || state.focused || isPending || isRefused;
  useEnhancedEffect(
    () => (isConcerned ? api.subscribeEvent(eventName, onStop, { isFirst: true }) : undefined),
    [api, eventName, isConcerned, onStop],
  );

  /** Goes through the grid's event, so that the app's `onCellEditStop` hears of it and may refuse. */
  const finish = useLatestCallback(() => {
    if (exit && isEditing(cell)) {
      repeated.add(exit.params);
      // The grid ignores a React event that was kept from bubbling.
      const event = exit.event.nativeEvent ?? exit.event;
      api.publishEvent(eventName, exit.params as never, event as never);
    }
  });

  const isDue = exit !== undefined && !isPending && !cell.isProcessingProps;
  React.useEffect(() => {
    if (isDue) {
      setExit(undefined);
      if (!isRefused) {
        finish();
      }
    }
  }, [isDue, isRefused, finish]);

  return {
    finish,
    cancel: () => setExit(undefined),
    /** A row has other cells to edit, and a blur brings an exit of its own. */
    onPick(event: React.SyntheticEvent) {
      if (!props.multiple && !isRowEdit && event.type !== 'blur') {
        const reason = event.type === 'keydown' ? 'enterKeyDown' : 'cellFocusOut';
        const params = { ...api.getCellParams(id, field), reason } as StopParams;
        setExit((awaited) => awaited ?? { params, event });
      }
    },
  };
}
