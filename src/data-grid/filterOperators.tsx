'use client';
import * as React from 'react';
import TextField from '@mui/material/TextField';
import type { GridFilterInputValueProps, GridFilterOperator } from '@mui/x-data-grid';
import { fold } from '../search/fold.js';

function FilterInput(props: GridFilterInputValueProps & { disabled?: boolean }) {
  const { item, applyValue, apiRef, focusElementRef, disabled } = props;
  // A controlled filter model may lag behind the keys.
  const [draft, setDraft] = React.useState<string>();
  // Version 7 has underlined fields in its panel, and is the last with this method.
  const isUnderlined = 'forceUpdate' in apiRef.current;
  return (
    <TextField
      label={apiRef.current.getLocaleText('filterPanelInputLabel')}
      placeholder={apiRef.current.getLocaleText('filterPanelInputPlaceholder')}
      variant={isUnderlined ? 'standard' : 'outlined'}
      size={isUnderlined ? 'medium' : 'small'}
      disabled={disabled}
      inputRef={focusElementRef}
      value={draft ?? item.value ?? ''}
      onChange={({ target: { value } }) => {
        setDraft(value);
        applyValue({ ...item, value: value || undefined });
      }}
      onBlur={() => setDraft(undefined)}
    />
  );
}

function byLabel(
  name: string,
  test: (label: string, text: string) => boolean,
  requiresFilterValue = true,
): GridFilterOperator {
  return {
    value: name,
    requiresFilterValue,
    ...(requiresFilterValue && { InputComponent: FilterInput }),
    getApplyFilterFn(item) {
      const text = fold(String(item.value ?? '').trim());
      if (requiresFilterValue && text === '') {
        return null;
      }
      return (_, row, column, apiRef) =>
        test(fold(String(apiRef.current.getRowFormattedValue(row, column) ?? '')), text);
    },
  };
}

/** The grid's operators for text would compare ids. These have their names, and so their translations. */
export const filterOperators: GridFilterOperator[] = [
  byLabel('contains', (label, text) => label.includes(text)),
  byLabel('doesNotContain', (label, text) => !label.includes(text)),
  byLabel('equals', (label, text) => label === text),
  byLabel('doesNotEqual', (label, text) => label !== text),
  byLabel('startsWith', (label, text) => label.startsWith(text)),
  byLabel('endsWith', (label, text) => label.endsWith(text)),
  byLabel('isEmpty', (label) => label === '', false),
  byLabel('isNotEmpty', (label) => label !== '', false),
];
