'use client';
import { useDefaultProps, useThemeProps } from '../mui/defaultProps.js';
import { THEME_NAME } from '../slots/classes.js';

/** Applies the kit's default props: those of a `DefaultPropsProvider`, then the theme's. */
export function useKitDefaults<Props extends object>(props: Props): Props {
  return useThemeProps(useDefaultProps(props, THEME_NAME), THEME_NAME);
}
