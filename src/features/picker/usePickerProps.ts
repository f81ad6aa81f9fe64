'use client';
import type * as React from 'react';
import type { FieldProps, GivenProps } from '../../field/fieldProps.js';
import { keepKey } from '../../field/keys/keepKey.js';
import type { OwnerState } from '../../field/ownerState.js';
import { useFieldProps } from '../../field/useFieldProps.js';
import { useHeightHold } from '../../field/useHeightHold.js';
import { useOpenState, type Close } from '../../field/useOpenState.js';
import { classOf, joinClasses } from '../../slots/classes.js';
import { mergeProps, resolveSlotProps } from '../../slots/mergeProps.js';

const OPENING_KEYS = ['Enter', ' ', 'ArrowDown'];

/** Splits a picker's props between its root, its button and the field that it opens. */
export function usePickerProps<Props extends GivenProps>(
  inProps: Props,
  controlRef: React.RefObject<Element | null>,
  beforeClose: (event: React.SyntheticEvent) => void,
) {
  const props: FieldProps = useFieldProps(inProps, controlRef);
  const { id, className, style, sx, label, onBlur, onFocus, ...other } = props;
  const { isOpen, setOpen, ...opener } = useOpenState(
    { ...props, inline: false },
    'AutocompletePicker',
  );
  const show = (event: React.SyntheticEvent) => props.readOnly || opener.show(event);
  const close: Close = (event, reason) => {
    beforeClose(event);
    opener.close(event, reason);
  };
  const open = isOpen && !props.disabled && !props.readOnly;

  // Otherwise it would open by itself once it is enabled again.
  if (isOpen && !open && props.open === undefined) {
    setOpen(false);
  }

  const fieldProps: GivenProps = {
    ...other,
    // As given, so that the field can warn of bad ones.
    options: inProps.options,
    rowHeight: inProps.rowHeight,
    id: `${id}-search`,
    inline: true,
    open,
    onOpen: undefined,
    // Inside the dialog, only a pick or Alt+Up closes: not a blur, nor a click on the input.
    onClose: (event, reason) =>
      reason !== 'blur' && reason !== 'toggleInput' && close(event, reason),
    'aria-labelledby': props['aria-labelledby'] ?? `${id}-label`,
    'aria-label': undefined,
    placeholder: props.localeText.search,
    helperText: undefined,
    error: false,
    variant: 'outlined',
    size: 'small',
    autoFocus: true,
    disableCloseOnSelect: props.disableCloseOnSelect ?? props.multiple,
    // The input is for searching only, so a single value shows as a chip too.
    renderValue: props.renderValue ?? (props.multiple ? undefined : 'chip'),
    slotProps: {
      ...props.slotProps,
      // The list stays while the dialog fades out.
      popper: (state: object) => ({
        ...resolveSlotProps(props.slotProps?.popper, state),
        keepMounted: true,
      }),
    },
  };

  const holdHeight = useHeightHold();
  // While the picker is open, the focus has not left it.
  const unlessOpen = (handler: typeof onBlur) => (open ? undefined : handler);
  const dataProps = Object.entries(other).filter(([name]) => name.startsWith('data-'));
  dataProps.forEach(([name]) => delete fieldProps[name as keyof GivenProps]);

  return {
    open,
    close,
    fieldProps: fieldProps as Props,
    ownerState: { ...props, popupOpen: open } as OwnerState,
    rootProps: mergeProps(Object.fromEntries(dataProps), {
      className: joinClasses(classOf(props, 'picker'), className),
      style,
      sx,
      onFocusCapture: holdHeight,
      onFocus: unlessOpen(onFocus),
      onBlur: unlessOpen(onBlur),
    }),
    buttonProps: {
      'aria-expanded': open,
      'aria-controls': open ? `${id}-dialog` : undefined,
      onClick: show,
      onKeyDown(event: React.KeyboardEvent) {
        // The Enter that closed it may still be held.
        if (event.key === 'Enter' && event.repeat) {
          event.preventDefault();
        }
        if (event.key === 'ArrowDown') {
          event.preventDefault();
          show(event);
        }
        if (!props.readOnly && OPENING_KEYS.includes(event.key)) {
          keepKey(event);
        }
      },
    },
  };
}
