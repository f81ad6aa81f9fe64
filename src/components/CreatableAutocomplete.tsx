'use client';
import type * as React from 'react';
import type { Flag } from '../types/baseProps.js';
import type { IdAccessor } from '../types/options.js';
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

/**
 * `AutocompleteField` in which the user can add options. `onCreate` is required unless the options
 * are strings, and `autoHighlight` is on.
 */
export const CreatableAutocomplete = withDefaults('CreatableAutocomplete', {
  autoHighlight: true,
  onCreate: (text) => text,
}) as <
  Option = string,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
>(
  props: CreatableAutocompleteProps<Option, Multiple, DisableClearable, FreeSolo, GetId>,
) => React.JSX.Element;
