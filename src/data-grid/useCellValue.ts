'use client';
import * as React from 'react';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { toItems } from '../field/value/useValue.js';
import { read } from '../options/mapping.js';
import { NONE } from '../utils/arrays.js';
import type { ColumnProps, EditCell } from './grid.js';
import { memoryOf } from './gridMemory.js';
import type { Labels } from './labels.js';

/** What a cell that the grid has blanked starts with. Typing only searches; Delete clears. */
function findStart({ api, id, field }: EditCell, labels: Labels, props: ColumnProps): unknown {
  const saved: unknown = api.getCellValue(id, field);
  if (memoryOf(api).wasTypedOn || props.disableClearable || props.readOnly || props.disabled) {
    return saved;
  }
  function isFixed(item: unknown) {
    const option = labels.optionOf(item);
    return option != null && read(props.getOptionFixed, option);
  }
  return props.multiple ? toItems(saved, true).filter(isFixed) : null;
}

/** The value that is being edited, with the grid's blank `''` replaced by one that the row can hold. */
export function useCellValue(cell: EditCell, labels: Labels, props: ColumnProps) {
  const { api, id, field } = cell;
  const [start, setStart] = React.useState(() =>
    cell.value === '' && api.getCellValue(id, field) !== ''
      ? { value: findStart(cell, labels, props) }
      : undefined,
  );
  useEnhancedEffect(() => {
    if (start) {
      void api.setEditCellValue({ id, field, value: start.value });
      setStart(undefined);
      // An edit that code starts has no event to say so.
      memoryOf(api).wasTypedOn = false;
    }
  }, [api, id, field, start]);

  const { value } = start ?? cell;
  // Rows often hold `''` for "nothing".
  const isBlank = value === '' && labels.itemsOf(value).length === 0;
  return {
    value: (isBlank ? null : value) ?? (props.multiple ? NONE : null),
    /** Whether the key that started the edit has a job in it. */
    wasBlanked: start !== undefined,
  };
}
