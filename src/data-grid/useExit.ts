'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type {
  GridCellEditStopParams,
  GridCellModesModel,
  GridRowEditStopParams,
} from '@mui/x-data-grid';
import type { EnteredText } from '../field/contracts.js';
import type { Reads } from '../field/field.js';
import { useKeyBuffer } from '../field/interaction/useKeyBuffer.js';
import { useLatestCallback } from '../field/useLatest.js';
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
  editor: Reads<'state' | 'input' | 'status' | 'waiting'>,
  entered: EnteredText,
) {
  const { props, state, input, waiting } = editor;
  const { api, id, field } = cell;
  const isRowEdit = api.getRowMode(id) === 'edit';
  const eventName = isRowEdit ? 'rowEditStop' : 'cellEditStop';
  const [exit, setExit] = React.useState<Exit>();
  const isPending = entered.pending.length > 0;
  const isRefused = entered.message !== undefined && input.text !== '';

  const onStop = useLatestCallback((params: StopParams, event: StopEvent) => {
    if (params.id !== id || !(isRowEdit || params.field === field) || event.defaultMuiPrevented) {
      return;
    }
    // What the field has made of a Tab shows only in its next render.
    const isNewTab = /tabKeyDown/i.test(params.reason ?? '') && !repeated.has(params);
    const waits =
      params.reason !== 'escapeKeyDown' &&
      (isNewTab || isPending || isRefused || Boolean(cell.isProcessingProps));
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

  // The grid keeps the editor for as long as `processRowUpdate` takes.
  const [isSaving, setIsSaving] = React.useState(false);
  const onModesChange = useLatestCallback((model: GridCellModesModel) =>
    setIsSaving(model[id]?.[field]?.mode === 'view'),
  );
  useEnhancedEffect(
    () => (isConcerned ? api.subscribeEvent('cellModesModelChange', onModesChange) : undefined),
    [api, isConcerned, onModesChange],
  );

  // The keys that come meanwhile may be for the next cell. A first Tab says which cell that is.
  const isBusy = isPending || waiting.items.length > 0 || exit !== undefined || isSaving;
  useKeyBuffer(editor, entered, isBusy, ({ key }) => key === 'Tab' && !exit && !isSaving);

  return {
    finish,
    cancel: () => setExit(undefined),
    /** A row has other cells to edit, and a blur or a Tab brings an exit of its own. */
    onPick(event: React.SyntheticEvent) {
      const isLeaving = event.type === 'blur' || (event as React.KeyboardEvent).key === 'Tab';
      if (!props.multiple && !isRowEdit && !isLeaving) {
        const reason = event.type === 'keydown' ? 'enterKeyDown' : 'cellFocusOut';
        const params = { ...api.getCellParams(id, field), reason } as StopParams;
        setExit((awaited) => awaited ?? { params, event });
      }
    },
  };
}
