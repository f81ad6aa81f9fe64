'use client';
import * as React from 'react';
import { createMapping, type Mapping } from '../options/mapping.js';
import type { FieldProps } from './fieldProps.js';

export function useMapping(props: FieldProps): Mapping {
  const { getOptionLabel, getOptionKey, getOptionValue, isOptionEqualToValue } = props;
  return React.useMemo(
    () => createMapping({ getOptionLabel, getOptionKey, getOptionValue, isOptionEqualToValue }),
    [getOptionLabel, getOptionKey, getOptionValue, isOptionEqualToValue],
  );
}
