'use client';
import * as React from 'react';
import {
  compareProjections,
  readsTheSame,
  sampleProjection,
  SMALL_LIST,
  type Projection,
} from '../options/projection.js';
import { isSameList } from '../utils/arrays.js';
import { runInSlices } from '../utils/task.js';
import { useFromLast } from '../utils/useFromLast.js';

const AUDIT_DELAY_MS = 500;

/**
 * Returns the earlier projection for as long as the new one reads the same, so that an inline accessor
 * or a rebuilt array does not throw away work over all the options. While not `enabled`, it reads
 * nothing and returns what it had.
 *
 * A new function cannot be proved equal to the old one without calling both on every option. So a
 * large list is sampled at once, which catches a new language, and compared in full once renders
 * pause, which catches a single renamed option.
 */
export function useStableProjection<S extends Projection>(
  next: S,
  enabled: boolean,
): S | undefined {
  const [outdated, setOutdated] = React.useState<S>();
  const projection = useFromLast<{ projection: S; latest: S; sample: unknown[] } | undefined>(
    (last) => {
      if (!enabled) {
        return last;
      }
      const sample = sampleProjection(next);
      const isKept =
        last &&
        last.projection !== outdated &&
        isSameList(last.sample, sample) &&
        readsTheSame(last.latest, next);
      return { projection: isKept ? last.projection : next, latest: next, sample };
    },
  )?.projection;
  const { options, read } = next;
  React.useEffect(() => {
    if (!enabled || !projection || projection.read === read || options.length <= SMALL_LIST) {
      return undefined;
    }
    const audit = compareProjections(projection, { options, read }, () => setOutdated(projection));
    return runInSlices(audit, AUDIT_DELAY_MS);
  }, [enabled, projection, options, read]);

  return projection;
}
