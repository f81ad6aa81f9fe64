// The public types name nothing of the grid's, so they hold with any of its versions and packages.
import type * as React from 'react';
import type { HasIds, InlineLoader, PropsOf, UntilInferred } from '../components/signatures.js';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor, OptionId } from '../options/accessors.js';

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

/** A column has `options` or `loadOptions`, and not both. */
type EitherSource<Props extends Record<'field' | 'async', unknown>> =
  | (Omit<Props['field'], Taken> & { loadOptions?: undefined })
  | (Omit<Props['async'], Taken> & { options?: undefined });

interface WithInlineIds {
  <
    Option = never,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
    Cursor = never,
  >(
    props:
      | (EitherSource<
          PropsOf<Option, Multiple, DisableClearable, FreeSolo, (option: Option) => Id, Cursor>
        > &
          HasIds)
      | UntilInferred<'getOptionValue', Id>,
  ): AutocompleteColumnFields;
}

interface WithKitProps<Fallback, HasInlineLoader = false> {
  <
    Option = Fallback,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
    Cursor = never,
  >(
    props:
      | EitherSource<PropsOf<Option, Multiple, DisableClearable, FreeSolo, GetId, Cursor>>
      | InlineLoader<HasInlineLoader, Option>,
  ): AutocompleteColumnFields;
}

/** The signatures of `KitComponent`, for a column's props. */
export type AutocompleteColumn = WithInlineIds &
  WithKitProps<never, true> &
  WithKitProps<unknown> &
  WithKitProps<never>;
