'use client';
import * as React from 'react';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor } from '../options/accessors.js';
import { omitUndefined } from '../utils/props.js';
import { LooseField } from './AutocompleteField.js';
import type { AutocompleteFieldProps, LooseProps } from './props.js';
import type { KitComponent } from './signatures.js';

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

const createString = (text: string) => text || null;

/**
 * `AutocompleteField` in which the user can add options. `onCreate` is required unless the options
 * are strings, and `autoHighlight` is on.
 */
export const CreatableAutocomplete = React.forwardRef<HTMLDivElement, LooseProps>(
  function CreatableAutocomplete(props, ref) {
    return <LooseField autoHighlight onCreate={createString} {...omitUndefined(props)} ref={ref} />;
  },
) as KitComponent<'creatable', string>;
