/** How much a transform or CSS zoom scales an element, as a popup that is opening may be. */
export function scaleOf(element: HTMLElement): number {
  const { height } = element.getBoundingClientRect();
  const { offsetHeight } = element;
  // Offsets are rounded, so less than a pixel is noise.
  return Math.abs(height - offsetHeight) < 1 ? 1 : height / offsetHeight || 1;
}

/** The focused element of the document or shadow root that a node is in. */
export const focusedIn = (node: Node) =>
  (node.getRootNode() as Document | ShadowRoot).activeElement;
