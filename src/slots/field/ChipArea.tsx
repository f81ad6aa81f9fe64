'use client';
import * as React from 'react';
import { styled } from '@mui/material/styles';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';

/** The share of the window's height above which a field leaves too little room for its list. */
const MAX_SHARE = 1 / 3;

const Area = styled('div')({
  display: 'contents',
  '&[tabindex]': {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    width: '100%',
    maxHeight: '20vh',
    overflow: 'hidden auto',
  },
});

/** The keys that scroll the area must not open the popup. */
function keepKeys(event: React.KeyboardEvent) {
  if (event.target === event.currentTarget && event.key !== 'Escape') {
    event.stopPropagation();
  }
}

interface ChipAreaProps {
  total: number;
  /** How many of the `total` values `children` shows. */
  shown: number;
  label: string;
  children: React.ReactNode;
}

/** Has no box of its own until the chips make the field too tall. Then they scroll, above the input. */
export function ChipArea({ total, shown, label, children }: ChipAreaProps): React.JSX.Element {
  const ref = React.useRef<HTMLDivElement>(null);
  const previousTotal = React.useRef(0);

  useEnhancedEffect(() => {
    const area = ref.current!;
    const { scrollTop, ownerDocument } = area;
    // What scrolls needs a Tab stop and a name. The styles go by these too.
    const scroller = Object.entries({ tabindex: '0', role: 'group', 'aria-label': label });
    scroller.forEach(([name]) => area.removeAttribute(name));
    if (area.parentElement!.offsetHeight > ownerDocument.defaultView!.innerHeight * MAX_SHARE) {
      scroller.forEach(([name, value]) => area.setAttribute(name, value));
      area.scrollTop = total < previousTotal.current ? scrollTop : area.scrollHeight;
    }
    previousTotal.current = total;
  }, [total, label, shown]);

  return (
    <Area ref={ref} data-chip-area onKeyDown={keepKeys}>
      {children}
    </Area>
  );
}
