import type { PopperProps } from '@mui/material/Popper';

export type Modifier = NonNullable<PopperProps['modifiers']>[number];

/** The CSS variables that hold the height which the popup may take, and that of one row. */
export const ROOM = '--AutocompleteField-room';
export const ROW = '--AutocompleteField-row';
const MARGIN = 8;
// No row fits in less. The popup then runs past the screen, as MUI's does, and the page scrolls.
const MIN_ROOM = 56;

/** The space above and below a box. The visual viewport leaves out an on-screen keyboard. */
export function spaceAround({ top, bottom }: DOMRect, popper: HTMLElement): [number, number] {
  const view = popper.ownerDocument.defaultView!;
  const { offsetTop = 0, height = view.innerHeight } = view.visualViewport ?? {};
  return [top - offsetTop, offsetTop + height - bottom];
}

/** Limits the popup to the larger side of the field. Popper then flips it to a side where it fits. */
export const fitViewport: Modifier = {
  name: 'fitViewport',
  enabled: true,
  phase: 'beforeRead',
  fn({ state }) {
    const { reference, popper } = state.elements;
    const room = Math.max(...spaceAround(reference.getBoundingClientRect(), popper)) - MARGIN;
    const set = (name: string, height: number) => popper.style.setProperty(name, `${height}px`);
    if (room < MIN_ROOM) {
      popper.style.setProperty(ROOM, 'none');
    } else {
      set(ROOM, Math.floor(room));
      const list = popper.querySelector<HTMLElement>('[data-default-paper] > [role=listbox]');
      const row = list?.querySelector<HTMLElement>('[role=option]');
      if (list && row) {
        // A header must not push the list's only visible row out of the paper.
        set(ROW, Math.min(row.offsetHeight, MIN_ROOM));
        const needed = list.offsetTop - list.parentElement!.offsetTop + list.offsetHeight;
        set(ROOM, Math.max(Math.floor(room), needed));
      }
    }
    state.rects.popper.height = popper.offsetHeight;
  },
};
