'use client';
import type * as React from 'react';
import type { Flag } from '../types/baseProps.js';
import type { HasIds } from '../types/component.js';
import type { IdAccessor, OptionId } from '../types/options.js';
import type { AutocompleteFieldProps } from '../types/props.js';
import { withDefaults } from './withDefaults.js';

export type CreatableAutocompleteProps<
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
> = AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId> &
  (string extends Option
    ? unknown
    : Required<Pick<AutocompleteFieldProps<NoInfer<Option>>, 'onCreate'>>);

// Two signatures, for the reason given at `WithInlineIds`.
interface CreatableAutocompleteComponent {
  <
    Option = string,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    Id extends OptionId = never,
  >(
    props: CreatableAutocompleteProps<
      Option,
      Multiple,
      DisableClearable,
      FreeSolo,
      (option: Option) => Id
    > &
      HasIds,
  ): React.JSX.Element;
  <
    Option = string,
    Multiple extends Flag = false,
    DisableClearable extends Flag = false,
    FreeSolo extends Flag = false,
    GetId extends IdAccessor<Option> = undefined,
  >(
    props: CreatableAutocompleteProps<Option, Multiple, DisableClearable, FreeSolo, GetId>,
  ): React.JSX.Element;
}

/**
 * `AutocompleteField` in which the user can add options. `onCreate` is required unless the options
 * are strings, and `autoHighlight` is on.
 */
export const CreatableAutocomplete = withDefaults('CreatableAutocomplete', {
  autoHighlight: true,
  onCreate: (text) => text,
}) as CreatableAutocompleteComponent;
