import { countWhile } from '../utils/arrays.js';

/** Browsers cap the height of an element (Firefox at about 17 million pixels). */
const MAX_ROWS = 250_000;

export interface Group {
  /** `''` for the options that have no group. */
  name: string;
  /** Positions of its options, or `undefined` for all the options in order. */
  positions: Int32Array | undefined;
  size: number;
  /** Whether it is rendered as a group even with no name. */
  hasCustomRenderer?: boolean;
  /** Tells it from an earlier group of the same name. */
  id?: string;
}

/** A run of listed rows under one heading, or under none. */
export interface Section {
  name: string;
  id?: string;
  isGroup: boolean;
  start: number;
  end: number;
  /** The number of its matches. It has fewer rows if `MAX_ROWS` cuts it off. */
  size: number;
}

/** The matches in the order they are shown. A view: nothing is copied per option. */
export interface Rows<Option = unknown> {
  /** Listed rows. */
  count: number;
  /** All matches. The accessors below reach those past `count` too. */
  matchCount: number;
  sections: Section[];
  /** The position of a row's option in the list that was searched. */
  positionAt: (index: number) => number;
  optionAt: (index: number) => Option;
}

export function createRows<Option>(options: readonly Option[], groups: Group[]): Rows<Option> {
  const starts: number[] = [];
  const sections: Section[] = [];
  let matchCount = 0;
  for (const { name, id, size, hasCustomRenderer = false } of groups) {
    starts.push(matchCount);
    if (size > 0 && matchCount < MAX_ROWS) {
      const end = Math.min(matchCount + size, MAX_ROWS);
      sections.push({
        name,
        id,
        isGroup: hasCustomRenderer || name !== '',
        start: matchCount,
        end,
        size,
      });
    }
    matchCount += size;
  }

  // Rows are mostly read in order, so the last group used is nearly always the right one.
  let current = 0;
  function positionAt(index: number) {
    if (index < starts[current]! || index >= starts[current]! + groups[current]!.size) {
      current = countWhile(starts.length, (i) => starts[i]! <= index) - 1;
    }
    const offset = index - starts[current]!;
    return groups[current]!.positions?.[offset] ?? offset;
  }

  return {
    count: Math.min(matchCount, MAX_ROWS),
    matchCount,
    sections,
    positionAt,
    optionAt: (index) => options[positionAt(index)]!,
  };
}

/** The positions (by default, all of `count`) that pass a test. */
export function keepPositions(
  positions: Int32Array | undefined,
  count: number,
  test: (position: number) => boolean,
): Int32Array {
  const kept = new Int32Array(positions?.length ?? count);
  let length = 0;
  for (let i = 0; i < kept.length; i += 1) {
    const position = positions ? positions[i]! : i;
    if (test(position)) {
      kept[length++] = position;
    }
  }
  return kept.subarray(0, length);
}
