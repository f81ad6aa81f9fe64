'use client';
import * as React from 'react';
import type { TextProjection } from '../../options/sharedIndex.js';
import { createSearchIndex } from '../../search/searchIndex.js';
import { runInSlices } from '../../utils/task.js';
import { useRerender } from '../../utils/useRerender.js';
import { useIndex } from './useIndex.js';

/** Up to this many options are indexed during a keystroke. More would delay the typed letter. */
const AT_ONCE = 20_000;

/** The search index. It is built in slices from the moment of focus, or at once if little is left. */
export function useSearchIndex(
  projection: TextProjection,
  { enabled, isFocused, isNeeded }: Record<'enabled' | 'isFocused' | 'isNeeded', boolean>,
) {
  const handle = useIndex(createSearchIndex, projection, enabled);
  const task = enabled ? handle?.task : undefined;
  if (isNeeded && task && task.remaining() <= AT_ONCE) {
    task.finish();
  }
  const isPartial = isNeeded && task !== undefined && task.remaining() > 0;

  const [, rerender] = useRerender();
  React.useEffect(
    () =>
      task && (isFocused || isPartial)
        ? runInSlices(task, isPartial ? rerender : undefined)
        : undefined,
    [task, isFocused, isPartial, rerender],
  );

  function finish() {
    task?.finish();
    rerender();
  }
  return { handle, isPartial, finish };
}
