import type { MuiState } from '../mui/types.js';
import type { Reads } from './field.js';
import type { FieldProps } from './fieldProps.js';

/** What the parts are rendered from: the props and the state. A feature adds its own props' type. */
export interface OwnerState extends FieldProps {
  getOptionLabel: (option: unknown) => string;
  inputValue: string;
  query: string;
  focused: boolean;
  popupOpen: boolean;
}

export function createOwnerState({
  props,
  state,
  mapping,
  selection,
  input,
  query,
}: Reads<'state' | 'mapping' | 'selection' | 'input' | 'query'>): OwnerState {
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
export function withMuiState(ownerState: OwnerState, muiState: MuiState): OwnerState & MuiState {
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
