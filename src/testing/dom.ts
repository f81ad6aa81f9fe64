export type Name = string | RegExp;

export const matchesName = (text: string, name: Name) =>
  typeof name === 'string' ? text === name : text.search(name) !== -1;

export const textOf = (node: Node | null) => node?.textContent?.trim() ?? '';

/** The first element that an attribute such as `aria-controls` names. */
export const referencedBy = (element: Element | null, attribute: string) =>
  element?.ownerDocument.getElementById(element.getAttribute(attribute)?.split(' ')[0] ?? '') ??
  null;
