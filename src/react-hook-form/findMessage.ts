import { isObject } from '../utils/guards.js';

/** The first message of an error. A resolver puts those of items and keys one level down, or more. */
export function findMessage(error: unknown): string | undefined {
  if (!isObject(error)) {
    return undefined;
  }
  if (typeof error.message === 'string' && error.message !== '') {
    return error.message;
  }
  // On an error itself, `ref` is the element. An option may have a key of that name too.
  const isLeaf = typeof error.type === 'string';
  const nested = Object.entries(error).filter(([key]) => !(isLeaf && key === 'ref'));
  return findMessage(error.root) ?? nested.map(([, each]) => findMessage(each)).find(Boolean);
}
