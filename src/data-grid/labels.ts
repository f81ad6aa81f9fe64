import { resolveIds } from '../features/remote/loader/resolveIds.js';
import { toItems } from '../field/value/useValue.js';
import { createMapping } from '../options/mapping.js';
import { NONE } from '../utils/arrays.js';
import { describeContent } from '../utils/describeContent.js';
import { isObject } from '../utils/guards.js';
import { createOptionFinder } from './findOption.js';
import type { ColumnProps, GridApi } from './grid.js';
import { memoryOf } from './gridMemory.js';
import type { OptionStore, Resolve } from './optionStore.js';

/** Ties the values of one column of one grid to their options. */
export interface Labels {
  store: OptionStore;
  /** The option behind an item of a value, if it is known. */
  optionOf: (item: unknown) => unknown;
  itemsOf: (value: unknown) => readonly unknown[];
  /** A cell's text. An unknown id stands for itself, and is asked for. */
  textOf: (value: unknown) => string;
  isResolving: (value: unknown) => boolean;
  /** The options of some ids, from what is known or else the column's next request. */
  resolve: (ids: unknown[]) => Promise<unknown[]>;
}

export function describeLabels(props: ColumnProps): (api: GridApi, field: string) => Labels {
  const { multiple, freeSolo, resolveOptions, isOptionEqualToValue } = props;
  const options: readonly unknown[] = Array.isArray(props.options) ? props.options : NONE;
  const mapping = createMapping(props);
  const sourceId = describeContent(props.sourceKey);
  const findByKey = createOptionFinder(options, mapping);
  const compared = new Map<unknown, unknown>();

  function findListed(id: unknown) {
    if (isOptionEqualToValue && mapping.usesIds && !compared.has(id)) {
      const isEqual = (option: unknown) => option != null && isOptionEqualToValue(option, id);
      compared.set(id, options.find(isEqual));
    }
    return compared.get(id) ?? findByKey(id);
  }

  /** A value that holds whole options needs the list only for one that lacks its label. */
  function completeOption(item: unknown) {
    if (!isObject(item)) {
      const isFreeText = freeSolo && typeof item === 'string' && typeof options[0] !== 'string';
      return isFreeText ? undefined : item;
    }
    return (mapping.getRawLabel(item) == null && findByKey(mapping.getKey(item))) || item;
  }

  const load: Resolve = async (ids, signal) => {
    const found = await resolveIds(ids, signal, () => props);
    return found.map((option) => [mapping.getValue(option), option]);
  };

  // The grid's own blank is `''`.
  const itemsOf = (value: unknown) =>
    value === '' && (multiple || findListed(value) === undefined) ? NONE : toItems(value, multiple);
  const resolvesIds = mapping.usesIds && resolveOptions !== undefined;

  return (api, field) => {
    const memory = memoryOf(api);
    const store = memory.storeOf(field, sourceId);

    const optionOf = (item: unknown) =>
      mapping.usesIds ? (findListed(item) ?? store.options.get(item)) : completeOption(item);
    const isMissing = (item: unknown) => resolvesIds && optionOf(item) === undefined;

    function labelOf(item: unknown) {
      const option = optionOf(item);
      if (option != null) {
        return mapping.getLabel(option);
      }
      if (resolvesIds) {
        void store.request(item, load);
      } else {
        memory.unlabelled.add(field);
      }
      return String(item);
    }

    return {
      store,
      optionOf,
      itemsOf,
      textOf: (value) => itemsOf(value).map(labelOf).join(', '),
      isResolving: (value) => itemsOf(value).some((id) => isMissing(id) && !store.hasEnded(id)),
      async resolve(ids) {
        await Promise.allSettled(ids.filter(isMissing).map((id) => store.request(id, load)));
        return ids.map(optionOf);
      },
    };
  };
}
