import { observeFrames } from '../../utils/observeFrames.js';
import { observeSight } from '../../utils/observeSight.js';
import { chain } from '../../utils/props.js';
import { spaceAround, type Modifier } from './fitViewport.js';

// Allows for an offset that the app has set.
const SPARE = 24;

/** Moves the popup with its field, and hides it while a pane hides the field. */
export const followField: Modifier = {
  name: 'followField',
  enabled: true,
  phase: 'write',
  fn() {},
  effect({ state, instance }) {
    const { reference, popper } = state.elements;
    // MUI sets this for `disablePortal`, where the field's panes clip the popup too.
    const isInPane = state.orderedModifiers.some(({ options }) => options?.altBoundary);

    function readGeometry() {
      const box = reference.getBoundingClientRect();
      const space = spaceAround(box, popper);
      const { offsetWidth, offsetHeight } = popper;
      // Below the field, its height matters only once it no longer fits.
      const fitsBelow =
        !isInPane && state.placement.startsWith('bottom') && offsetHeight + SPARE < space[1];
      return [space, box.left, box.right, offsetWidth, fitsBelow || offsetHeight];
    }

    // What scrolls the popup along, as the page does, may be scrolled to reach its end.
    const page = popper.ownerDocument;
    const parent = isInPane && popper.offsetParent;
    return chain(
      observeFrames(popper, readGeometry, instance.forceUpdate),
      observeSight(
        reference as Element,
        (isSeen) => (popper.style.visibility = isSeen ? '' : 'hidden'),
        { root: parent && parent !== page.body ? parent : page, rootMargin: '9999px' },
      ),
    );
  },
};
