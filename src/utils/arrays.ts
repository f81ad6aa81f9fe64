/** A shared empty list, so that it never changes a dependency array. */
export const NONE: readonly never[] = [];

export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
}

/** The items whose keys none of the `others` has. */
export function without<Item>(
  items: readonly Item[],
  others: readonly Item[],
  keyOf: (item: Item) => unknown,
): Item[] {
  const keys = new Set(others.map(keyOf));
  return items.filter((item) => !keys.has(keyOf(item)));
}

/** The first index in `from…to - 1` that passes the test, or -1. */
export function findIndex(from: number, to: number, test: (index: number) => boolean): number {
  for (let index = from; index < to; index += 1) {
    if (test(index)) {
      return index;
    }
  }
  return -1;
}

/** Binary search: how many of `0…length - 1` pass a test that, once failed, keeps failing. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/** Wraps a single item that was passed where a list is expected. */
export function toList<Item>(list: readonly Item[] | undefined): readonly Item[] | undefined {
  return !list || Array.isArray(list) ? list || undefined : [list as Item];
}
