export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isText(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

export function isId(value: unknown): value is string | number | bigint | boolean {
  return isText(value) || typeof value === 'boolean' || typeof value === 'bigint';
}

/** A property of an object that may not be plain data. A getter that throws reads as `undefined`. */
export function readOwn(object: object, name: string): unknown {
  try {
    return (object as Record<string, unknown>)[name];
  } catch {
    return undefined;
  }
}
