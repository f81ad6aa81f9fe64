import type { GridApi } from './grid.js';
import { createOptionStore, type OptionStore } from './optionStore.js';

/** What outlasts a grid's columns, which an app may make anew on each render. */
export interface GridMemory {
  /** By field. */
  stores: Map<string, OptionStore>;
  storeOf: (field: string, sourceId: string) => OptionStore;
  /** The fields with a value that `options` lacked, and may have once the columns change. */
  unlabelled: Set<string>;
  /** Whether the last edit was started by text, and not by Delete. The grid blanks the cell for both. */
  wasTypedOn: boolean;
}

const memories = new WeakMap<object, GridMemory>();

/** Has the grid sort and filter again, if a column's labels have a say in that. */
function rearrange(api: GridApi, field: string) {
  const { items = [], quickFilterValues = [] } = api.exportState().filter?.filterModel ?? {};
  const rules = [...api.getSortModel(), ...items];
  if (quickFilterValues.length > 0 || rules.some((rule) => rule.field === field)) {
    api.updateRows([]);
  }
}

function createMemory(api: GridApi): GridMemory {
  const memory: GridMemory = {
    stores: new Map(),
    unlabelled: new Set(),
    // With a `valueFormatter` of the app's, the first edit starts unheard. Keeping its value is safe.
    wasTypedOn: Object.keys(api.state.editRows).length > 0,
    storeOf(field, sourceId) {
      let store = memory.stores.get(field);
      if (store?.sourceId !== sourceId) {
        store?.abort();
        store = createOptionStore(sourceId);
        store.subscribe(() => rearrange(api, field));
        memory.stores.set(field, store);
      }
      return store;
    },
  };

  // These listeners go when the grid does.
  function noteStart({ reason }: { reason?: string }) {
    memory.wasTypedOn = reason === 'printableKeyDown' || reason === 'pasteKeyDown';
  }
  api.subscribeEvent('cellEditStart', noteStart);
  api.subscribeEvent('rowEditStart', noteStart);
  api.subscribeEvent('columnsChange', () => {
    const fields = [...memory.unlabelled];
    memory.unlabelled.clear();
    fields.forEach((field) => rearrange(api, field));
  });
  return memory;
}

export function memoryOf(api: GridApi): GridMemory {
  // The grid passes more than one `api` object.
  let memory = memories.get(api.instanceId);
  if (!memory) {
    memories.set(api.instanceId, (memory = createMemory(api)));
  }
  return memory;
}
