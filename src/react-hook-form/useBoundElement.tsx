'use client';
import type * as React from 'react';
import type { UseRhfAutocompleteParameters } from './types.js';
import { useRhfAutocomplete } from './useRhfAutocomplete.js';

/** Renders a component of the kit, bound to react-hook-form. */
export function useBoundElement(
  Field: React.ElementType,
  props: UseRhfAutocompleteParameters,
  ref: React.Ref<HTMLDivElement>,
): React.JSX.Element {
  const { control, rules, defaultValue, shouldUnregister, ...other } = props;
  return <Field {...other} {...useRhfAutocomplete(props)} ref={ref} />;
}
