'use client';
import * as React from 'react';
import { createChangeDetector } from '../options/changeDetector.js';
import {
  readsTheSame,
  sampleProjection,
  SMALL_LIST,
  type Projection,
} from '../options/projection.js';
import { isSameList } from '../utils/arrays.js';
import { useFromLast } from '../utils/useFromLast.js';

/**
 * Returns the earlier projection for as long as the new one reads the same, so that an inline
 * accessor or a rebuilt array does not throw away work over all the options. While not `enabled`, it
 * reads nothing and returns what it had.
 *
 * A new function cannot be proved equal to the old one without calling both on every option. So a
 * large list is sampled at once, which catches a new language, and compared in full in the
 * background, which catches a single renamed option.
 */
export function useStableProjection<P extends Projection>(
  next: P,
  enabled: boolean,
): P | undefined {
  const [outdated, setOutdated] = React.useState<P>();
  const stable = useFromLast<{ stable: P; latest: P; sample: unknown[] } | undefined>((last) => {
    if (!enabled) {
      return last;
    }
    const sample = sampleProjection(next);
    const isKept =
      last &&
      last.stable !== outdated &&
      isSameList(last.sample, sample) &&
      readsTheSame(last.latest, next);
    return { stable: isKept ? last.stable : next, latest: next, sample };
  })?.stable;

  const { options, read } = next;
  const isOnlySampled = enabled && options.length > SMALL_LIST && stable?.read !== read;
  const detector = React.useMemo(
    () =>
      stable && isOnlySampled ? createChangeDetector(stable, () => setOutdated(stable)) : null,
    [stable, isOnlySampled],
  );
  React.useEffect(() => detector?.schedule({ options, read }), [detector, options, read]);
  React.useEffect(() => detector?.cancel, [detector]);

  return stable;
}
