'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { useStableValue } from '../../field/useStableValue.js';
import { NONE } from '../../utils/arrays.js';
import { useRerender } from '../../utils/useRerender.js';
import { resolveIds } from './loader/resolveIds.js';
import type { RemoteProps } from './props.js';

/** A pending batch is kept while it has every missing id, and at least one is missing. */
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

  const getProps = useEventCallback(() => props);
  const settle = useEventCallback((ids: readonly unknown[], options: readonly unknown[]) => {
    ids.forEach(selection.rememberMissing);
    options.forEach(selection.remember);
    rerender();
  });

  React.useEffect(() => {
    if (batch.length === 0) {
      return undefined;
    }
    const controller = new AbortController();
    const { signal } = controller;
    // A microtask later, so that the effect that Strict Mode undoes at once sends no request.
    void Promise.resolve()
      .then(() => resolveIds(batch, signal, getProps))
      // An id that fails or takes too long stays in the value, and shows as itself.
      .catch(() => NONE)
      .then((options) => {
        if (!signal.aborted) {
          settle(batch, options);
        }
      });
    return () => controller.abort();
  }, [batch, source.id, getProps, settle]);
}
