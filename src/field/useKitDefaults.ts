'use client';
import { useDefaultProps } from '@mui/material/DefaultPropsProvider';
import { useThemeProps } from '@mui/material/styles';
import { THEME_NAME as name } from '../slots/classes.js';

/** Applies the kit's default props: those of a `DefaultPropsProvider`, then the theme's. */
export function useKitDefaults<Props extends object>(props: Props): Props {
  return useThemeProps({ props: useDefaultProps({ props, name }), name });
}
