'use client';
import * as React from 'react';
import type { Reads } from '../../field/field.js';
import { isObject } from '../../utils/guards.js';
import type { FormProps } from './props.js';

/** The inputs that submit the selection: an id or key for each value, never the query. */
export function useHiddenInputs({
  props,
  mapping,
  selection,
}: Reads<'mapping' | 'selection', FormProps>): React.ReactNode {
  const { name, disabled } = props;
  const items = selection.wholeItems;
  return React.useMemo(() => {
    const toText = (item: unknown) =>
      String(isObject(item) ? (mapping.getOwnKey(item) ?? mapping.getLabel(item)) : item);
    return name && !disabled
      ? items.map((item, index) => (
          <input key={index} type="hidden" name={name} value={toText(item)} />
        ))
      : null;
  }, [name, disabled, items, mapping]);
}
