'use client';
import * as React from 'react';
import {
  acquireIndex,
  type IndexHandle,
  type CreateIndex,
  type TextProjection,
} from '../../options/sharedIndex.js';
import type { Task } from '../../utils/task.js';
import { useStableProjection } from '../useStableProjection.js';

/**
 * An index over the options, kept for as long as they read the same, and shared with other fields.
 * While not `enabled`, nothing is read.
 */
export function useIndex<Index extends { task: Task }>(
  create: CreateIndex<Index>,
  next: TextProjection,
  enabled: boolean,
): IndexHandle<Index> | undefined {
  const projection = useStableProjection(next, enabled);
  const handle = React.useMemo(
    () => projection && acquireIndex(create, projection),
    [create, projection],
  );
  React.useEffect(() => handle?.share(), [handle]);
  return handle;
}
