'use client';
import * as React from 'react';
import {
  claimIndex,
  type Claim,
  type CreateIndex,
  type TextSource,
} from '../../options/sharedIndex.js';
import type { Pass } from '../../utils/pass.js';
import { useStableSource } from '../useStableSource.js';

/**
 * An index over the options, kept for as long as they read the same, and shared with other fields.
 * While not `enabled`, nothing is read.
 */
export function useIndex<Index extends { pass: Pass }>(
  create: CreateIndex<Index>,
  next: TextSource,
  enabled: boolean,
): Claim<Index> | undefined {
  const source = useStableSource(next, enabled);
  const claim = React.useMemo(() => source && claimIndex(create, source), [create, source]);
  React.useEffect(() => claim?.hold(), [claim]);
  return claim;
}
