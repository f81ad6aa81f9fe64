/** Gives an element properties while a callback runs. Unlike attributes, a form never submits them. */
export function withProperties(element: Element, properties: object, callback: () => void): void {
  for (const [key, value] of Object.entries(properties)) {
    Object.defineProperty(element, key, { value, configurable: true, writable: true });
  }
  try {
    callback();
  } finally {
    Object.keys(properties).forEach((key) => Reflect.deleteProperty(element, key));
  }
}
