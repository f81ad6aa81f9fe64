'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import {
  compareSources,
  readsTheSame,
  sampleSource,
  SMALL_LIST,
  type Source,
} from '../options/source.js';
import { isSameList } from '../utils/arrays.js';
import { runInSlices } from '../utils/pass.js';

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
  const committed = React.useRef<{ source: S; latest: S; sample: unknown[] }>(undefined);
  const [outdated, setOutdated] = React.useState<S>();

  let state = committed.current;
  if (enabled) {
    const sample = sampleSource(next);
    const kept =
      state &&
      state.source !== outdated &&
      isSameList(state.sample, sample) &&
      readsTheSame(state.latest, next)
        ? state.source
        : next;
    state = { source: kept, latest: next, sample };
  }
  useEnhancedEffect(() => {
    committed.current = state;
  });

  const source = state?.source;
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
