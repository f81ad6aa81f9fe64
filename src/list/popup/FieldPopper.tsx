'use client';
import * as React from 'react';
import Popper, { type PopperProps } from '@mui/material/Popper';
import { isSameProps, type AnyProps } from '../../utils/props.js';
import { Layer } from './Layer.js';

const ContentContext = React.createContext<React.ReactNode>(null);
const Content = () => React.useContext(ContentContext);
const content = <Content />;

const isSame = (a: AnyProps, b: AnyProps) =>
  isSameProps(
    a,
    b,
    (name) => name === 'style' && isSameProps(a.style as AnyProps, b.style as AnyProps),
  );

const MemoPopper: React.ElementType = React.memo(Popper, isSame as () => boolean);

// Popper would take the elements around a layer to clip it.
const UNCLIPPED = ['flip', 'preventOverflow'].map((name) => ({ name, options: { boundary: [] } }));

export interface FieldPopperProps extends PopperProps {
  /** The user's popper, if any. */
  element?: React.ElementType;
}

/** Stands in MUI's `popper` slot, to put the popup where it can be seen and clicked. */
export const FieldPopper = React.forwardRef<HTMLDivElement, FieldPopperProps>(function FieldPopper(
  { element: Custom, children, ...other },
  ref,
) {
  const { open, anchorEl, modifiers } = other;
  const unclipped = React.useMemo(() => [...UNCLIPPED, ...(modifiers ?? [])], [modifiers]);

  function render(container?: HTMLElement) {
    const props = { ...other, ...(container && { container, modifiers: unclipped }), ref };
    // MUI's Popper places itself anew on every render, which is a tenth of the cost of a keystroke.
    // So the content goes around it, and `followField` places it.
    return Custom ? (
      <Custom {...props}>{children}</Custom>
    ) : (
      <ContentContext.Provider value={children as React.ReactNode}>
        <MemoPopper {...props}>{content}</MemoPopper>
      </ContentContext.Provider>
    );
  }

  // A closed Popper renders nothing, but takes its time over it.
  if (!(Custom || open || other.keepMounted || other.transition)) {
    return null;
  }
  const isPlacedByApp = other.container || other.disablePortal || !(anchorEl as Node)?.nodeType;
  return (
    <Layer name="MuiPopper" anchor={isPlacedByApp ? null : (anchorEl as Element)} open={open}>
      {render}
    </Layer>
  );
});
