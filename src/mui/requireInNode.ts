interface NodeModule {
  createRequire: (url: string) => (path: string) => unknown;
}

/**
 * Node cannot import MUI 5 and 6 by path, but it can require them, and gets the same copy as an app
 * that imports their root. Only the build for Node calls this: see `scripts/buildForNode.js`.
 */
export function requireInNode(path: string, from: string) {
  return async (error: { code?: string }): Promise<unknown> => {
    if (error.code !== 'ERR_UNSUPPORTED_DIR_IMPORT') {
      throw error;
    }
    const { createRequire }: NodeModule = await import('node:module' as string);
    return createRequire(from)(path);
  };
}
