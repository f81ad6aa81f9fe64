import type * as React from 'react';
import { styled } from '@mui/material/styles';
import { THEME_NAME } from '../../slots/classes.js';
import { VISUALLY_HIDDEN } from '../../slots/sharedStyles.js';

export const PickerRoot: React.ElementType = styled('div', { name: THEME_NAME, slot: 'Picker' })({
  position: 'relative',
});

/** A button cannot be invalid, so this hidden input carries the picker's validity in a form. */
export function renderFormControl(
  ref: React.Ref<HTMLInputElement>,
  button: HTMLElement | null,
  disabled: boolean | undefined,
): React.ReactNode {
  return (
    <input
      ref={ref}
      aria-hidden
      tabIndex={-1}
      disabled={disabled}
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
