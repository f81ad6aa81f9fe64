'use client';
import * as React from 'react';
import type { GivenProps } from '../../field/fieldProps.js';
import type { Mapping } from '../../options/mapping.js';
import type { FormProps } from './props.js';

/** Forms often start with `''` for "nothing". It is a selection only if some option has that id. */
export function useBoundValue(
  { value, multiple, formBinding }: GivenProps & FormProps,
  options: readonly unknown[],
  mapping: Mapping,
) {
  const knowsEmptyId = React.useRef(false);
  const hasEmptyId = React.useMemo(() => {
    let isListed: boolean | undefined;
    const isEmptyId = (option: unknown) => option != null && mapping.getValue(option) === '';
    return () => (knowsEmptyId.current ||= isListed ??= options.some(isEmptyId));
  }, [options, mapping]);
  const isBlank = formBinding && value === '' && (multiple || !hasEmptyId());
  return { value: isBlank ? null : value, hasEmptyId };
}
