'use client';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor } from '../options/accessors.js';
import type { AutocompleteFieldProps } from './props.js';
import type { KitComponent } from './signatures.js';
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
  onCreate: (text) => text || null,
}) as KitComponent<'creatable', string>;
