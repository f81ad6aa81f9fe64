'use client';
import * as React from 'react';
import { styled } from '@mui/material/styles';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { KeyEvent } from '../../field/keys/handleKeys.js';
import { focusedIn } from '../../utils/dom.js';
import { listen } from '../../utils/listen.js';
import { observeChanges } from '../../utils/observeChanges.js';
import { observeSize } from '../../utils/observeSize.js';
import { chain } from '../../utils/props.js';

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

/** Keeps the keys that scroll the area from opening the popup. */
function leaveToBrowser(event: KeyEvent) {
  if (event.target === event.currentTarget && event.key !== 'Escape') {
    event.defaultMuiPrevented = true;
  }
}

/** Makes the area scroll if the field would be too tall otherwise. Returns whether it scrolls. */
function fit(area: HTMLElement, label: string): boolean {
  // A scrolling area needs a Tab stop and a name. The styles also select on `tabindex`.
  const scroller = Object.entries({ tabindex: '0', role: 'group', 'aria-label': label });
  scroller.forEach(([name]) => area.removeAttribute(name));
  const scrolls =
    area.parentElement!.offsetHeight > area.ownerDocument.defaultView!.innerHeight * MAX_SHARE;
  if (scrolls) {
    scroller.forEach(([name, value]) => area.setAttribute(name, value));
  }
  return scrolls;
}

interface ChipAreaProps {
  total: number;
  label: string;
  /** For a click between the chips. MUI opens the popup only for clicks on its own element. */
  onBlankClick: React.MouseEventHandler;
  children: React.ReactNode;
}

/** `display: contents` until the chips make the field too tall. Then they scroll, above the input. */
export function ChipArea({
  total,
  label,
  onBlankClick,
  children,
}: ChipAreaProps): React.JSX.Element {
  const ref = React.useRef<HTMLDivElement>(null);
  const previousTotal = React.useRef(0);
  const isAtEnd = React.useRef(true);

  useEnhancedEffect(() => {
    const area = ref.current!;

    function refit() {
      const { scrollTop } = area;
      // Measuring removes `tabindex`, which would blur a focused area.
      if (area !== focusedIn(area) && fit(area, label)) {
        area.scrollTop = isAtEnd.current ? area.scrollHeight : scrollTop;
      }
    }

    const hasGrown = total > previousTotal.current;
    previousTotal.current = total;
    isAtEnd.current ||= hasGrown;
    refit();
    if (hasGrown) {
      area.parentElement!.querySelector('input:focus')?.scrollIntoView?.({ block: 'nearest' });
    }

    // The height also changes when labels load, a hidden field is shown or the window is resized.
    return chain(
      observeChanges(area, { childList: true, subtree: true, characterData: true }, refit),
      observeSize(area.parentElement!, refit),
      listen(area.ownerDocument.defaultView, 'resize', refit),
      listen(area, 'blur', refit),
    );
  }, [total, label]);

  return (
    <Area
      ref={ref}
      data-chip-area
      onKeyDown={leaveToBrowser}
      onClick={(event) => event.target === event.currentTarget && onBlankClick(event)}
      onScroll={({ currentTarget: area }) => {
        isAtEnd.current = area.scrollHeight - area.scrollTop - area.clientHeight < 2;
      }}
    >
      {children}
    </Area>
  );
}
