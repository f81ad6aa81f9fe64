'use client';
import * as React from 'react';
import InputAdornment from '@mui/material/InputAdornment';
import { styled } from '@mui/material/styles';
import SvgIcon from '@mui/material/SvgIcon';
import TextField from '@mui/material/TextField';
import type { OwnerState } from '../../field/ownerState.js';
import type { Selection } from '../../field/value/useSelection.js';
import { asTextFieldVariant } from '../../field/view/renderInput.js';
import { renderValueIcon } from '../../field/view/renderValueIcon.js';
import { joinInputParts } from '../../mui/inputParts.js';
import { memoTheme } from '../../mui/memoTheme.js';
import { autocompleteFieldClasses as classes, classOf, THEME_NAME } from '../../slots/classes.js';
import { COARSE_POINTER, TOUCH_SIZE } from '../../slots/sharedStyles.js';
import { renderSpinner } from '../../slots/spinner.js';
import type { AnyProps } from '../../utils/props.js';

// A text field around a button, so that it has the label, variants and helper text of its neighbours.
const Frame = styled(TextField, { name: THEME_NAME, slot: 'PickerButton' })<{
  ownerState: OwnerState;
}>(
  memoTheme((palette) => ({
    '&& .MuiInputBase-root': { paddingInline: 0 },
    '&& button': {
      paddingInlineEnd: 40,
      overflow: 'hidden',
      textAlign: 'start',
      textOverflow: 'ellipsis',
      whiteSpace: 'nowrap',
      '&:enabled': { cursor: 'pointer' },
      [COARSE_POINTER]: { boxSizing: 'border-box', height: 'auto', minHeight: TOUCH_SIZE },
    },
    [`& .${classes.valueIcon}`]: { marginInline: '0 8px' },
    '& [data-placeholder]': { color: palette.text.secondary },
    '& .MuiInputAdornment-root': { position: 'absolute', insetInlineEnd: 8, pointerEvents: 'none' },
  })),
);

/** Takes the place of the `input` element, without the props that only an input has. */
const Button = React.forwardRef<HTMLButtonElement, AnyProps>(function Button(props, ref) {
  const { value, defaultValue, placeholder, readOnly, required, rows, ownerState, ...other } =
    props;
  return <button {...other} type="button" ref={ref} />;
});

const arrow = (
  <SvgIcon>
    <path d="M7 10h10l-5 5z" />
  </SvgIcon>
);

const MAX_LABELS = 3;

export interface PickerButtonProps {
  ownerState: OwnerState;
  selection: Selection;
  /** Why entered text was refused, if the picker closed before it could show that. */
  message: string | undefined;
  /** A text that is still being created, if the picker closed before it was done. */
  pendingText: string | undefined;
  buttonRef: React.Ref<HTMLButtonElement>;
  buttonProps: AnyProps;
}

export function PickerButton({
  ownerState,
  selection: { items, displayOf, knownOptionOf },
  message,
  pendingText,
  buttonRef,
  buttonProps,
}: PickerButtonProps): React.JSX.Element {
  const { id, label, localeText, size, required, disabled, autoFocus } = ownerState;
  const variant = asTextFieldVariant(ownerState.variant);
  const labels = items.slice(0, MAX_LABELS).map(displayOf);
  const more = items.length > MAX_LABELS && ` ${localeText.moreTags(items.length - MAX_LABELS)}`;
  const rest = items.length === 0 ? ownerState.placeholder : more;

  // Keyed by its text, since React cannot update text nodes that a browser has translated.
  const content = (
    <span
      key={[...labels, rest].join()}
      id={`${id}-value`}
      data-placeholder={items.length === 0 ? '' : undefined}
    >
      {labels.map((text, index) => (
        <React.Fragment key={index}>
          {index > 0 && ', '}
          {renderValueIcon(ownerState, knownOptionOf(items[index]))}
          <span data-value>{text}</span>
        </React.Fragment>
      ))}
      {rest}
    </span>
  );

  return (
    <React.Fragment>
      {!label && (
        <span id={`${id}-label`} hidden>
          {ownerState['aria-label']}
        </span>
      )}
      <Frame
        {...{ id, label, variant, size, required, disabled, autoFocus, ownerState }}
        fullWidth
        className={classOf(ownerState, 'pickerButton')}
        error={message ? true : ownerState.error}
        helperText={message ?? ownerState.helperText}
        inputRef={buttonRef}
        {...joinInputParts({
          inputLabel: { shrink: true },
          input: {
            inputComponent: Button,
            endAdornment: (
              <InputAdornment position="end">
                {pendingText
                  ? renderSpinner(localeText.creating(pendingText))
                  : (ownerState.popupIcon ?? arrow)}
              </InputAdornment>
            ),
          },
          htmlInput: {
            ...buttonProps,
            'aria-haspopup': 'dialog',
            'aria-busy': pendingText ? true : undefined,
            'aria-labelledby': `${ownerState['aria-labelledby'] ?? `${id}-label`} ${id}-value`,
            children: content,
          },
        })}
      />
    </React.Fragment>
  );
}
