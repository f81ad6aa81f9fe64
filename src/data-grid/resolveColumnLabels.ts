import type { GridApi } from './grid.js';
import { memoryOf } from './gridMemory.js';

/**
 * Resolves the remote ids of all the grid's rows, in one request a column. An export cannot wait
 * for labels, so await this before one. It rejects if `resolveOptions` does.
 */
export async function resolveColumnLabels(apiRef: { current: object | null }): Promise<void> {
  const api = apiRef.current as GridApi | null;
  if (!api) {
    return;
  }
  const { stores } = memoryOf(api);
  stores.forEach((store) => store.forgetFailures());
  // Formatting a cell asks for its ids.
  const columns = api.getAllColumns().filter((column) => column.valueFormatter);
  for (const id of api.getAllRowIds()) {
    columns.forEach(({ field }) => api.getCellParams(id, field));
  }
  await Promise.all([...stores.values()].map((store) => store.whenLoaded()));
}
