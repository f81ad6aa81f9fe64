import type { UseAsyncOptionsParameters } from './parameters.js';

type CacheSetting = UseAsyncOptionsParameters<unknown>['cache'];

const limitsOf = (setting: CacheSetting) => ({
  ttlMs: (setting || undefined)?.ttlMs ?? 300_000,
  maxEntries: setting === false ? 0 : (setting?.maxEntries ?? 100),
});

export const hasExpired = ({ loadedAt }: { loadedAt: number }, setting: CacheSetting) =>
  Date.now() - loadedAt >= limitsOf(setting).ttlMs;

/** Answers by query. When it is full, the least recently used one is dropped. */
export function createCache<Entry extends { query: string; loadedAt: number }>(
  getSetting: () => CacheSetting,
) {
  const entries = new Map<string, Entry>();

  function set(entry: Entry) {
    entries.delete(entry.query);
    entries.set(entry.query, entry);
    for (const query of entries.keys()) {
      if (entries.size <= limitsOf(getSetting()).maxEntries) {
        break;
      }
      entries.delete(query);
    }
  }

  function get(query: string): Entry | undefined {
    const entry = entries.get(query);
    entries.delete(query);
    if (entry && !hasExpired(entry, getSetting())) {
      set(entry);
    }
    return entries.get(query);
  }

  return { get, set, clear: () => entries.clear() };
}
