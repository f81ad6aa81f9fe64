import type { Reads } from '../../field/field.js';
import type { FieldProps } from '../../field/fieldProps.js';
import { withMuiState, type OwnerState } from '../../field/ownerState.js';
import type { MuiParts } from '../../field/view/muiProps.js';
import type { ManyValuesProps } from './props.js';
import { renderTags, type Tags } from './renderTags.js';

/** How the value shows beside the input, and what MUI may remove from it. */
export function describeChips(
  {
    props,
    state,
    selection,
    picking,
  }: Reads<'state' | 'selection' | 'picking', ManyValuesProps<unknown>>,
  ownerState: OwnerState,
): Pick<MuiParts, 'onChange' | 'renderValue'> {
  const { multiple } = props;
  const tags: Tags = {
    value: selection.value,
    items: selection.items,
    labelOf: selection.displayOf,
    isFixed: picking.isFixedItem,
    onBlankClick: (event) => props.disabled || state.show(event),
  };

  const onChange: FieldProps['onChange'] = (event, value, reason, details) => {
    // With no chips on show, Backspace would remove a value that cannot be seen.
    const isUnseen =
      reason === 'removeOption' && event.type === 'keydown' && props.maxVisibleTags === 0;
    const isKept = multiple ? isUnseen : props.disableClearable && props.renderValue === 'chip';
    if (!isKept) {
      picking.onMuiChange(event, value, reason, details);
    }
  };

  return {
    onChange,
    renderValue: (getItemProps, muiState) =>
      renderTags(tags, getItemProps, withMuiState(ownerState, muiState)),
  };
}
