'use client';
import { useThemeProps } from '@mui/material/styles';
import { unstable_useId as useId } from '@mui/material/utils';
import { THEME_NAME } from '../../slots/classes.js';
import { upgradeDeprecatedProps } from '../../slots/muiVersions.js';
import type { FieldProps, LooseProps } from '../../types/props.js';
import { NONE } from '../../utils/arrays.js';
import { useLocaleText } from './useLocaleText.js';

/** Forgives one item where a list of them is due. */
function toList<Item>(list: readonly Item[] | undefined): readonly Item[] | undefined {
  return !list || Array.isArray(list) ? list || undefined : [list as Item];
}

/** Applies the theme's defaults for the kit, then those for MUI's Autocomplete, then MUI's own. */
export function useFieldProps(inProps: LooseProps): FieldProps {
  const kitProps = useThemeProps({ props: inProps, name: THEME_NAME });
  const props = upgradeDeprecatedProps(useThemeProps({ props: kitProps, name: 'MuiAutocomplete' }));
  const {
    freeSolo = false,
    loadingText = 'Loading…',
    noOptionsText = 'No options',
    rowHeight,
  } = props;
  return {
    ...props,
    id: useId(props.id),
    options: Array.isArray(props.options) ? props.options : NONE,
    localeText: useLocaleText(inProps.localeText),
    clearOnBlur: props.clearOnBlur ?? !freeSolo,
    handleHomeEndKeys: props.handleHomeEndKeys ?? !freeSolo,
    loadingText,
    noOptionsText,
    searchKeys: toList(props.searchKeys),
    delimiters: toList(props.delimiters),
    rowHeight: typeof rowHeight === 'number' && rowHeight > 0 ? rowHeight : 'auto',
    size: props.size ?? 'medium',
  };
}
