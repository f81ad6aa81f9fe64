import type * as React from 'react';
import type { FieldState } from '../field/useFieldState.js';

/** An inline list can be clicked while the focus is elsewhere. A tap should not raise a keyboard. */
export function focusInputOnClick({ inputRef }: FieldState) {
  return ({ currentTarget: paper, nativeEvent }: React.MouseEvent) => {
    const isTap = (nativeEvent as PointerEvent).pointerType === 'touch';
    if (!isTap && !paper.contains(paper.ownerDocument.activeElement)) {
      inputRef.current?.focus({ preventScroll: true });
    }
  };
}
