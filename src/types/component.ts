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
 * TypeScript first checks a call without its inline functions. This lets a `value` pass that check
 * when `getOptionValue` is such a function; every component of the kit has a signature like it.
 */
interface WithInlineIds<Extra> {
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
}

interface WithKitProps<Extra> {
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

/** Takes whatever MUI's component does, which infers more loosely. */
interface WithMuiProps<Extra> {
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
}

/**
 * A generic component that takes the field's props, and `Extra`. The signatures are tried in this
 * order. The kit's stands again at the end, since errors and `ComponentProps` go by the last.
 */
export interface FieldComponent<Extra = unknown>
  extends WithInlineIds<Extra>, WithKitProps<Extra>, WithMuiProps<Extra>, WithKitProps<Extra> {}

export interface HasIds {
  getOptionValue: NonNullable<unknown>;
}
