import type * as React from 'react';
import type { AutocompleteProps } from '@mui/material/Autocomplete';
import type { Flag } from './baseProps.js';
import type { FeatureProps } from './featureProps.js';
import type { IdAccessor, OptionId } from './options.js';
import type { AutocompleteFieldProps } from './props.js';

type AddedProps<Option> = Omit<
  FeatureProps<Option, undefined>,
  keyof AutocompleteProps<Option, Flag, Flag, Flag>
>;

/**
 * A generic component that takes the field's props, and `Extra`.
 *
 * TypeScript first checks a call without its inline functions. The first signature lets a `value`
 * pass that check when `getOptionValue` is such a function; every component of the kit has the pair.
 *
 * The third takes whatever MUI's component does, which infers more loosely. The second then stands
 * again, since errors and `ComponentProps` go by the last.
 */
export interface FieldComponent<Extra = unknown> {
  <
    Option,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
  >(
    props: AutocompleteFieldProps<
      Option,
      Multiple,
      DisableClearable,
      FreeSolo,
      (option: Option) => Id
    > &
      Extra &
      HasIds,
  ): React.JSX.Element;
  <
    Option,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
  >(
    props: AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId> & Extra,
  ): React.JSX.Element;
  <
    Option,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
  >(
    props: AutocompleteProps<Option, Multiple, DisableClearable, FreeSolo> &
      AddedProps<NoInfer<Option>> &
      Extra,
  ): React.JSX.Element;
  <
    Option,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
  >(
    props: AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId> & Extra,
  ): React.JSX.Element;
}

export interface HasIds {
  getOptionValue: NonNullable<unknown>;
}
