'use client';
import type { GridColTypeDef } from '@mui/x-data-grid';
import { AsyncEditor, Editor } from './Editor.js';
import { filterOperators } from './filterOperators.js';
import type { ColumnProps } from './grid.js';
import { describeLabels } from './labels.js';
import { RemoteCell } from './RemoteCell.js';
import type { AutocompleteColumn } from './types.js';

function createColumn(props: ColumnProps): GridColTypeDef<unknown, string> {
  const labelsOf = describeLabels(props);
  const collator = new Intl.Collator(undefined, { numeric: true });
  const CellEditor = props.loadOptions ? AsyncEditor : Editor;

  return {
    // The quick filter and the export go by this too.
    valueFormatter: (value, _, { field }, apiRef) => labelsOf(apiRef.current, field).textOf(value),
    sortComparator(a, b, { api, field }) {
      const { textOf } = labelsOf(api, field);
      return collator.compare(textOf(a), textOf(b));
    },
    filterOperators,
    ...(props.resolveOptions && {
      renderCell: ({ api, field, value }) => (
        <RemoteCell value={value} labels={labelsOf(api, field)} props={props} />
      ),
    }),
    renderEditCell: (cell) => (
      <CellEditor cell={cell} labels={labelsOf(cell.api, cell.field)} props={props} />
    ),
  };
}

/**
 * Column fields to spread into a Data Grid's `GridColDef`: cells show labels, and are edited with
 * an autocomplete. It takes the props of `AutocompleteField` or of `AsyncAutocomplete`.
 */
export const autocompleteColumn = createColumn as unknown as AutocompleteColumn;
