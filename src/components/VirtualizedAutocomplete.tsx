'use client';
import * as React from 'react';
import { omitUndefined } from '../utils/props.js';
import { LooseField } from './AutocompleteField.js';
import type { LooseProps } from './props.js';
import type { FieldComponent } from './signatures.js';

/** `AutocompleteField` that mounts only the rows in view, however few options it has. */
export const VirtualizedAutocomplete = React.forwardRef<HTMLDivElement, LooseProps>(
  function VirtualizedAutocomplete(props, ref) {
    return <LooseField virtualize {...omitUndefined(props)} ref={ref} />;
  },
) as FieldComponent;
