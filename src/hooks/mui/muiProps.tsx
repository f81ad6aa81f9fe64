import * as React from 'react';
import type { AutocompleteRenderInputParams } from '@mui/material/Autocomplete';
import type { List } from '../../listbox/list.js';
import { classOf, joinClasses } from '../../slots/classes.js';
import { renderInput, type InputAdditions } from '../../slots/field/renderInput.js';
import { renderTags, type GetItemProps } from '../../slots/field/renderTags.js';
import type { AnyProps } from '../../slots/mergeProps.js';
import type { OwnerState } from '../../slots/renderSlot.js';
import type { MuiSlotOwnerState } from '../../types/slots.js';
import { NONE } from '../../utils/arrays.js';
import type { Entries } from '../entry/useEntries.js';
import type { Field } from '../field/field.js';
import { withMuiState } from '../field/ownerState.js';
import type { PopupContent } from '../list/describePopup.js';
import type { Picking } from '../picking/picking.js';
import { omitKitProps } from './kitProps.js';
import { createMuiSlots } from './muiSlots.js';

// MUI does work for every row on every render, so it gets one stand-in for them all. That makes it
// render its listbox, which the kit fills.
const STAND_IN = {};
const ignore = () => null;

// The kit does these jobs. They are set, not left out, or MUI would take them from the theme.
const TAKEN_OVER = {
  options: NONE,
  autoComplete: false,
  autoHighlight: false,
  autoSelect: false,
  filterSelectedOptions: false,
  groupBy: null,
  getOptionKey: null,
  getOptionDisabled: null,
  isOptionEqualToValue: Object.is,
  onHighlightChange: null,
  renderOption: ignore,
  limitTags: -1,
  defaultValue: undefined,
};

export interface Parts {
  ownerState: OwnerState;
  picking: Picking;
  entries: Entries;
  list: List;
  popup: PopupContent;
  inputProps: InputAdditions;
  hint: React.ReactNode;
  hiddenInputs: React.ReactNode;
  liveRegion: React.ReactNode;
  /** Handlers for the root element. */
  rootProps: AnyProps[];
}

/** The props for MUI's Autocomplete, which renders the field, the chips and the popup. */
export function createMuiProps(field: Field, parts: Parts): AnyProps {
  const { props, state, selection, input } = field;
  const { ownerState, picking, list, popup } = parts;
  const { multiple, inline } = props;

  const tags = {
    value: selection.value,
    items: selection.items,
    labelOf: selection.displayOf,
    isFixed: picking.isFixedItem,
    onBlankClick: (event: React.MouseEvent) => props.disabled || state.show(event),
  };
  const renderValue = (
    _: unknown,
    getItemProps: GetItemProps,
    muiState: MuiSlotOwnerState<unknown>,
  ) => renderTags(tags, getItemProps, withMuiState(ownerState, muiState));

  return {
    ...omitKitProps(props),
    ...TAKEN_OVER,
    ...createMuiSlots(field, parts),
    ...(inline && { forcePopupIcon: props.forcePopupIcon ?? false }),
    ownerState,
    // These two tell the tester where to read the selection.
    'data-multiple': multiple ? '' : undefined,
    'data-custom-value':
      typeof props.renderValue === 'function' && selection.items.length > 0 ? '' : undefined,
    className: joinClasses(classOf(ownerState, 'root'), props.className),

    value: multiple ? selection.stableItems : (selection.stableItems[0] ?? null),
    onChange: picking.onMuiChange,
    getOptionLabel(item: unknown) {
      // A single value is the one of an earlier render, which the accessors may no longer fit.
      const isValue = !multiple && item === selection.stableItems[0];
      return item === STAND_IN ? '' : selection.labelOf(isValue ? selection.items[0] : item);
    },
    inputValue: input.text,
    onInputChange: parts.entries.onMuiInputChange,
    open: state.wantsOpen,
    onOpen: state.show,
    // With no event, the call comes from MUI's render; `useFieldState` covers that case.
    onClose: (event: React.SyntheticEvent | undefined, reason: 'blur') =>
      event && state.close(event, reason),

    filterOptions: () => (list.count > 0 ? [STAND_IN] : NONE),
    loading: popup.isLoading,
    loadingText: popup.placeholder,
    noOptionsText: popup.placeholder,

    renderValue: selection.showsInInput ? undefined : renderValue,
    renderInput: (params: AutocompleteRenderInputParams) => (
      <React.Fragment>
        {renderInput(params, ownerState, parts.inputProps)}
        {parts.hint}
        {popup.underField}
        {parts.hiddenInputs}
        {parts.liveRegion}
        {inline && <div ref={state.setInlineHost} className={classOf(ownerState, 'inline')} />}
      </React.Fragment>
    ),
  };
}
