'use client';
import * as React from 'react';
import Popper, { type PopperProps } from '@mui/material/Popper';
import { useForkRef } from '@mui/material/utils';
import type { AnyProps } from '../../utils/props.js';

type Instance = { forceUpdate: () => void; state: { elements: { popper: HTMLElement } } };

const ContentContext = React.createContext<React.ReactNode>(null);
const Content = () => React.useContext(ContentContext);
const content = <Content />;

function isSame(a: AnyProps = {}, b: AnyProps = {}): boolean {
  return Object.keys({ ...a, ...b }).every((name) =>
    name === 'style' ? isSame(a.style as AnyProps, b.style as AnyProps) : a[name] === b[name],
  );
}

const MemoPopper: React.ElementType = React.memo(Popper, isSame as () => boolean);

/**
 * MUI's Popper places itself anew on every render, which is a tenth of the cost of a keystroke.
 * Here the content goes around it, and it is placed anew only if something moved or changed size.
 */
export const SteadyPopper = React.forwardRef<HTMLDivElement, PopperProps>(function SteadyPopper(
  { children, popperRef, ...other },
  ref,
) {
  const instanceRef = React.useRef<Instance>(null);
  const handlePopperRef = useForkRef<Instance>(instanceRef, popperRef);

  const lastGeometry = React.useRef('');
  React.useEffect(() => {
    const instance = instanceRef.current;
    const anchor = typeof other.anchorEl === 'function' ? other.anchorEl() : other.anchorEl;
    if (instance && anchor) {
      const { popper } = instance.state.elements;
      const { top, right, bottom, left } = anchor.getBoundingClientRect();
      const geometry = [top, right, bottom, left, popper.offsetWidth, popper.offsetHeight].join();
      if (geometry !== lastGeometry.current) {
        lastGeometry.current = geometry;
        instance.forceUpdate();
      }
    }
  });

  // A closed Popper renders nothing, but takes its time over it.
  if (!other.open && !other.keepMounted && !other.transition) {
    return null;
  }
  return (
    <ContentContext.Provider value={children as React.ReactNode}>
      <MemoPopper {...other} popperRef={handlePopperRef} ref={ref}>
        {content}
      </MemoPopper>
    </ContentContext.Provider>
  );
});
