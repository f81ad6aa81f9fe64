'use client';
import * as React from 'react';
import { useFormContext, type UseFormReturn } from 'react-hook-form';
import type * as entry from './index.js';
import type { UseRhfAutocompleteParameters } from './types.js';

type Bindings = typeof entry;

function useWithControl(props: UseRhfAutocompleteParameters): UseRhfAutocompleteParameters {
  const form = useFormContext() as UseFormReturn | null;
  return { ...props, control: props.control ?? form?.control };
}

function withControl(bindings: Bindings, name: 'RhfAutocomplete' | 'RhfAsyncAutocomplete') {
  const Field = bindings[name] as React.ElementType;
  const Component = React.forwardRef<HTMLDivElement, UseRhfAutocompleteParameters>(
    function WithControl(props, ref) {
      return <Field {...useWithControl(props)} ref={ref} />;
    },
  );
  Component.displayName = name;
  return Component;
}

/**
 * Beside MUI 5 and 6, Node gets the kit's CommonJS (see `requireInNode`). Its react-hook-form is not
 * the copy that the app imports, and has another context, so this hands the app's form over.
 */
export function shareFormContext(bindings: Bindings): Record<keyof Bindings, unknown> {
  return {
    RhfAutocomplete: withControl(bindings, 'RhfAutocomplete'),
    RhfAsyncAutocomplete: withControl(bindings, 'RhfAsyncAutocomplete'),
    useRhfAutocomplete: function useRhfAutocomplete(parameters: UseRhfAutocompleteParameters) {
      return bindings.useRhfAutocomplete(useWithControl(parameters));
    },
  };
}
