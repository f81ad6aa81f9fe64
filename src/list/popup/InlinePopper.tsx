'use client';
import * as React from 'react';
import { createPortal } from 'react-dom';
import type { PopperProps } from '@mui/material/Popper';

/** Stands in MUI's `popper` slot for `inline`: it puts the popup in the field, in the page's flow. */
export const InlinePopper = React.forwardRef<HTMLDivElement, PopperProps>(function InlinePopper(
  { open, keepMounted, container, className, children },
  ref,
) {
  return (open || keepMounted) && container
    ? createPortal(
        <div ref={ref} className={className} style={{ position: 'static' }}>
          {children as React.ReactNode}
        </div>,
        container as Element,
      )
    : null;
});
