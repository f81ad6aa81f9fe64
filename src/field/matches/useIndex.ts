'use client';
import * as React from 'react';
import { runInSlices, type Pass } from '../../utils/pass.js';
import { useStableSource } from '../useStableSource.js';

/**
 * An index over the options, kept for as long as they read the same. With `warmsUp`, it is built
 * between other tasks while the user has yet to type.
 */
export function useIndex<Index extends { pass: Pass }>(
  create: (options: readonly unknown[], read: (option: unknown) => string) => Index,
  next: { options: readonly unknown[]; read: (option: unknown) => string },
  enabled: boolean,
  warmsUp = enabled,
): Index | undefined {
  const source = useStableSource(next, enabled);
  const index = React.useMemo(
    () => source && create(source.options, source.read),
    [create, source],
  );
  React.useEffect(() => (index && warmsUp ? runInSlices(index.pass) : undefined), [index, warmsUp]);
  return index;
}
