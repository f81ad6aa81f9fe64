'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { observeChanges } from '../utils/observeChanges.js';
import { chain } from '../utils/props.js';

const ATTRIBUTE = 'aria-activedescendant';

/**
 * Points the input at the active row. MUI removes the attribute in its own effects, so this also
 * puts it back, and returns a function that does so at once.
 */
export function useActiveDescendant(
  inputRef: React.RefObject<HTMLInputElement | null>,
  rowId: string | undefined,
): () => void {
  const apply = React.useCallback(() => {
    const input = inputRef.current;
    if (rowId === undefined) {
      input?.removeAttribute(ATTRIBUTE);
    } else if (input?.getAttribute(ATTRIBUTE) !== rowId) {
      input?.setAttribute(ATTRIBUTE, rowId);
    }
  }, [inputRef, rowId]);

  useEnhancedEffect(() => {
    const input = inputRef.current;
    if (!input || rowId === undefined) {
      return undefined;
    }
    apply();
    return chain(observeChanges(input, { attributeFilter: [ATTRIBUTE] }, apply), () =>
      input.removeAttribute(ATTRIBUTE),
    );
  }, [inputRef, rowId, apply]);

  return apply;
}
