/** A stable counting sort: `items[i]` goes into bucket `buckets[i]`. Linear, unlike `sort`. */
export function sortIntoBuckets(
  items: Int32Array,
  buckets: ArrayLike<number>,
  bucketCount: number,
): { sorted: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(bucketCount + 1);
  for (let i = 0; i < items.length; i += 1) {
    starts[buckets[i]! + 1]! += 1;
  }
  for (let bucket = 1; bucket <= bucketCount; bucket += 1) {
    starts[bucket]! += starts[bucket - 1]!;
  }
  const next = starts.slice();
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i += 1) {
    sorted[next[buckets[i]!]!++] = items[i]!;
  }
  return { sorted, starts };
}
