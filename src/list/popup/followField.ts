import { observeFrames } from '../../utils/observeFrames.js';
import { observeVisibility } from '../../utils/observeVisibility.js';
import { chain } from '../../utils/props.js';
import { spaceAround, type Modifier } from './fitViewport.js';

// Allows for an offset that the app has set.
const OFFSET_ALLOWANCE = 24;

/** Moves the popup with its field, and hides it while the field is scrolled out of a container. */
export const followField: Modifier = {
  name: 'followField',
  enabled: true,
  phase: 'write',
  fn() {},
  effect({ state, instance }) {
    const { reference, popper } = state.elements;
    // MUI sets this for `disablePortal`, where the field's scroll containers clip the popup too.
    const isClipped = state.orderedModifiers.some(({ options }) => options?.altBoundary);

    function readGeometry() {
      const box = reference.getBoundingClientRect();
      const space = spaceAround(box, popper);
      const { offsetWidth, offsetHeight } = popper;
      // Below the field, its height matters only once it no longer fits.
      const fitsBelow =
        !isClipped &&
        state.placement.startsWith('bottom') &&
        offsetHeight + OFFSET_ALLOWANCE < space[1];
      return [space, box.left, box.right, offsetWidth, fitsBelow || offsetHeight];
    }

    // A container that scrolls the popup too, as the page does, must not hide it: the user may be
    // scrolling to reach the popup's end.
    const page = popper.ownerDocument;
    const parent = isClipped && popper.offsetParent;
    return chain(
      observeFrames(popper, readGeometry, instance.forceUpdate),
      observeVisibility(
        reference as Element,
        (isVisible) => (popper.style.visibility = isVisible ? '' : 'hidden'),
        { root: parent && parent !== page.body ? parent : page, rootMargin: '9999px' },
      ),
    );
  },
};
