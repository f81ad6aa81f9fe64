/** Calls back after an element has changed size, where the page can tell. Returns a cleanup function. */
export function observeSize(element: Element, onResize: () => void): () => void {
  const page = element.ownerDocument.defaultView;
  if (!page?.ResizeObserver) {
    return () => {};
  }
  // In the next frame, since a callback that changes a size makes the observer report an error.
  let frame = 0;
  const observer = new page.ResizeObserver(() => {
    page.cancelAnimationFrame(frame);
    frame = page.requestAnimationFrame(onResize);
  });
  observer.observe(element);
  return () => {
    observer.disconnect();
    page.cancelAnimationFrame(frame);
  };
}
