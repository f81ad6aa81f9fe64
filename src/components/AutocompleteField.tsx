'use client';
import * as React from 'react';
import { FieldRoot } from '../field/view/FieldRoot.js';
import type { LooseProps } from './props.js';
import type { FieldComponent } from './signatures.js';
import { useAutocompleteField } from './useAutocompleteField.js';

/** The field without its generic types, for the kit's own components to render. */
export const LooseField: React.ElementType = React.forwardRef<HTMLDivElement, LooseProps>(
  function AutocompleteField(props, ref) {
    return <FieldRoot {...useAutocompleteField(props).muiProps} ref={ref} />;
  },
);

/** A drop-in for MUI's Autocomplete in which every feature is a prop. */
export const AutocompleteField = LooseField as FieldComponent;
