'use client';
import { useAnnouncements } from '../hooks/announcements/useAnnouncements.js';
import { enterList } from '../hooks/entry/enterList.js';
import { enterText } from '../hooks/entry/enterText.js';
import { useEntries } from '../hooks/entry/useEntries.js';
import { useEntryRules } from '../hooks/entry/useEntryRules.js';
import { withCreateRow } from '../hooks/entry/withCreateRow.js';
import { createOwnerState } from '../hooks/field/ownerState.js';
import { useField } from '../hooks/field/useField.js';
import { useFormControl } from '../hooks/form/useFormControl.js';
import type { ControlRef } from '../hooks/form/useFormEvent.js';
import { useHiddenInputs } from '../hooks/form/useHiddenInputs.js';
import { handleKeys, handleLeave } from '../hooks/keys/handleKeys.js';
import { openKeys } from '../hooks/keys/openKeys.js';
import { skipHiddenChips } from '../hooks/keys/skipHiddenChips.js';
import { describeList } from '../hooks/list/describeList.js';
import { describePopup } from '../hooks/list/describePopup.js';
import { useActiveRowKeys } from '../hooks/list/useActiveRowKeys.js';
import { useHint } from '../hooks/list/useHint.js';
import { usePaging } from '../hooks/list/usePaging.js';
import { createMuiProps } from '../hooks/mui/muiProps.js';
import { useInputProps } from '../hooks/mui/useInputProps.js';
import { bulkSelect } from '../hooks/picking/bulkSelect.js';
import { createPicking } from '../hooks/picking/picking.js';
import type { LooseProps } from '../types/props.js';

/**
 * Wires the behaviours to the field's data, and gives the props for MUI's Autocomplete.
 * A picker passes the input that stands for it in a form, since its search box comes and goes.
 */
export function useAutocompleteField(inProps: LooseProps, formControlRef?: ControlRef) {
  // options -> map -> search -> group -> rows
  const field = useField(inProps);
  const { state } = field;
  const ownerState = createOwnerState(field);

  // pick -> selection rules -> value -> onChange
  const picking = createPicking(field);
  const bulk = bulkSelect(field, picking);
  const typed = useEntryRules(field);
  const entries = useEntries(field, picking, typed);
  const text = enterText(field, picking, typed, entries);

  // rows -> listbox
  const paging = usePaging(field);
  const optionRows = bulk.extendList(paging.extendList(describeList(field, picking)));
  const hint = useHint(
    field,
    withCreateRow(optionRows, field, typed, entries, picking),
    ownerState,
  );
  const { list } = hint;
  const activeRow = useActiveRowKeys(field, list);

  useFormControl(field, entries, formControlRef ?? state.inputRef);
  const hiddenInputs = useHiddenInputs(field);
  const liveRegion = useAnnouncements(field, list, paging);

  const muiProps = createMuiProps(field, {
    ownerState,
    picking,
    entries,
    list,
    popup: describePopup(field, {
      ownerState,
      list,
      picking,
      paging,
      selectAll: bulk.all,
      message: entries.message,
    }),
    inputProps: useInputProps(field, { entries, paging, bulkKeys: bulk.keys }),
    hint: hint.element,
    hiddenInputs: formControlRef ? null : hiddenInputs,
    liveRegion,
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
        onBlurCapture: handleLeave(field, [activeRow.onLeave, text.onLeave]),
      },
    ],
  });

  return { muiProps, field, entries, hiddenInputs };
}
