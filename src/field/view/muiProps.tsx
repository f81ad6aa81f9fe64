import * as React from 'react';
import type { AutocompleteRenderInputParams } from '@mui/material/Autocomplete';
import type { ActiveRow } from '../../list/activeRow.js';
import type { List } from '../../list/list.js';
import { takeOver } from '../../mui/takenOver.js';
import type { GetItemProps, MuiState } from '../../mui/types.js';
import { classOf, joinClasses } from '../../slots/classes.js';
import { together } from '../../slots/together.js';
import { NONE } from '../../utils/arrays.js';
import type { AnyProps } from '../../utils/props.js';
import type { Reads } from '../field.js';
import type { FieldProps } from '../fieldProps.js';
import type { OwnerState } from '../ownerState.js';
import type { SetText } from '../useInputText.js';
import type { PopupContent } from './describePopup.js';
import { createMuiSlots } from './muiSlots.js';
import { asTextFieldVariant, renderInput, type InputAdditions } from './renderInput.js';

// MUI does work for every row on every render, so it gets one stand-in for them all. That makes it
// render its listbox, which the kit fills.
const STAND_IN = {};

export interface MuiParts {
  /** The props that are MUI's or the root element's. */
  passedOn: AnyProps;
  ownerState: OwnerState;
  list: List;
  activeRow: ActiveRow | undefined;
  /** Whether the input holds text that was refused. */
  hasRefusedText: boolean;
  popup: PopupContent;
  inputProps: InputAdditions;
  /** Renders a value that the input does not show as its text. */
  renderValue: (getItemProps: GetItemProps, muiState: MuiState) => React.ReactNode;
  onChange: FieldProps['onChange'];
  onInputChange: SetText;
  onOpen: (event: React.SyntheticEvent) => void;
  afterInput: React.ReactNode[];
  /** Handlers for the root element. */
  rootProps: AnyProps[];
}

/** The props for MUI's Autocomplete, which renders the field, the chips and the popup. */
export function createMuiProps(
  field: Reads<'state' | 'selection' | 'input'>,
  parts: MuiParts,
): AnyProps {
  const { props, state, selection, input } = field;
  const { ownerState, list, popup } = parts;
  const { multiple, inline } = props;
  const isEmpty = selection.items.length === 0;
  const renderValue = (_: unknown, getItemProps: GetItemProps, muiState: MuiState) =>
    parts.renderValue(getItemProps, muiState);

  return {
    ...parts.passedOn,
    ...takeOver(props.getOptionValue !== undefined, selection.stableItems),
    ...createMuiSlots(field, parts),
    ...(inline && { forcePopupIcon: props.forcePopupIcon ?? false }),
    // A variant that no text field has is one of the theme's, for MUI's Autocomplete.
    ...(props.variant && !asTextFieldVariant(props.variant) && { variant: props.variant }),
    ownerState,
    // These two tell the tester where to read the selection.
    'data-multiple': multiple ? '' : undefined,
    'data-custom-value': typeof props.renderValue === 'function' && !isEmpty ? '' : undefined,
    className: joinClasses(classOf(ownerState, 'root'), props.className),

    value: multiple ? selection.stableItems : (selection.stableItems[0] ?? null),
    onChange: parts.onChange,
    getOptionLabel(item: unknown) {
      // A single value is the one of an earlier render, which the accessors may no longer fit.
      const isValue = !multiple && item === selection.stableItems[0];
      return item === STAND_IN ? '' : selection.labelOf(isValue ? selection.items[0] : item);
    },
    inputValue: input.shownText,
    // A click in refused text is for mending it.
    ...(parts.hasRefusedText && { selectOnFocus: false }),
    onInputChange: parts.onInputChange,
    open: state.wantsOpen,
    onOpen: parts.onOpen,
    // With no event, the call comes from MUI's render; `useFieldState` covers that case.
    onClose: (event: React.SyntheticEvent | undefined, reason: 'blur') =>
      event && state.close(event, reason),

    filterOptions: () => (list.count > 0 ? [STAND_IN] : NONE),
    loading: popup.isLoading,
    loadingText: popup.placeholder,
    noOptionsText: popup.placeholder,

    // Given one, MUI takes an Escape for `clearOnEscape` even if there is nothing to clear.
    renderValue: selection.showsInInput || (multiple && isEmpty) ? undefined : renderValue,
    renderInput: (params: AutocompleteRenderInputParams) =>
      together(
        renderInput(params, ownerState, parts.inputProps),
        ...parts.afterInput,
        inline && <div ref={state.setInlineHost} className={classOf(ownerState, 'inline')} />,
      ),
  };
}
