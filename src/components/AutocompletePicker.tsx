'use client';
import * as React from 'react';
import { useDropTextOnClose } from '../hooks/picker/useDropTextOnClose.js';
import { usePickerFocus } from '../hooks/picker/usePickerFocus.js';
import { usePickerProps } from '../hooks/picker/usePickerProps.js';
import { FieldRoot } from '../slots/field/FieldRoot.js';
import { PickerButton } from '../slots/picker/PickerButton.js';
import { PickerRoot, renderFormControl } from '../slots/picker/pickerParts.js';
import { PickerSurface, type Presentation } from '../slots/picker/PickerSurface.js';
import type { Flag } from '../types/baseProps.js';
import type { FieldComponent } from '../types/component.js';
import type { IdAccessor } from '../types/options.js';
import type { AutocompleteFieldProps, LooseProps } from '../types/props.js';
import { useAutocompleteField } from './useAutocompleteField.js';

export interface AutocompletePickerProps<
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
> extends Omit<
  AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId>,
  'inline'
> {
  /**
   * What the button opens. `'auto'` is a sheet below the theme's `sm` breakpoint, else a popover.
   * @default 'auto'
   */
  presentation?: 'auto' | 'popover' | 'sheet' | undefined;
}

/** A button that shows the value, and opens the field in a popover or a full-height sheet. */
export const AutocompletePicker = React.forwardRef<
  HTMLDivElement,
  LooseProps & { presentation?: Presentation }
>(function AutocompletePicker({ presentation = 'auto', ...inProps }, ref) {
  const picker = usePickerProps(inProps, (event) => dropText(event));
  const formControlRef = React.useRef<HTMLInputElement>(null);
  // The field's state lives here, so labels and created options outlast the popover.
  const { muiProps, field, entries, hiddenInputs } = useAutocompleteField(
    picker.fieldProps,
    formControlRef,
  );
  const { ownerState, open, close } = picker;
  const dropText: React.EventHandler<React.SyntheticEvent> = useDropTextOnClose(field, entries);
  const { button, setButton } = usePickerFocus(field, open);

  return (
    <React.Fragment>
      <PickerRoot {...picker.rootProps} ownerState={ownerState} ref={ref}>
        <PickerButton
          ownerState={ownerState}
          items={field.selection.items}
          labelOf={field.selection.displayOf}
          message={open ? undefined : entries.message}
          pendingText={open ? undefined : entries.pending[0]}
          buttonRef={setButton}
          buttonProps={{ ...field.remote.rootProps, ...picker.buttonProps }}
        />
        {renderFormControl(formControlRef, button, ownerState.disabled)}
        {hiddenInputs}
      </PickerRoot>
      <PickerSurface {...{ ownerState, presentation, open }} anchorEl={button} onClose={close}>
        <FieldRoot {...muiProps} />
      </PickerSurface>
    </React.Fragment>
  );
}) as FieldComponent<Pick<AutocompletePickerProps<never>, 'presentation'>>;
