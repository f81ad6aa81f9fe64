/** A set of positions, 32 in each number. */
export type BitSet = Int32Array;

export const has = (set: BitSet, position: number) => (set[position >> 5]! >> position) & 1;

export function include(set: BitSet, position: number): void {
  set[position >> 5]! |= 1 << position;
}

/** Takes out of `kept` the positions that are missing from more than `spare` of the sets: 0 to 3. */
export function keepCommon(kept: BitSet, sets: BitSet[], spare: number): void {
  for (let block = 0; block < kept.length; block += 1) {
    // Those that may yet be missing from none, one, two and three.
    let none = kept[block]!;
    let one = spare > 0 ? none : 0;
    let two = spare > 1 ? none : 0;
    let three = spare > 2 ? none : 0;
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

/** Moves the positions that are in both sets out of `left`, to `list` from `end` on. Gives its new end. */
export function moveToList(left: BitSet, set: BitSet, list: Int32Array, end: number): number {
  for (let block = 0; block < left.length; block += 1) {
    let bits = left[block]! & set[block]!;
    left[block]! ^= bits;
    for (; bits; bits &= bits - 1) {
      list[end++] = block * 32 + 31 - Math.clz32(bits & -bits);
    }
  }
  return end;
}
