'use client';
import { useTheme } from '@mui/material/styles';
import { defaultLocaleText } from '../../locale/enUS.js';
import { THEME_NAME } from '../../slots/classes.js';
import { omitUndefined } from '../../slots/mergeProps.js';
import type { FieldProps, LooseProps } from '../../types/props.js';

type ThemeComponents = Record<string, { defaultProps?: Partial<LooseProps> } | undefined>;

/** The kit's texts: English, then the theme's, then the prop's, key by key. */
export function useLocaleText(localeText: LooseProps['localeText']): FieldProps['localeText'] {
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
