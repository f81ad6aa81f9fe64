import type { PopperProps } from '@mui/material/Popper';

type Modifiers = NonNullable<PopperProps['modifiers']>;

/** The CSS variable that holds the height which the popup may take. */
export const ROOM = '--AutocompleteField-room';
const MARGIN = 8;
// Less holds no row. The popup then runs past the screen, as MUI's does, and the page scrolls.
const MIN_ROOM = 56;

// Limits the popup to the larger side of the field. Popper then flips it to a side where it fits.
const FIT_VIEWPORT: Modifiers = [
  {
    name: 'fitViewport',
    enabled: true,
    phase: 'beforeRead',
    fn({ state }) {
      const { reference, popper } = state.elements;
      const { top, bottom } = reference.getBoundingClientRect();
      // The visual viewport leaves out an on-screen keyboard.
      const view = popper.ownerDocument.defaultView!;
      const { offsetTop = 0, height = view.innerHeight } = view.visualViewport ?? {};
      const room = Math.max(top - offsetTop, offsetTop + height - bottom) - MARGIN;
      popper.style.setProperty(ROOM, room < MIN_ROOM ? 'none' : `${Math.floor(room)}px`);
      state.rects.popper.height = popper.offsetHeight;
    },
  },
];

const extended = new WeakMap<Modifiers, Modifiers>();

/** The same input gives the same array, since Popper starts over for a new one. */
export function withFitViewport(modifiers: Modifiers | undefined): Modifiers {
  if (modifiers && !extended.has(modifiers)) {
    extended.set(modifiers, [...FIT_VIEWPORT, ...modifiers]);
  }
  return modifiers ? extended.get(modifiers)! : FIT_VIEWPORT;
}
