/**
 * Calls back in each frame in which `read` gives another result, since no event tells that a
 * transition or a banner has moved an element. Returns its cancel.
 */
export function observeFrames(
  element: Element,
  read: () => unknown[],
  onChange: () => void,
): () => void {
  const { defaultView: view, documentElement } = element.ownerDocument;
  let last: string;
  let frame = 0;
  function check() {
    frame = view!.requestAnimationFrame(check);
    const next = read().join();
    if (next !== last) {
      last = next;
      onChange();
    }
  }
  // With no layout, as in jsdom, nothing moves, and fake timers could never be run out.
  if (documentElement.getClientRects().length > 0) {
    frame = view!.requestAnimationFrame(check);
  }
  return () => view?.cancelAnimationFrame(frame);
}
