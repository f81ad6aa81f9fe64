/** Listens to an event, if there is a target. Returns a cleanup function. */
export function listen(
  target: EventTarget | null | undefined,
  type: string,
  listener: (event: Event) => void,
  captures?: boolean,
): () => void {
  target?.addEventListener(type, listener, captures);
  return () => target?.removeEventListener(type, listener, captures);
}
