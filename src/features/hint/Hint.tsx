'use client';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import type { OwnerState } from '../../field/ownerState.js';
import { createPart } from '../../slots/createPart.js';
import { together } from '../../slots/together.js';
import { scaleOf } from '../../utils/dom.js';
import { observeSize } from '../../utils/observeSize.js';

const renderHintPart = createPart('hint', 'div', (palette) => ({
  position: 'absolute',
  boxSizing: 'border-box',
  overflow: 'hidden',
  whiteSpace: 'pre',
  textAlign: 'start',
  pointerEvents: 'none',
  color: palette.text.secondary,
  '&[data-apart] > :last-child': {
    unicodeBidi: 'plaintext',
    marginInline: '1em',
    '&::before': { content: 'attr(data-typed)' },
  },
}));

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
  const scale = scaleOf(input);
  const [width, height] = [box.width / scale, box.height / scale];
  Object.assign(hint.style, {
    left: `${(box.left - frame.left) / scale - (hint.offsetParent?.clientLeft ?? 0)}px`,
    top: `${(box.top - frame.top) / scale - (hint.offsetParent?.clientTop ?? 0)}px`,
    width: `${width}px`,
    height: `${height}px`,
    lineHeight: `${height - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom)}px`,
  });
  hint.removeAttribute('data-apart');
  const lineWidth = width - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  align(hint, style, lineWidth - hint.firstElementChild!.getBoundingClientRect().width / scale);
}

/**
 * Lays the hint's copy of the text over the input's. The rest may not follow on the free side, as
 * with Latin or a number in a right-to-left field. The whole label then stands apart there.
 */
function align(hint: HTMLElement, { direction, textAlign }: CSSStyleDeclaration, spare: number) {
  const [start, end] = direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const side = { start, end }[textAlign] ?? textAlign;
  // With no style of its own, `dir="auto"` gives the direction of the text.
  hint.style.direction = side === 'center' ? '' : side === 'right' ? 'rtl' : 'ltr';
  hint.style.textIndent = side === 'center' ? `${spare / 2}px` : '';

  const [typed, rest] = [...hint.children].map((part) => part.getBoundingClientRect());
  const isRtl = getComputedStyle(hint).direction === 'rtl';
  const overlap = isRtl ? rest!.right - typed!.left : typed!.right - rest!.left;
  hint.toggleAttribute('data-apart', overlap > 1);
}

interface GhostProps {
  input: HTMLInputElement;
  rest: string;
  ownerState: OwnerState;
}

/** Ghost text over the input. */
export function Hint({ input, rest, ownerState }: GhostProps): React.ReactNode {
  const ref = React.useRef<HTMLDivElement>(null);

  useEnhancedEffect(() => cover(input, ref.current!));
  useEnhancedEffect(
    () => observeSize(input.parentElement!, () => cover(input, ref.current!)),
    [input],
  );

  return createPortal(
    renderHintPart(ownerState, {
      ref,
      'aria-hidden': true,
      dir: 'auto',
      translate: 'no',
      children: together(
        <span style={{ visibility: 'hidden' }}>{ownerState.inputValue}</span>,
        <span data-typed={ownerState.inputValue}>{rest}</span>,
      ),
    }),
    input.parentElement!,
  );
}
