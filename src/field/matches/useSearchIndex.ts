'use client';
import * as React from 'react';
import type { TextProjection } from '../../options/sharedIndex.js';
import { createSearchIndex } from '../../search/searchIndex.js';
import { runInSlices } from '../../utils/task.js';
import { useRerender } from '../../utils/useRerender.js';
import { useIndex } from './useIndex.js';

/** So many options are indexed within a keystroke. More would keep its letter from showing. */
const AT_ONCE = 20_000;

/** The search index. It is built between other tasks, from the focus on, unless little is left. */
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
        ? runInSlices(task, 0, isPartial ? rerender : undefined)
        : undefined,
    [task, isFocused, isPartial, rerender],
  );

  function finish() {
    task?.finish();
    rerender();
  }
  return { handle, isPartial, finish };
}
