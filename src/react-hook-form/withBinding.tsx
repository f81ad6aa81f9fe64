'use client';
import * as React from 'react';
import type { UseRhfAutocompleteParameters } from './types.js';
import { useRhfAutocomplete } from './useRhfAutocomplete.js';

/** A component of the kit, bound to react-hook-form. The caller gives it its type. */
export function withBinding(name: string, Field: React.ElementType): unknown {
  const Component = React.forwardRef<HTMLDivElement, UseRhfAutocompleteParameters>(
    function WithBinding(props, ref) {
      const { control, rules, defaultValue, shouldUnregister, ...other } = props;
      return <Field {...other} {...useRhfAutocomplete(props)} ref={ref} />;
    },
  );
  Component.displayName = name;
  return Component;
}
