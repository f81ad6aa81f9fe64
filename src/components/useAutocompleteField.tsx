'use client';
import * as React from 'react';
import { bulkSelect } from '../hooks/bulkSelect.js';
import { describeList } from '../hooks/describeList.js';
import { describePopup } from '../hooks/describePopup.js';
import { enterList } from '../hooks/enterList.js';
import { enterText } from '../hooks/enterText.js';
import { handleKeys, handleLeave, skipHiddenChips } from '../hooks/keyboard.js';
import { createMuiProps } from '../hooks/muiProps.js';
import { offerHint } from '../hooks/offerHint.js';
import { openKeys } from '../hooks/openKeys.js';
import { createOwnerState } from '../hooks/ownerState.js';
import { useActiveRowKeys } from '../hooks/useActiveRowKeys.js';
import { useAnnouncements } from '../hooks/useAnnouncements.js';
import { useEntries } from '../hooks/useEntries.js';
import { useEntryRules } from '../hooks/useEntryRules.js';
import { useField } from '../hooks/useField.js';
import { useForm } from '../hooks/useForm.js';
import { useInputProps } from '../hooks/useInputProps.js';
import { usePaging } from '../hooks/usePaging.js';
import { usePick } from '../hooks/usePick.js';
import { withCreateRow } from '../hooks/withCreateRow.js';
import { renderLiveRegion, renderMessage } from '../slots/fieldParts.js';
import type { LooseProps } from '../types/props.js';

/**
 * Wires the behaviours to the field's data, and gives the props for MUI's Autocomplete.
 * A picker passes the input that stands for it in a form, since its search box comes and goes.
 */
export function useAutocompleteField(
  inProps: LooseProps,
  formControlRef?: React.RefObject<HTMLInputElement | null>,
) {
  // options -> map -> search -> group -> rows
  const field = useField(inProps);
  const { state } = field;
  const ownerState = createOwnerState(field);

  // pick -> selection rules -> value -> onChange
  const picker = usePick(field);
  const bulk = bulkSelect(field, picker);
  const typed = useEntryRules(field);
  const entries = useEntries(field, picker);
  const text = enterText(field, picker, typed, entries);

  // rows -> listbox
  const paging = usePaging(field);
  const list = withCreateRow(
    bulk.extendList(paging.extendList(describeList(field, picker))),
    field,
    typed,
    entries,
    picker.room,
  );
  const activeRow = useActiveRowKeys(field, list);
  const hint = offerHint(field, list, ownerState);

  const hiddenInputs = useForm(field, entries, formControlRef ?? state.inputRef);
  const liveRegionRef = useAnnouncements(field, list, paging);
  const keys = [...bulk.keys, paging.resume && paging.resumeKeys];

  const muiProps = createMuiProps(field, {
    ownerState,
    picker,
    list,
    popup: describePopup(field, {
      ownerState,
      list,
      paging,
      selectAll: bulk.all,
      message: entries.message,
    }),
    inputProps: useInputProps(field, { entries, isBusy: paging.isBusy, keys }),
    underInput: (
      <React.Fragment>
        {hint.element}
        {!state.open && renderMessage(ownerState, entries.message, false)}
        {!formControlRef && hiddenInputs}
        {renderLiveRegion(liveRegionRef)}
      </React.Fragment>
    ),
    rootProps: [
      state.rootProps,
      field.remote.rootProps,
      enterList(field, typed, entries),
      {
        onKeyDown: handleKeys(field, [
          openKeys(field),
          skipHiddenChips,
          bulk.onKeyDown,
          hint.onKeyDown,
          paging.onKeyDown,
          activeRow.onKeyDown,
          text.onKeyDown,
        ]),
        onBlurCapture: handleLeave(field, picker, [activeRow.onLeave, text.onLeave]),
      },
    ],
  });

  return { muiProps, field, ownerState, entries, hiddenInputs };
}
