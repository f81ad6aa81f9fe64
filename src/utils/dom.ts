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

/** Whether a blur is only that of the window. The element keeps the focus of its page then. */
export function isWindowSwitch({ target }: { target: Element }): boolean {
  let page = target.ownerDocument;
  // From a frame, the focus may have gone to the page around it.
  while (page.defaultView?.frameElement) {
    page = page.defaultView.frameElement.ownerDocument;
  }
  return focusedIn(target) === target && !page.hasFocus();
}

export const GRID = '[role=grid], [role=treegrid]';

/** As the DOM's `closest`, but it goes on past the host of a shadow root. */
export const closest = (element: Element | null | undefined, selector: string): Element | null =>
  element
    ? (element.closest(selector) ?? closest((element.getRootNode() as ShadowRoot).host, selector))
    : null;

/** Selects the text of an input that has the focus. In some browsers, another would take it. */
export function selectText(input: HTMLInputElement | null): void {
  if (input && focusedIn(input) === input) {
    input.setSelectionRange(0, input.value.length);
  }
}

export const isAllSelected = (input: HTMLInputElement | null) =>
  input?.selectionStart === 0 && input.selectionEnd === input.value.length;

/** Puts the caret at the end of a focused input whose whole text is selected. */
export function deselectText(input: HTMLInputElement | null): void {
  if (input && focusedIn(input) === input && isAllSelected(input)) {
    input.setSelectionRange(input.value.length, input.value.length);
  }
}
