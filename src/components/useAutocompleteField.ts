'use client';
import { useAnnouncements } from '../features/announcements/useAnnouncements.js';
import { isSearchBox } from '../features/creating/props.js';
import { useCreating } from '../features/creating/useCreating.js';
import { holdGridKeys } from '../features/forms/holdGridKeys.js';
import { isSubmitted, useFormControl } from '../features/forms/useFormControl.js';
import type { ControlRef } from '../features/forms/useFormEvent.js';
import { withNamedBlur } from '../features/forms/withNamedBlur.js';
import { withGroups } from '../features/groups/renderGroup.js';
import { useCompletion } from '../features/hint/useCompletion.js';
import { useHint } from '../features/hint/useHint.js';
import { bulkSelect } from '../features/many-values/bulkSelect.js';
import { describeCheckboxes } from '../features/many-values/checkboxes.js';
import { renderLimit } from '../features/many-values/limits.js';
import { useChips } from '../features/many-values/useChips.js';
import { usePaging } from '../features/remote/usePaging.js';
import { finishSearch } from '../field/keys/finishSearch.js';
import { handleKeys, handleLeave } from '../field/keys/handleKeys.js';
import { idleEnter } from '../field/keys/idleEnter.js';
import { openKeys } from '../field/keys/openKeys.js';
import { selectionKeys } from '../field/keys/selectionKeys.js';
import { useActiveRowKeys } from '../field/keys/useActiveRowKeys.js';
import { useEdges } from '../field/keys/useEdges.js';
import { useUndo } from '../field/keys/useUndo.js';
import { createOwnerState } from '../field/ownerState.js';
import { useInputBeforeHydration } from '../field/useInputBeforeHydration.js';
import { describeList } from '../field/view/describeList.js';
import { describePopup } from '../field/view/describePopup.js';
import { createMuiProps } from '../field/view/muiProps.js';
import { useInputProps } from '../field/view/useInputProps.js';
import { omitKitProps } from './kitProps.js';
import type { LooseProps } from './props.js';
import { useField } from './useField.js';

/**
 * Wires the features to the field's data, and gives the props for MUI's Autocomplete.
 * A picker passes the input that stands for it in a form, since its search box comes and goes.
 */
export function useAutocompleteField(inProps: LooseProps, formControlRef?: ControlRef) {
  const field = useField(withNamedBlur(inProps));
  const { props, state } = field;
  const ownerState = createOwnerState(field);

  const paging = usePaging(field, ownerState, isSearchBox(props));
  const bulk = bulkSelect(field, ownerState);

  let list = describeList(field, describeCheckboxes(props));
  list = withGroups(list, props);
  list = paging.extendList(list);
  list = bulk.extendList(list);
  const creating = useCreating(field, {
    queue: field.queue,
    ownerState,
    isSubmitted: isSubmitted(props),
    isBusy: list.isBusy,
  });
  const { entering } = creating;
  list = creating.extendList(list);
  const hint = useHint(field, list, ownerState);
  list = hint.list;
  const completion = useCompletion(field, list);
  const activeRow = useActiveRowKeys(field, list, completion);
  const chips = useChips(field, entering, ownerState);
  const edges = useEdges(field);
  const undo = useUndo(field);

  const form = useFormControl(field, entering, formControlRef ?? state.inputRef, field.hasEmptyId);
  const liveRegion = useAnnouncements(field, list, paging.total);

  const muiProps = createMuiProps(field, {
    passedOn: omitKitProps(props),
    ownerState,
    list,
    onChange: chips.onChange,
    renderValue: chips.renderValue,
    onInputChange: creating.onMuiInputChange,
    popup: describePopup(field, {
      ownerState,
      list,
      edges,
      above: [state.open && creating.message, chips.tray, bulk.selectAll],
      below: [renderLimit(field, ownerState, entering.message)],
      stop: paging.stop,
      count: paging.count,
    }),
    inputProps: useInputProps(field, {
      entering,
      list,
      keys: [...bulk.keys, paging.keys],
      isValueMissing: form.isValueMissing,
      onFill: form.onFill,
    }),
    afterInput: [
      hint.element,
      !state.open && creating.message,
      !formControlRef && form.hiddenInputs,
      liveRegion,
    ],
    rootProps: [
      state.rootProps,
      useInputBeforeHydration(field),
      field.demandProps,
      creating.rootProps,
      { ...completion?.rootProps },
      chips.rootProps,
      {
        onKeyDownCapture: finishSearch(field.matches),
        onKeyDown: handleKeys(state, [
          ...chips.keys,
          creating.onEscape,
          openKeys(field),
          selectionKeys,
          undo,
          bulk.onKeyDown,
          hint.onKeyDown,
          edges.onKeyDown,
          paging.onKeyDown,
          activeRow.onKeyDown,
          creating.onKeyDown,
          holdGridKeys(field, entering),
          idleEnter(field),
        ]),
        onBlurCapture: handleLeave(state, [activeRow.onLeave, creating.onLeave]),
      },
      edges.rootProps,
    ],
  });

  return { muiProps, field, entering, hiddenInputs: form.hiddenInputs };
}
