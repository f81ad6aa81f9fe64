// Reads and scrolls the rendered list. Rows are found by MUI's `data-option-index`.
import { scaleOf } from '../utils/dom.js';

export const findRow = (listbox: HTMLElement, index: number) =>
  listbox.querySelector<HTMLElement>(`[data-option-index="${index}"]`);

export const groupOf = (row: HTMLElement) =>
  row.closest<HTMLElement>('[role="listbox"] [role="group"]');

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
  const offset = row.getBoundingClientRect().top - listbox.getBoundingClientRect().top;
  const top = offset / scaleOf(listbox) - listbox.clientTop;
  const heading = groupOf(row)?.firstElementChild as HTMLElement | null | undefined;
  const spare = listbox.clientHeight - row.offsetHeight;
  // In a list too short for both, the row matters more.
  const clearance = heading && !heading.contains(row) ? Math.min(heading.offsetHeight, spare) : 0;
  const above = top - Math.max(0, clearance);
  const below = top - spare;
  if (above < 0 || below > 0) {
    scrollListTo(
      listbox,
      index === 0 && listbox.scrollTop + below <= 0
        ? 0
        : listbox.scrollTop + Math.min(above, Math.max(below, 0)),
    );
  }
}

/** Whether the app left a row out, disabled it or made it no option. MUI skips those. */
export function isRowWithheld(listbox: HTMLElement, index: number): boolean {
  return !findRow(listbox, index)?.matches('[tabindex]:not([aria-disabled="true"])');
}
