import type { Section } from '../../options/rows.js';
import { countWhile } from '../../utils/arrays.js';

/** A row's place is its index. A heading's place is half a step before its first row. */
export const placeBefore = (index: number) => index - 0.5;

export interface Sizes {
  /** The heights assumed for what has not been measured. */
  row: number;
  heading: number;
  /** Measured heights, by place. Rows of the assumed height are left out. */
  measured: ReadonlyMap<number, number>;
}

export interface RowLayout {
  /** The pixels above a place. */
  offsetOf: (place: number) => number;
  /** The row at an offset. */
  indexAt: (offset: number) => number;
  height: number;
}

/** Offsets in logarithmic time, so that the last of 250,000 rows is as near as the first. */
export function createRowLayout(sections: Section[], count: number, sizes: Sizes): RowLayout {
  const extras = new Map<number, number>();
  for (const [place, height] of sizes.measured) {
    if (Number.isInteger(place)) {
      extras.set(place, height - sizes.row);
    }
  }
  for (const { isGroup, start } of sections) {
    if (isGroup) {
      const place = placeBefore(start);
      extras.set(place, sizes.measured.get(place) ?? sizes.heading);
    }
  }
  const places = Float64Array.from(extras.keys()).sort();
  const sums = [0];
  places.forEach((place, i) => sums.push(sums[i]! + extras.get(place)!));

  const offsetOf = (place: number) =>
    Math.ceil(place) * sizes.row + sums[countWhile(places.length, (i) => places[i]! < place)]!;

  return {
    offsetOf,
    indexAt: (offset) => Math.max(0, countWhile(count, (index) => offsetOf(index) <= offset) - 1),
    height: offsetOf(count),
  };
}
