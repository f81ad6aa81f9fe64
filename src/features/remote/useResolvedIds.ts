'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { useStableValue } from '../../field/useStableValue.js';
import { NONE } from '../../utils/arrays.js';
import { useRerender } from '../../utils/useRerender.js';
import { warnInDevelopment } from '../../utils/warn.js';
import { DEFAULT_TIMEOUT_MS } from './loader/request.js';
import type { RemoteProps } from './props.js';

/** A batch under way is kept for as long as it covers all that is missing, and some of it is. */
function covers(batch: readonly unknown[], missing: readonly unknown[]) {
  const asked = new Set(batch);
  return missing.length === 0 ? batch.length === 0 : missing.every((id) => asked.has(id));
}

/** Asks `resolveOptions` for the ids of the value that have no known option, once each. */
export function useResolvedIds({
  props,
  selection,
  source,
}: Reads<'selection' | 'source', RemoteProps<unknown, unknown>>): void {
  const [, rerender] = useRerender();
  const batch = useStableValue(selection.resolving, covers);

  const resolve = useEventCallback((ids: readonly unknown[], signal: AbortSignal) =>
    props.resolveOptions?.([...ids], { signal }),
  );
  const settle = useEventCallback((ids: readonly unknown[], options: readonly unknown[]) => {
    ids.forEach(selection.rememberMissing);
    options.filter((option) => option != null).forEach(selection.remember);
    rerender();
  });

  React.useEffect(() => {
    if (batch.length === 0) {
      return undefined;
    }
    const controller = new AbortController();
    const { signal } = controller;
    // An id that fails or takes too long stays in the value, and shows as itself.
    const timer = setTimeout(() => {
      controller.abort();
      settle(batch, NONE);
    }, DEFAULT_TIMEOUT_MS);
    // A moment later, so that a rehearsal of Strict Mode sends no request.
    void Promise.resolve()
      .then(() => (signal.aborted ? NONE : resolve(batch, signal)))
      .catch(() => NONE)
      .then((options) => {
        clearTimeout(timer);
        if (!Array.isArray(options)) {
          warnInDevelopment('`resolveOptions` must resolve to an array of options.');
        }
        if (!signal.aborted) {
          settle(batch, Array.isArray(options) ? options : NONE);
        }
      });
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [batch, source.id, resolve, settle]);
}
