export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isText(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

export function isId(value: unknown): value is string | number | bigint | boolean {
  return isText(value) || typeof value === 'boolean' || typeof value === 'bigint';
}
