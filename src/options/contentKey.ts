import { describeContent } from '../utils/describeContent.js';

const keys = new WeakMap<object, string>();

/** The key of an object that has none. Form libraries clone values, so identity will not do. */
export function contentKey(option: object): string {
  let key = keys.get(option);
  if (key === undefined) {
    key = describeContent(option);
    keys.set(option, key);
  }
  return key;
}
