'use client';
import * as React from 'react';
import { styled } from '@mui/material/styles';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { focusedIn } from '../../utils/dom.js';
import { observeSize } from '../../utils/observeSize.js';
import { chain } from '../../utils/props.js';

// With no size of its own it cannot make the field grow. It fills the width that the input leaves.
const Line = styled('div')({
  display: 'flex',
  alignItems: 'center',
  flex: '1000 1 0',
  width: 0,
  minWidth: 0,
  maxWidth: 'max-content',
  height: 0,
  overflowX: 'clip',
  whiteSpace: 'nowrap',
  '& > *': { flexShrink: 0 },
  // Not `display: none`, so that the arrow keys can focus a hidden chip, which shows it.
  '& > [data-hidden]': { position: 'absolute', width: 0, opacity: 0, overflow: 'hidden' },
});

/** Hides the chips that do not fit, never the focused one. Returns how many are shown. */
function fit(line: HTMLElement, keepsFirst: boolean): number {
  const chips = [...line.children] as HTMLElement[];
  if (!keepsFirst) {
    chips.reverse();
  }
  chips.forEach((chip) => chip.removeAttribute('data-hidden'));
  const room = line.clientWidth;
  const counter = line.parentElement!.querySelector<HTMLElement>('[data-rest]');
  if (line.scrollWidth <= room + (counter?.offsetWidth ?? 0)) {
    return chips.length;
  }
  const widths = chips.map(
    (chip) => chip.offsetWidth + 2 * parseFloat(getComputedStyle(chip).marginLeft),
  );
  const focused = chips.indexOf(focusedIn(line) as HTMLElement);
  let [from, to, used] = [0, 0, 0];
  for (; to < chips.length && (to <= focused || to === 0 || used + widths[to]! <= room); to += 1) {
    for (used += widths[to]!; used > room && from < to; from += 1) {
      used -= widths[from]!;
    }
  }
  chips.forEach((chip, index) => chip.toggleAttribute('data-hidden', index < from || index >= to));
  return to - from;
}

interface ChipLineProps {
  /** Whether the first chips stay in view, or the last. */
  keepsFirst: boolean;
  /** Puts the count of the chips that are not in view beside the line. */
  withCount: (line: React.ReactNode, shown: number) => React.ReactNode;
  children: React.ReactNode;
}

/** `singleLine`: the chips that fit beside the input. */
export function ChipLine({ keepsFirst, withCount, children }: ChipLineProps): React.ReactNode {
  const ref = React.useRef<HTMLDivElement>(null);
  const [shown, setShown] = React.useState(Infinity);
  const refit = React.useCallback(() => setShown(fit(ref.current!, keepsFirst)), [keepsFirst]);

  useEnhancedEffect(refit, [refit, children]);
  // The line gets narrower when the count appears or the text grows.
  useEnhancedEffect(
    () => chain(observeSize(ref.current!, refit), observeSize(ref.current!.parentElement!, refit)),
    [refit],
  );

  return withCount(
    <Line key="line" data-chip-area ref={ref} onFocus={refit} onBlur={refit}>
      {children}
    </Line>,
    shown,
  );
}
