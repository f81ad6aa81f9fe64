import { readOwn } from './guards.js';

// Bounds the walk through an option that links to a large graph, such as a tree node.
const MAX_VALUES = 1000;

const serials = new WeakMap<object, number>();
let nextSerial = 0;

/** Describes an object with no enumerable data. A URL has its text; a File has only its identity. */
function describeOpaque(value: object): string {
  if (!value.constructor || value.constructor === Object) {
    return '';
  }
  if (value.toString !== Object.prototype.toString) {
    return String(value);
  }
  if (!serials.has(value)) {
    serials.set(value, (nextSerial += 1));
  }
  return `#${serials.get(value)}`;
}

/** A string that is the same for equal data, whatever its identity or the order of its keys. */
export function describeContent(root: unknown): string {
  const ancestors = new Set<object>();
  let budget = MAX_VALUES;

  function describe(value: unknown): string {
    budget -= 1;
    if (typeof value === 'string') {
      return JSON.stringify(value);
    }
    if (typeof value === 'function') {
      return 'fn';
    }
    if (typeof value !== 'object' || value === null) {
      return String(value);
    }
    if (value instanceof Date) {
      return `@${value.getTime()}`;
    }
    // `$$typeof` marks a React element, which links to the whole component tree.
    if (ancestors.has(value) || '$$typeof' in value || (budget < 0 && ancestors.size > 1)) {
      return '…';
    }
    ancestors.add(value);
    const parts =
      Symbol.iterator in value
        ? Array.from(value as Iterable<unknown>, describe)
        : Object.keys(value)
            .map((name) => [name, readOwn(value, name)] as const)
            .filter(([, entry]) => entry !== undefined)
            .sort(([a], [b]) => (a < b ? -1 : 1))
            .map(([name, entry]) => `${name}:${describe(entry)}`);
    ancestors.delete(value);
    return `{${parts.length > 0 || Symbol.iterator in value ? parts.join() : describeOpaque(value)}}`;
  }

  return describe(root);
}
