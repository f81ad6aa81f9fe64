import { observeSize } from './observeSize.js';
import { chain } from './props.js';

// Polling every frame would keep the page awake, so after some unchanged frames it polls on a timer.
const STILL_FRAMES = 10;
const REST_MS = 100;

/**
 * Calls back when `read` gives another result, since no event tells that a transition or a banner
 * has moved an element. Returns a cleanup function.
 */
export function observeFrames(
  element: Element,
  read: () => unknown[],
  onChange: () => void,
): (() => void) | undefined {
  const { defaultView: view, documentElement } = element.ownerDocument;
  let last: string;
  let still = 0;
  let frame = 0;
  let timer = 0;
  function stop() {
    view!.cancelAnimationFrame(frame);
    view!.clearTimeout(timer);
  }
  function check() {
    stop();
    const next = read().join();
    still = next === last ? still + 1 : 0;
    last = next;
    if (still < STILL_FRAMES) {
      frame = view!.requestAnimationFrame(check);
    } else {
      timer = view!.setTimeout(check, REST_MS);
    }
    if (still === 0) {
      onChange();
    }
  }
  // With no layout, as in jsdom, nothing moves, and fake timers could never be run out.
  // The first check runs when the element's size is first reported.
  return documentElement.getClientRects().length > 0
    ? chain(stop, observeSize(element, check))
    : undefined;
}
