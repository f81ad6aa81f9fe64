import type * as React from 'react';
import type {
  AutocompleteRenderInputParams,
  AutocompleteRenderOptionState,
} from '@mui/material/Autocomplete';
import type { AutocompleteFieldLocaleText } from '../locale/localeText.js';
import type { GetItemProps, MuiProps } from '../mui/types.js';
import { read } from '../options/mapping.js';
import { isObject } from '../utils/guards.js';
import type { SlotOwner } from '../slots/renderSlot.js';
import type { CoreProps } from './props.js';
import type { ValueProps } from './value/types.js';

type OwnProps = CoreProps<unknown, string | ((option: unknown) => unknown)> &
  ValueProps<unknown, unknown, unknown, unknown>;

/** The props as the core sees them: an option is any value, and there are no features. */
export interface GivenProps
  extends Omit<MuiProps<unknown, boolean, boolean, boolean>, keyof OwnProps>, OwnProps, SlotOwner {
  renderInput?: (params: AutocompleteRenderInputParams) => React.ReactNode;
  renderOption?: (
    props: React.HTMLAttributes<HTMLLIElement> & { key: React.Key },
    option: unknown,
    state: AutocompleteRenderOptionState,
    ownerState: object,
  ) => React.ReactNode;
  /** `'chip'` shows a single value as the default chip. */
  renderValue?:
    'chip' | ((value: unknown, getItemProps: GetItemProps, ownerState: object) => React.ReactNode);
}

/** `GivenProps` once the theme and the defaults are applied. */
export interface FieldProps extends GivenProps {
  id: string | undefined;
  options: readonly unknown[];
  localeText: AutocompleteFieldLocaleText;
}

/** With no id, there is nothing to put in the value. Alone, the id `null` clears it, as a "None" row does. */
function lacksId({ getOptionValue, multiple }: FieldProps, option: unknown): boolean {
  if (getOptionValue === undefined || !isObject(option)) {
    return false;
  }
  const id = read(getOptionValue, option);
  return id === undefined || (id === null && Boolean(multiple));
}

export const isOptionDisabled = (props: FieldProps, option: unknown) =>
  Boolean(read(props.getOptionDisabled, option)) || lacksId(props, option);
