'use client';
import * as React from 'react';
import { withNamedBlur } from '../features/forms/withNamedBlur.js';
import { PickerButton } from '../features/picker/PickerButton.js';
import { PickerRoot, renderFormControl } from '../features/picker/pickerParts.js';
import { PickerSurface } from '../features/picker/PickerSurface.js';
import type { PickerProps } from '../features/picker/props.js';
import { useDropTextOnClose } from '../features/picker/useDropTextOnClose.js';
import { usePickerFocus } from '../features/picker/usePickerFocus.js';
import { usePickerProps } from '../features/picker/usePickerProps.js';
import type { Flag } from '../field/value/types.js';
import { FieldRoot } from '../field/view/FieldRoot.js';
import type { IdAccessor } from '../options/accessors.js';
import { mergeProps } from '../slots/mergeProps.js';
import type { AutocompleteFieldProps, LooseProps } from './props.js';
import type { FieldComponent } from './signatures.js';
import { useAutocompleteField } from './useAutocompleteField.js';

export interface AutocompletePickerProps<
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
>
  extends
    Omit<AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId>, 'inline'>,
    PickerProps {}

/** A button that shows the value, and opens the field in a popover or a full-height sheet. */
export const AutocompletePicker = React.forwardRef<HTMLDivElement, LooseProps & PickerProps>(
  function AutocompletePicker({ presentation = 'auto', ...inProps }, ref) {
    const formControlRef = React.useRef<HTMLInputElement>(null);
    const picker = usePickerProps(withNamedBlur(inProps), formControlRef, (event) =>
      dropText(event),
    );
    // The field's state lives here, so labels and created options outlast the popover.
    const { muiProps, field, entered, onKeyDown, hiddenInputs } = useAutocompleteField(
      picker.fieldProps,
      {
        formControlRef,
      },
    );
    const { ownerState, open, close } = picker;
    const dropText: React.EventHandler<React.SyntheticEvent> = useDropTextOnClose(field, entered);
    const { button, setButton } = usePickerFocus(field, open);

    return (
      <React.Fragment>
        <PickerRoot {...picker.rootProps} ownerState={ownerState} ref={ref}>
          <PickerButton
            ownerState={ownerState}
            selection={field.selection}
            message={open ? undefined : entered.message}
            pendingText={open ? undefined : entered.pending[0]}
            buttonRef={setButton}
            buttonProps={mergeProps(field.demandProps, picker.buttonProps, {
              // It gives up a creation that has outlasted the popover.
              onKeyDown: (event: React.KeyboardEvent) => event.key === 'Escape' && onKeyDown(event),
            })}
          />
          {renderFormControl(formControlRef, button, ownerState)}
          {hiddenInputs}
        </PickerRoot>
        <PickerSurface {...{ ownerState, presentation, open }} anchorEl={button} onClose={close}>
          <FieldRoot {...muiProps} />
        </PickerSurface>
      </React.Fragment>
    );
  },
) as FieldComponent<PickerProps>;
