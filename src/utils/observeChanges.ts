/** Calls back after an element's attributes or content have changed. Returns a cleanup function. */
export function observeChanges(
  element: Element,
  options: MutationObserverInit,
  onChange: () => void,
): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(element, options);
  return () => observer.disconnect();
}
