'use client';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { styled } from '@mui/material/styles';
import {
  unstable_memoTheme as memoTheme,
  unstable_useEnhancedEffect as useEnhancedEffect,
} from '@mui/material/utils';
import { observeSize } from '../../utils/observeSize.js';
import { classOf, THEME_NAME } from '../classes.js';
import type { OwnerState } from '../renderSlot.js';

const HintRoot = styled('div', { name: THEME_NAME, slot: 'Hint' })<{ ownerState: OwnerState }>(
  memoTheme(({ theme }) => ({
    position: 'absolute',
    boxSizing: 'border-box',
    overflow: 'hidden',
    whiteSpace: 'pre',
    pointerEvents: 'none',
    color: (theme.vars ?? theme).palette.text.secondary,
  })),
);

const COPIED = [
  'fontFamily',
  'fontSize',
  'fontStyle',
  'fontWeight',
  'letterSpacing',
  'padding',
  'textTransform',
] as const;

/** Copies the input's box and font, so that the hint lines up in any variant, size or theme. */
function cover(input: HTMLElement, hint: HTMLElement) {
  const style = getComputedStyle(input);
  COPIED.forEach((name) => (hint.style[name] = style[name]));
  const box = input.getBoundingClientRect();
  const frame = hint.offsetParent?.getBoundingClientRect() ?? box;
  Object.assign(hint.style, {
    left: `${box.left - frame.left - (hint.offsetParent?.clientLeft ?? 0)}px`,
    top: `${box.top - frame.top - (hint.offsetParent?.clientTop ?? 0)}px`,
    width: `${box.width}px`,
    height: `${box.height}px`,
    lineHeight: `${box.height - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom)}px`,
  });
}

interface HintProps {
  input: HTMLInputElement;
  rest: string;
  ownerState: OwnerState;
}

/** Ghost text over the input. */
export function Hint({ input, rest, ownerState }: HintProps): React.ReactNode {
  const ref = React.useRef<HTMLDivElement>(null);

  useEnhancedEffect(() => cover(input, ref.current!));
  useEnhancedEffect(
    () => observeSize(input.parentElement!, () => cover(input, ref.current!)),
    [input],
  );

  return createPortal(
    <HintRoot ref={ref} aria-hidden className={classOf(ownerState, 'hint')} ownerState={ownerState}>
      <span style={{ visibility: 'hidden' }}>{ownerState.inputValue}</span>
      <span>{rest}</span>
    </HintRoot>,
    input.parentElement!,
  );
}
