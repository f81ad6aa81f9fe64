'use client';
import * as React from 'react';
import { useLatestCallback, useOnRemoval } from '../field/useLatest.js';
import { toItems } from '../field/value/useValue.js';
import { createMapping } from '../options/mapping.js';
import { NONE } from '../utils/arrays.js';
import { createOptionFinder } from './findOption.js';
import { isEditing, type ColumnProps, type EditCell } from './grid.js';
import type { Labels } from './labels.js';

/** `options` and `onCreate` for an editor, which may be gone sooner than what it creates. */
export function useColumnCreation(
  cell: EditCell,
  { store }: Labels,
  props: ColumnProps,
  finish: () => void,
): Pick<ColumnProps, 'options' | 'onCreate'> {
  const { api, id, field } = cell;
  const { multiple, onCreate } = props;
  const mapping = createMapping(props);

  // What was created in one cell is offered in the others. A server lists it by itself.
  const options = React.useMemo(() => {
    if (store.created.size === 0 || props.filterMode === 'server') {
      return props.options;
    }
    const listed = props.options ?? NONE;
    const find = createOptionFinder(listed, mapping);
    store.created.forEach((_, key) => find(key) !== undefined && store.created.delete(key));
    return [...listed, ...store.created.values()];
    // eslint-disable-next-line react-hooks/exhaustive-deps -- not for each inline accessor
  }, [store, props.options, props.filterMode]);

  // The grid unmounts a cell that is scrolled or sorted out of view, even in the middle of an edit.
  const orphan = React.useRef<{ items: readonly unknown[] }>(undefined);
  useOnRemoval(
    useLatestCallback(() => {
      orphan.current = isEditing(cell) ? { items: toItems(cell.value, multiple) } : undefined;
    }),
  );

  async function onCreated(option: unknown) {
    const item = mapping.getValue(option);
    store.created.set(mapping.identify(option), option);
    store.options.set(mapping.identify(option), option);
    if (orphan.current && isEditing(cell)) {
      const items = (orphan.current.items = [...orphan.current.items, item]);
      await api.setEditCellValue({ id, field, value: multiple ? items : item });
      finish();
    }
  }

  function create(text: string) {
    const result = onCreate!(text);
    // The field tells the user of a failure.
    Promise.resolve(result).then(
      (option) => (option == null ? undefined : onCreated(option)),
      () => {},
    );
    return result;
  }

  return { options, onCreate: onCreate && create };
}
