'use client';
import * as React from 'react';
import {
  compareSources,
  readsTheSame,
  sampleSource,
  SMALL_LIST,
  type Source,
} from '../options/source.js';
import { isSameList } from '../utils/arrays.js';
import { runInSlices } from '../utils/pass.js';
import { useFromLast } from '../utils/useFromLast.js';

const AUDIT_DELAY_MS = 500;

/**
 * Returns the earlier source for as long as the new one reads the same, so that an inline accessor
 * or a rebuilt array does not throw away work over all the options. While not `enabled`, it reads
 * nothing and returns what it had.
 *
 * A new function cannot be proved equal to the old one without calling both on every option. So a
 * large list is sampled at once, which catches a new language, and compared in full once renders
 * pause, which catches a single renamed option.
 */
export function useStableSource<S extends Source>(next: S, enabled: boolean): S | undefined {
  const [outdated, setOutdated] = React.useState<S>();
  const source = useFromLast<{ source: S; latest: S; sample: unknown[] } | undefined>((last) => {
    if (!enabled) {
      return last;
    }
    const sample = sampleSource(next);
    const isKept =
      last &&
      last.source !== outdated &&
      isSameList(last.sample, sample) &&
      readsTheSame(last.latest, next);
    return { source: isKept ? last.source : next, latest: next, sample };
  })?.source;
  const { options, read } = next;
  React.useEffect(() => {
    if (!enabled || !source || source.read === read || options.length <= SMALL_LIST) {
      return undefined;
    }
    const audit = compareSources(source, { options, read }, () => setOutdated(source));
    return runInSlices(audit, AUDIT_DELAY_MS);
  }, [enabled, source, options, read]);

  return source;
}
