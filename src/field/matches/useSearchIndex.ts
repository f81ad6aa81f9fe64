'use client';
import * as React from 'react';
import type { TextSource } from '../../options/sharedIndex.js';
import { createSearchIndex } from '../../search/searchIndex.js';
import { runInSlices } from '../../utils/pass.js';
import { useRerender } from '../../utils/useRerender.js';
import { useIndex } from './useIndex.js';

/** So many options are indexed within a keystroke. More would keep its letter from showing. */
const AT_ONCE = 20_000;

/** The search index. It is built between other tasks, from the focus on, unless little is left. */
export function useSearchIndex(
  source: TextSource,
  { enabled, isFocused, isNeeded }: Record<'enabled' | 'isFocused' | 'isNeeded', boolean>,
) {
  const claim = useIndex(createSearchIndex, source, enabled);
  const pass = enabled ? claim?.pass : undefined;
  if (isNeeded && pass && pass.left() <= AT_ONCE) {
    pass.finish();
  }
  const isPartial = isNeeded && pass !== undefined && pass.left() > 0;

  const [, rerender] = useRerender();
  React.useEffect(
    () =>
      pass && (isFocused || isPartial)
        ? runInSlices(pass, 0, isPartial ? rerender : undefined)
        : undefined,
    [pass, isFocused, isPartial, rerender],
  );

  function finish() {
    pass?.finish();
    rerender();
  }
  return { claim, isPartial, finish };
}
