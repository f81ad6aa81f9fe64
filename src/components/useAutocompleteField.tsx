'use client';
import * as React from 'react';
import { useAnnouncements } from '../hooks/announcements/useAnnouncements.js';
import { enterList } from '../hooks/entry/enterList.js';
import { enterText } from '../hooks/entry/enterText.js';
import { useEntries } from '../hooks/entry/useEntries.js';
import { useEntryRules } from '../hooks/entry/useEntryRules.js';
import { withCreateRow } from '../hooks/entry/withCreateRow.js';
import { createOwnerState } from '../hooks/field/ownerState.js';
import { useField } from '../hooks/field/useField.js';
import { useForm } from '../hooks/form/useFormControl.js';
import { handleKeys, handleLeave, skipHiddenChips } from '../hooks/keys/handleKeys.js';
import { openKeys } from '../hooks/keys/openKeys.js';
import { describeList } from '../hooks/list/describeList.js';
import { describePopup } from '../hooks/list/describePopup.js';
import { offerHint } from '../hooks/list/offerHint.js';
import { useActiveRowKeys } from '../hooks/list/useActiveRowKeys.js';
import { usePaging } from '../hooks/list/usePaging.js';
import { createMuiProps } from '../hooks/mui/muiProps.js';
import { useInputProps } from '../hooks/mui/useInputProps.js';
import { bulkSelect } from '../hooks/picking/bulkSelect.js';
import { usePick } from '../hooks/picking/picking.js';
import { renderLiveRegion, renderMessage } from '../slots/field/fieldParts.js';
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
