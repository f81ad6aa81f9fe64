'use client';
import * as React from 'react';
import type { Flag } from '../field/value/types.js';
import type { IdAccessor } from '../options/accessors.js';
import { omitUndefined } from '../utils/props.js';
import { LooseField } from './AutocompleteField.js';
import type { AutocompleteFieldProps, LooseProps } from './props.js';
import type { FieldComponent } from './signatures.js';

export interface GroupedAutocompleteProps<
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
> extends AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId> {
  /** The group of an option. Options need no sorting; those with no group come first. */
  groupBy: NonNullable<AutocompleteFieldProps<Option>['groupBy']>;
  /**
   * Shows the number of matches in each heading.
   * @default true
   */
  showGroupCounts?: boolean | undefined;
}

/** `AutocompleteField` with its options under counted headings. */
export const GroupedAutocomplete = React.forwardRef<HTMLDivElement, LooseProps>(
  function GroupedAutocomplete(props, ref) {
    return <LooseField showGroupCounts {...omitUndefined(props)} ref={ref} />;
  },
) as FieldComponent<{ groupBy: NonNullable<unknown> }>;
