'use client';
import type * as React from 'react';
import { unstable_useId as useId } from '@mui/material/utils';
import { useDefaultProps } from '../mui/defaultProps.js';
import { upgradeDeprecatedProps } from '../mui/versions.js';
import { NONE, toList } from '../utils/arrays.js';
import type { FieldProps, GivenProps } from './fieldProps.js';
import { useFieldsetDisabled } from './useFieldsetDisabled.js';
import { useKitDefaults } from './useKitDefaults.js';
import { useLocaleText } from './useLocaleText.js';

/**
 * Applies the theme's defaults for the kit, then those for MUI's Autocomplete, then MUI's own.
 * A disabled `fieldset` around the control counts as `disabled`.
 */
export function useFieldProps<Props extends GivenProps>(
  inProps: Props,
  controlRef: React.RefObject<Element | null>,
): Props & FieldProps {
  const kitProps = useKitDefaults(inProps);
  const props = upgradeDeprecatedProps(useDefaultProps(kitProps, 'MuiAutocomplete'));
  const {
    freeSolo = false,
    loadingText = 'Loading…',
    noOptionsText = 'No options',
    rowHeight,
  } = props;
  return {
    ...props,
    ...(useFieldsetDisabled(controlRef) && { disabled: true }),
    id: useId(props.id),
    options: Array.isArray(props.options) ? props.options : NONE,
    localeText: useLocaleText(inProps.localeText),
    clearOnBlur: props.clearOnBlur ?? !freeSolo,
    handleHomeEndKeys: props.handleHomeEndKeys ?? !freeSolo,
    loadingText,
    noOptionsText,
    searchKeys: toList(props.searchKeys),
    rowHeight: typeof rowHeight === 'number' && rowHeight > 0 ? rowHeight : 'auto',
    size: props.size ?? 'medium',
  };
}
