/** Tells whether an element is visible, now and at each change. Returns a cleanup function. */
export function observeVisibility(
  element: Element,
  onChange: (isVisible: boolean) => void,
  options: IntersectionObserverInit,
): () => void {
  // A virtual anchor has no document.
  const Observer = element.ownerDocument?.defaultView?.IntersectionObserver;
  const observer =
    Observer && new Observer((entries) => onChange(entries.at(-1)!.isIntersecting), options);
  observer?.observe(element);
  return () => observer?.disconnect();
}
