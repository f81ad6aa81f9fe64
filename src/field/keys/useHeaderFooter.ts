'use client';
import * as React from 'react';
import { isWindowSwitch } from '../../utils/dom.js';
import { focusAfter } from '../../utils/keyDefaults.js';
import type { AnyProps } from '../../utils/props.js';
import type { Reads } from '../field.js';
import type { KeyHandler } from './handleKeys.js';
import { isInputKey, keepKey } from './keepKey.js';

/**
 * Lets the focus visit the popup's header and footer. The input's blur and its next focus are suppressed,
 * so MUI, the kit and the app all take the field to have the focus still.
 */
export function useHeaderFooter({ props, state }: Reads<'state'>) {
  const { inputRef } = state;
  const headerRef = React.useRef<HTMLElement>(null);
  const footerRef = React.useRef<HTMLElement>(null);
  const visited = React.useRef<Element>(undefined);
  const getParts = () =>
    [headerRef, footerRef].flatMap(({ current }) => [
      ...(current?.querySelectorAll<HTMLElement>('*') ?? []),
    ]);
  const goBack = () => inputRef.current?.focus();

  // What has the focus may go, or be disabled, with no event.
  React.useEffect(() => {
    const part = visited.current;
    if (part && (!state.open || !part.isConnected || part.matches(':disabled'))) {
      goBack();
    }
  });

  /** Tab, among the input and the parts. */
  const onKeyDown: KeyHandler = (event) => {
    if (event.key !== 'Tab' || !state.open) {
      return false;
    }
    const stops = [inputRef.current!, ...getParts()];
    if (event.shiftKey) {
      stops.reverse();
    }
    const hasMoved = focusAfter(event.target as Element, stops);
    if (hasMoved) {
      event.preventDefault();
    }
    return hasMoved;
  };

  const partProps = {
    style: { display: 'contents' },
    // An inline list can be reached without the input, and then no blur was suppressed.
    onFocus: ({ target }: React.FocusEvent) =>
      (visited.current = state.focused ? target : undefined),
    onBlur(event: React.FocusEvent<HTMLElement>) {
      const { relatedTarget } = event;
      if (
        visited.current &&
        ![inputRef.current, ...getParts()].includes(relatedTarget as HTMLElement) &&
        !isWindowSwitch(event)
      ) {
        visited.current = undefined;
        inputRef.current?.dispatchEvent(
          new FocusEvent('focusout', { bubbles: true, composed: true, relatedTarget }),
        );
      }
    },
    onMouseDown(event: React.MouseEvent) {
      // The paper keeps the focus in the input, which suits all but what is typed in.
      if ((event.target as Element).closest('input, textarea, select')) {
        event.stopPropagation();
      }
    },
    onKeyDown(event: React.KeyboardEvent) {
      if (event.key === 'Escape') {
        event.preventDefault();
        event.stopPropagation();
        goBack();
      } else if (onKeyDown(event) || isInputKey(event) || event.key === 'Enter') {
        keepKey(event, inputRef.current);
      } else if (event.key === 'Tab' && !props.inline && !props.disablePortal) {
        // The browser then goes on from the field, and not from the end of the page.
        goBack();
      }
    },
  };

  return {
    onKeyDown,
    header: { ...partProps, ref: headerRef } as AnyProps,
    footer: { ...partProps, ref: footerRef } as AnyProps,
    rootProps: {
      onFocusCapture(event: React.FocusEvent) {
        if (visited.current) {
          visited.current = undefined;
          event.stopPropagation();
        }
      },
      onBlurCapture(event: React.FocusEvent) {
        if (getParts().includes(event.relatedTarget as HTMLElement)) {
          event.stopPropagation();
        }
      },
    },
  };
}

export type HeaderFooter = ReturnType<typeof useHeaderFooter>;
