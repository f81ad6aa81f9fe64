/** Tells whether an element is in sight, now and at each change. Returns its cancel. */
export function observeSight(
  element: Element,
  onChange: (isSeen: boolean) => void,
  options: IntersectionObserverInit,
): () => void {
  // A virtual anchor has no document.
  const Observer = element.ownerDocument?.defaultView?.IntersectionObserver;
  const observer =
    Observer && new Observer((entries) => onChange(entries.at(-1)!.isIntersecting), options);
  observer?.observe(element);
  return () => observer?.disconnect();
}
