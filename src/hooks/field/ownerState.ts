import type { OwnerState } from '../../slots/renderSlot.js';
import type { MuiSlotOwnerState } from '../../types/slots.js';
import type { Field } from './field.js';

export function createOwnerState({
  props,
  state,
  mapping,
  selection,
  input,
  query,
}: Field): OwnerState {
  return {
    ...props,
    value: selection.value,
    // As in MUI, it also takes an item of the value: an id, or free text.
    getOptionLabel: (option) =>
      typeof option === typeof props.options[0] || typeof option === 'object'
        ? mapping.getLabel(option)
        : selection.labelOf(option),
    inputValue: input.text,
    query: query.text,
    focused: state.focused,
    popupOpen: state.open,
  };
}

/** Adds what only MUI knows. The rest of MUI's `ownerState` describes the stand-in, not the field. */
export function withMuiState(
  ownerState: OwnerState,
  muiState: MuiSlotOwnerState<unknown>,
): OwnerState & MuiSlotOwnerState<unknown> {
  const { disablePortal, expanded, fullWidth, hasClearIcon, hasPopupIcon, inputFocused, size } =
    muiState;
  return {
    ...ownerState,
    disablePortal,
    expanded,
    fullWidth,
    hasClearIcon,
    hasPopupIcon,
    inputFocused,
    size,
  };
}
