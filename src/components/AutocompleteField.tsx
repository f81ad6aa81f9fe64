'use client';
import * as React from 'react';
import { FieldRoot } from '../slots/FieldRoot.js';
import type { Flag } from '../types/baseProps.js';
import type { IdAccessor } from '../types/options.js';
import type { AutocompleteFieldProps, LooseProps } from '../types/props.js';
import { useAutocompleteField } from './useAutocompleteField.js';

/** The field without its generic types, for the kit's own components to render. */
export const LooseField: React.ElementType = React.forwardRef<HTMLDivElement, LooseProps>(
  function AutocompleteField(props, ref) {
    return <FieldRoot {...useAutocompleteField(props).muiProps} ref={ref} />;
  },
);

/** A drop-in for MUI's Autocomplete in which every feature is a prop. */
export const AutocompleteField = LooseField as <
  Option,
  Multiple extends Flag = false,
  DisableClearable extends Flag = false,
  FreeSolo extends Flag = false,
  GetId extends IdAccessor<Option> = undefined,
>(
  props: AutocompleteFieldProps<Option, Multiple, DisableClearable, FreeSolo, GetId>,
) => React.JSX.Element;
