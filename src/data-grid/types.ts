// The public types name nothing of the grid's, so they hold with any of its versions and packages.
import type * as React from 'react';
import type { AsyncAutocompleteProps } from '../components/AsyncAutocomplete.js';
import type { AutocompleteFieldProps } from '../components/props.js';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor } from '../options/accessors.js';

/** Fields to spread into a `GridColDef`. */
export interface AutocompleteColumnFields {
  valueFormatter: (value: unknown, row: object, column: object, apiRef: object) => string;
  sortComparator: (a: unknown, b: unknown, cellA: object, cellB: object) => number;
  filterOperators: Array<{
    value: string;
    getApplyFilterFn: (
      item: object,
    ) => ((value: unknown, row: object, column: object, apiRef: object) => boolean) | null;
  }>;
  /** Only with `resolveOptions`. Otherwise the grid renders the label itself. */
  renderCell?: (cell: object) => React.ReactNode;
  renderEditCell: (cell: object) => React.ReactNode;
}

/** The value is the cell's, and the editor opens its own list. */
type Taken = 'value' | 'defaultValue' | 'open' | 'inline' | 'autoFocus' | 'name' | 'ref';

export interface AutocompleteColumn {
  <
    Option = never,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
    Cursor = never,
  >(
    props: Omit<
      AsyncAutocompleteProps<Option, Multiple, DisableClearable, FreeSolo, GetId, Cursor>,
      Taken
    >,
  ): AutocompleteColumnFields;
  <
    Option,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
  >(
    props: Omit<AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId>, Taken>,
  ): AutocompleteColumnFields;
}
