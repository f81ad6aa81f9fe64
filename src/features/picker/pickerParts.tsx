import type * as React from 'react';
import { styled } from '@mui/material/styles';
import type { OwnerState } from '../../field/ownerState.js';
import { splitInputParts } from '../../mui/inputParts.js';
import { THEME_NAME } from '../../slots/classes.js';
import { resolveSlotProps } from '../../slots/mergeProps.js';
import { VISUALLY_HIDDEN } from '../../slots/sharedStyles.js';

export const PickerRoot: React.ElementType = styled('div', { name: THEME_NAME, slot: 'Picker' })({
  position: 'relative',
});

/** The `form` that the app has set on the search box, which is there only while the picker is open. */
function findFormId(ownerState: OwnerState) {
  const [parts] = splitInputParts(
    resolveSlotProps(ownerState.slotProps?.textField, ownerState) ?? {},
  );
  return resolveSlotProps(parts.htmlInput, ownerState)?.form as string | undefined;
}

/** A button cannot be invalid, so this hidden input carries the picker's validity in a form. */
export function renderFormControl(
  ref: React.Ref<HTMLInputElement>,
  button: HTMLElement | null,
  ownerState: OwnerState,
): React.ReactNode {
  return (
    <input
      ref={ref}
      aria-hidden
      tabIndex={-1}
      disabled={ownerState.disabled}
      form={findFormId(ownerState)}
      style={{ ...VISUALLY_HIDDEN, bottom: 0, left: '50%' }}
      onFocus={(event) => {
        // The browser shows its message only while the invalid control has the focus.
        if (event.currentTarget.validity.valid) {
          button?.focus();
        }
      }}
      onKeyDown={() => button?.focus()}
    />
  );
}
