'use client';
import * as React from 'react';
import Popper, { type PopperProps } from '@mui/material/Popper';
import { isSameProps, type AnyProps } from '../../utils/props.js';

const ContentContext = React.createContext<React.ReactNode>(null);
const Content = () => React.useContext(ContentContext);
const content = <Content />;

// Autocomplete passes a new `style` on every render.
const isSame = (a: AnyProps, b: AnyProps) =>
  isSameProps(
    a,
    b,
    (name) => name === 'style' && isSameProps(a.style as AnyProps, b.style as AnyProps),
  );

const Memoized: React.ElementType = React.memo(Popper, isSame as () => boolean);

/**
 * MUI's Popper measures the page and places itself again on every render, so on every keystroke.
 * Here new children reach it through a context, and `followField` places it when something has moved.
 */
export const MemoizedPopper = React.forwardRef<HTMLDivElement, PopperProps>(function MemoizedPopper(
  { children, ...props },
  ref,
) {
  return (
    <ContentContext.Provider value={children as React.ReactNode}>
      <Memoized {...props} ref={ref}>
        {content}
      </Memoized>
    </ContentContext.Provider>
  );
});
