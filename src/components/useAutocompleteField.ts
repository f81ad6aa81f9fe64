'use client';
import { useAnnouncements } from '../features/announcements/useAnnouncements.js';
import { isSearchBox } from '../features/creating/props.js';
import { useCreating } from '../features/creating/useCreating.js';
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
import { useActiveRow } from '../field/interaction/useActiveRow.js';
import { useInteraction } from '../field/interaction/useInteraction.js';
import { useMuiRow } from '../field/interaction/useMuiRow.js';
import { finishSearch } from '../field/keys/finishSearch.js';
import { handleKeys } from '../field/keys/handleKeys.js';
import { openKeys } from '../field/keys/openKeys.js';
import { selectionKeys } from '../field/keys/selectionKeys.js';
import { useHeaderFooter } from '../field/keys/useHeaderFooter.js';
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

interface Host {
  /** The input that stands for a picker in a form, since its search box comes and goes. */
  formControlRef?: ControlRef;
  /** Whether it is the editor of an `autocompleteColumn`. */
  isColumn?: boolean;
}

/** Wires the features to the field's data, and returns the props for MUI's Autocomplete. */
export function useAutocompleteField(inProps: LooseProps, { formControlRef, isColumn }: Host = {}) {
  const field = useField(withNamedBlur(inProps));
  const { props, state } = field;
  const ownerState = createOwnerState(field);

  const paging = usePaging(field, ownerState, isSearchBox(props));
  const bulk = bulkSelect(field, ownerState);

  let list = describeList(field, describeCheckboxes(props));
  list = withGroups(list, props);
  list = paging.extendList(list);
  list = bulk.extendList(list);
  const creating = useCreating(field, { ownerState, isSubmitted: isSubmitted(props) });
  const { entered } = creating;
  list = creating.extendList(list);
  const hint = useHint(field, list, ownerState);
  list = hint.list;
  const completion = useCompletion(field, list);
  const activeRow = useActiveRow(field, list);
  const hasMuiRow = useMuiRow(field, list);
  const chips = useChips(field, entered, ownerState);
  const headerFooter = useHeaderFooter(field);
  const undo = useUndo(field, entered);

  const interaction = useInteraction(field, {
    list,
    reader: isColumn ? 'column' : isSubmitted(props) ? 'form' : undefined,
    entry: creating.entry,
    entered,
    editing: chips.editing,
    hint,
    completion,
    hasMuiRow,
    retry: paging.resume,
    findBulkAction: bulk.findAction,
    tabIntoPopup: headerFooter.onKeyDown,
    onChange: chips.onChange,
  });

  const form = useFormControl(field, entered, formControlRef ?? state.inputRef, field.hasEmptyId);
  const liveRegion = useAnnouncements(field, list, paging.total);

  const muiProps = createMuiProps(field, {
    passedOn: omitKitProps(props),
    ownerState,
    list,
    activeRow,
    hasRefusedText: entered.message !== undefined && field.input.text !== field.input.label,
    onChange: interaction.onChange,
    renderValue: chips.renderValue,
    onInputChange: interaction.onInputChange,
    onOpen: interaction.onOpen,
    popup: describePopup(field, {
      ownerState,
      list,
      headerFooter,
      above: [state.open && creating.message, chips.tray, bulk.selectAll],
      below: [renderLimit(field, ownerState, entered.message)],
      stop: paging.stop,
      count: paging.count,
    }),
    inputProps: useInputProps(field, {
      entered,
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
          openKeys(field),
          selectionKeys,
          undo,
          interaction.onKeyDown,
        ]),
      },
      interaction.rootProps,
      headerFooter.rootProps,
    ],
  });

  return {
    muiProps,
    field,
    entered,
    onKeyDown: interaction.onKeyDown,
    hiddenInputs: form.hiddenInputs,
  };
}
