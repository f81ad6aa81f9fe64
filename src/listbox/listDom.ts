// Reads and scrolls the rendered list. Rows are found by MUI's `data-option-index`.
import type { Section } from '../options/rows.js';
import { placeBefore, type Sizes } from './rowLayout.js';

export const findRow = (listbox: HTMLElement, index: number) =>
  listbox.querySelector<HTMLElement>(`[data-option-index="${index}"]`);

const groupOf = (row: HTMLElement) => row.closest<HTMLElement>('[role="listbox"] [role="group"]');

export function scrollListTo(listbox: HTMLElement, top: number): void {
  const from = listbox.scrollTop;
  if (Math.abs(top - from) >= 1) {
    listbox.scrollTop = top;
    // The browser reports the scroll a frame later, and that frame would show no rows.
    if (listbox.scrollTop !== from) {
      listbox.dispatchEvent(new Event('scroll'));
    }
  }
}

/** Scrolls as little as possible to show a row, clear of its group's sticky heading. */
export function revealRow(listbox: HTMLElement, index: number): void {
  const row = findRow(listbox, index);
  if (!row) {
    return;
  }
  const frame = listbox.getBoundingClientRect();
  // A popup may be scaled while it opens.
  const scale =
    Math.abs(frame.height - listbox.offsetHeight) < 1 ? 1 : frame.height / listbox.offsetHeight;
  const top = (row.getBoundingClientRect().top - frame.top) / (scale || 1) - listbox.clientTop;
  const heading = groupOf(row)?.firstElementChild as HTMLElement | null | undefined;
  const above = top - (heading && !heading.contains(row) ? heading.offsetHeight : 0);
  const below = top + row.offsetHeight - listbox.clientHeight;
  if (above < 0 || below > 0) {
    scrollListTo(
      listbox,
      index === 0 ? 0 : listbox.scrollTop + Math.min(above, Math.max(below, 0)),
    );
  }
}

/** The height of a group apart from its rows. */
function measureHeading(group: HTMLElement): number {
  const parts = group.querySelectorAll<HTMLElement>('[data-option-index], [data-gap]');
  const [first, last] = [parts[0]!, parts[parts.length - 1]!];
  const frame = group.parentElement?.matches('li') ? group.parentElement : group;
  return frame.offsetHeight - (last.offsetTop + last.offsetHeight - first.offsetTop);
}

/** Measures what is mounted. Returns `sizes` itself if it holds no news. */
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
  const style = getComputedStyle(rows[0]);
  const margin = Math.max(parseFloat(style.marginTop), parseFloat(style.marginBottom)) || 0;
  const heights = rows.map((row) => row.offsetHeight + margin);
  const usual = isFirstTime ? [...heights].sort((a, b) => a - b)[heights.length >> 1]! : sizes.row;

  const news = new Map<number, number>();
  let { heading } = sizes;
  let section: Section | undefined;
  rows.forEach((row, i) => {
    const index = Number(row.dataset.optionIndex);
    // Heights are rounded, so one pixel is noise.
    if (Math.abs(heights[i]! - (sizes.measured.get(index) ?? usual)) > 1) {
      news.set(index, heights[i]!);
    }
    if (!section || index >= section.end) {
      section = sections.find(({ end }) => index < end);
      const group = groupOf(row);
      if (section && group && !sizes.measured.has(placeBefore(section.start))) {
        const height = measureHeading(group);
        heading = isFirstTime ? height : heading;
        if (Math.abs(height - heading) > 1) {
          news.set(placeBefore(section.start), height);
        }
      }
    }
  });

  if (news.size === 0 && usual === sizes.row && heading === sizes.heading) {
    return sizes;
  }
  return { row: usual, heading, measured: new Map([...sizes.measured, ...news]) };
}

/** Whether `renderOption` left a row out, disabled it or made it no option. MUI skips those. */
export function isRowWithheld(listbox: HTMLElement, index: number): boolean {
  return !findRow(listbox, index)?.matches('[tabindex]:not([aria-disabled="true"])');
}
