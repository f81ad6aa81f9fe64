'use client';
import * as React from 'react';
import Popper, { type PopperProps } from '@mui/material/Popper';
import { useForkRef } from '@mui/material/utils';
import { isSameProps, type AnyProps } from '../../utils/props.js';

type Instance = {
  forceUpdate: () => void;
  state: { placement: string; elements: { popper: HTMLElement } };
};

// Allows for an offset that the app has set.
const SPARE = 24;

const viewHeight = ({ ownerDocument: { defaultView } }: Element) =>
  defaultView!.visualViewport?.height ?? defaultView!.innerHeight;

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
      // Below the field, its height matters only once it no longer fits.
      const fitsBelow =
        !other.disablePortal &&
        instance.state.placement.startsWith('bottom') &&
        bottom + popper.offsetHeight + SPARE < viewHeight(popper);
      const geometry = [
        top,
        right,
        bottom,
        left,
        popper.offsetWidth,
        fitsBelow || popper.offsetHeight,
      ].join();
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
