interface NodeModule {
  createRequire: (url: string) => (path: string) => unknown;
}

/**
 * Node cannot import MUI 5 and 6 by path. So where an import of the kit fails for that reason, this
 * requires its CommonJS, which gets the same MUI as an app that imports the root of the package.
 * Only the entry files for Node call it: see `scripts/nodeEntries.js`.
 */
export async function requireInNode(
  error: Error & { code?: string },
  path: string,
  from: string,
): Promise<unknown> {
  if (error.code !== 'ERR_UNSUPPORTED_DIR_IMPORT' || !/@mui[\\/]material/.test(error.message)) {
    throw error;
  }
  const { createRequire }: NodeModule = await import('node:module' as string);
  return createRequire(from)(path);
}
