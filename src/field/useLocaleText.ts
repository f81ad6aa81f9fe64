'use client';
import { useTheme } from '@mui/material/styles';
import { defaultLocaleText } from '../locale/enUS.js';
import { THEME_NAME } from '../slots/classes.js';
import { omitUndefined } from '../utils/props.js';
import type { FieldProps, GivenProps } from './fieldProps.js';

type ThemeComponents = Record<string, { defaultProps?: Partial<GivenProps> } | undefined>;

/** The kit's texts: English, then the theme's, then the prop's, key by key. */
export function useLocaleText(localeText: GivenProps['localeText']): FieldProps['localeText'] {
  const components = useTheme().components as ThemeComponents | undefined;
  const themed = components?.[THEME_NAME]?.defaultProps?.localeText;
  if (!themed && !localeText) {
    return defaultLocaleText;
  }
  return {
    ...defaultLocaleText,
    ...omitUndefined({ ...themed }),
    ...omitUndefined({ ...localeText }),
  };
}
