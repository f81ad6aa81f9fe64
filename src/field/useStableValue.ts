'use client';

import { useFromLast } from '../utils/useFromLast.js';

/** Returns the earlier value for as long as the new one is equal to it. */
export function useStableValue<T>(next: T, isEqual: (a: T, b: T) => boolean): T {
  return useFromLast<{ stable: T; latest: T }>((last) => ({
    stable: last && (next === last.latest || isEqual(last.stable, next)) ? last.stable : next,
    latest: next,
  })).stable;
}
