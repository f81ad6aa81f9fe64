/** A set of positions, 32 in each number. */
export type BitSet = Int32Array;

export const has = (set: BitSet, position: number) => (set[position >> 5]! >> position) & 1;

export function include(set: BitSet, position: number): void {
  set[position >> 5]! |= 1 << position;
}

/** Removes from `kept` the positions that are missing from more than `maxMissing` (0 to 3) of the sets. */
export function keepCommon(kept: BitSet, sets: BitSet[], maxMissing: number): void {
  for (let block = 0; block < kept.length; block += 1) {
    // The positions that can still afford to be missing from none, one, two and three more sets.
    let none = kept[block]!;
    let one = maxMissing > 0 ? none : 0;
    let two = maxMissing > 1 ? none : 0;
    let three = maxMissing > 2 ? none : 0;
    for (let i = 0; none && i < sets.length; i += 1) {
      const bits = sets[i]![block]!;
      none = (none & bits) | one;
      one = (one & bits) | two;
      two = (two & bits) | three;
      three &= bits;
    }
    kept[block] = none;
  }
}

/** Moves the positions that are in both sets from `from` to `list`, at `end`. Returns the new end. */
export function moveToList(from: BitSet, set: BitSet, list: Int32Array, end: number): number {
  for (let block = 0; block < from.length; block += 1) {
    let bits = from[block]! & set[block]!;
    from[block]! ^= bits;
    for (; bits; bits &= bits - 1) {
      list[end++] = block * 32 + 31 - Math.clz32(bits & -bits);
    }
  }
  return end;
}
