'use client';
import * as React from 'react';
import { listen } from '../utils/listen.js';
import { chain } from '../utils/props.js';

// A tap moves the focus on the `mousedown` that follows its `pointerup`.
const PRESS_STARTS = ['pointerdown', 'mousedown'];
const PRESS_ENDS = ['pointerup', 'mouseup', 'pointercancel'];

function holdUntilRelease(root: Element) {
  const page = root.ownerDocument;
  const { height } = getComputedStyle(root);
  // What grows past the bottom edge must not cover the target of the click.
  const style = { minHeight: height, maxHeight: height, clipPath: 'inset(-100vmax -100vmax 0)' };
  // An animation overrides the app's styles without changing them. jsdom has none.
  const hold = root.animate?.([style, style], { fill: 'forwards' });
  function release() {
    stop();
    hold?.cancel();
  }
  const stop = chain(
    ...PRESS_ENDS.map((type) => listen(page, type, release, true)),
    // A native menu takes the end of the press that opened it.
    listen(page, 'pointermove', (event) => (event as PointerEvent).buttons || release(), true),
    listen(page, 'keydown', (event) => (event as KeyboardEvent).repeat || release(), true),
  );
}

/**
 * The field keeps its outer height for the length of a press outside that starts while it has the
 * focus. Leaving can add a chip or an error, which would move a button from under the pointer.
 * Returns a focus handler for the field's root element.
 */
export function useHeightHold(): React.FocusEventHandler {
  const [root, setRoot] = React.useState<Element>();
  React.useEffect(() => {
    function onPress(event: Event) {
      if (root?.matches(':focus-within') && !event.composedPath().includes(root)) {
        holdUntilRelease(root);
      }
    }
    return chain(...PRESS_STARTS.map((type) => listen(root?.ownerDocument, type, onPress, true)));
  }, [root]);
  return (event) => setRoot(event.currentTarget);
}
