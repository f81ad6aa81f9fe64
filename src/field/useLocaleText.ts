'use client';
import { defaultLocaleText } from '../locale/enUS.js';
import { omitUndefined } from '../utils/props.js';
import type { FieldProps, GivenProps } from './fieldProps.js';
import { useKitDefaults } from './useKitDefaults.js';

/** The kit's texts: English, then the theme's, then the prop's, key by key. */
export function useLocaleText(localeText: GivenProps['localeText']): FieldProps['localeText'] {
  const themed = useKitDefaults<Pick<GivenProps, 'localeText'>>({}).localeText;
  if (!themed && !localeText) {
    return defaultLocaleText;
  }
  return {
    ...defaultLocaleText,
    ...omitUndefined({ ...themed }),
    ...omitUndefined({ ...localeText }),
  };
}
