import type { Section } from '../../options/rows.js';
import { groupOf } from '../listDom.js';
import { placeBefore, type Sizes } from './rowLayout.js';

const indexOf = (row: HTMLElement) => Number(row.dataset.optionIndex);

/** The space that all neighbouring rows have between them: margins, a `gap`, dividers. */
function measureSpacing(rows: HTMLElement[]): number {
  const spaces = rows.flatMap((row, i) => {
    const last = rows[i - 1];
    const follows = last && indexOf(last) === indexOf(row) - 1 && groupOf(last) === groupOf(row);
    return follows ? row.offsetTop - last.offsetTop - last.offsetHeight : [];
  });
  return spaces.length > 0 ? Math.max(0, Math.min(...spaces)) : 0;
}

/** The height of a group apart from its rows. */
function measureHeading(group: HTMLElement): number {
  const parts = group.querySelectorAll<HTMLElement>('[data-option-index], [data-gap]');
  const [first, last] = [parts[0]!, parts[parts.length - 1]!];
  const frame = group.parentElement?.matches('li') ? group.parentElement : group;
  return frame.offsetHeight - (last.offsetTop + last.offsetHeight - first.offsetTop);
}

/** Measures what is mounted. Returns `sizes` itself if nothing has changed. */
export function measureRows(
  listbox: HTMLElement,
  sections: Section[],
  sizes: Sizes,
  isFirstTime: boolean,
): Sizes {
  const rows = [...listbox.querySelectorAll<HTMLElement>('[data-option-index]')];
  // Nothing has a size in jsdom, or in a hidden popup.
  if (!rows[0]?.offsetHeight) {
    return sizes;
  }
  const spacing = measureSpacing(rows);
  const heights = rows.map((row) => row.offsetHeight + spacing);
  const typical = isFirstTime
    ? [...heights].sort((a, b) => a - b)[heights.length >> 1]!
    : sizes.row;

  const changed = new Map<number, number>();
  let { heading } = sizes;
  let section: Section | undefined;
  rows.forEach((row, i) => {
    const index = indexOf(row);
    // Heights are rounded, so one pixel is noise.
    if (Math.abs(heights[i]! - (sizes.measured.get(index) ?? typical)) > 1) {
      changed.set(index, heights[i]!);
    }
    if (!section || index >= section.end) {
      section = sections.find(({ end }) => index < end);
      const group = groupOf(row);
      if (section && group) {
        const place = placeBefore(section.start);
        const height = measureHeading(group);
        heading = isFirstTime ? height : heading;
        if (Math.abs(height - (sizes.measured.get(place) ?? heading)) > 1) {
          changed.set(place, height);
        }
      }
    }
  });

  if (changed.size === 0 && typical === sizes.row && heading === sizes.heading) {
    return sizes;
  }
  return { row: typical, heading, measured: new Map([...sizes.measured, ...changed]) };
}
