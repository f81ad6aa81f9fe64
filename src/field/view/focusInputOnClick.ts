import type * as React from 'react';
import { focusedIn } from '../../utils/dom.js';
import type { FieldState } from '../useFieldState.js';

/** An inline list can be clicked while the focus is elsewhere. A tap should not raise a keyboard. */
export function focusInputOnClick({ inputRef }: FieldState) {
  return ({ currentTarget: paper, nativeEvent }: React.MouseEvent) => {
    const isTap = (nativeEvent as PointerEvent).pointerType === 'touch';
    if (!isTap && !paper.contains(focusedIn(paper))) {
      inputRef.current?.focus({ preventScroll: true });
    }
  };
}
