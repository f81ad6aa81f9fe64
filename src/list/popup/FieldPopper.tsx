'use client';
import * as React from 'react';
import { useDefaultProps } from '@mui/material/DefaultPropsProvider';
import type { PopperProps } from '@mui/material/Popper';
import { fitViewport } from './fitViewport.js';
import { followField } from './followField.js';
import { Layer } from './Layer.js';
import { MemoizedPopper } from './MemoizedPopper.js';

// Popper would assume that the elements around a layer clip it.
const UNCLIPPED = ['flip', 'preventOverflow'].map((name) => ({ name, options: { boundary: [] } }));

export interface FieldPopperProps extends PopperProps {
  /** The user's popper, if any. */
  element?: React.ElementType;
}

/** Fills MUI's `popper` slot, to put the popup where it can be seen and clicked. */
export const FieldPopper = React.forwardRef<HTMLDivElement, FieldPopperProps>(function FieldPopper(
  { element: Slot = MemoizedPopper, ...props },
  ref,
) {
  const { open, anchorEl } = props;
  // The `modifiers` prop replaces the theme's, so those have to be passed on with the kit's.
  const given = useDefaultProps({ props: { modifiers: props.modifiers }, name: 'MuiPopper' });
  // Popper starts over for a new array.
  const modifiers = React.useMemo(
    () => [fitViewport, followField, ...(given.modifiers ?? [])],
    [given.modifiers],
  );
  const layerModifiers = React.useMemo(() => [...UNCLIPPED, ...modifiers], [modifiers]);

  const isPlacedByApp = props.container || props.disablePortal || !(anchorEl as Node)?.nodeType;
  return (
    <Layer name="MuiPopper" anchor={isPlacedByApp ? null : (anchorEl as Element)} open={open}>
      {(container) => (
        <Slot
          {...props}
          {...(container ? { container, modifiers: layerModifiers } : { modifiers })}
          ref={ref}
        />
      )}
    </Layer>
  );
});
