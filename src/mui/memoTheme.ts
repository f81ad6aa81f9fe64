import { css, type CSSObject, type Theme } from '@mui/material/styles';

/** The theme's colours: CSS variables if it has them. */
export type Palette = Theme['palette'];

export type ThemedStyles = (palette: Palette, theme: Theme) => CSSObject;

/** Styles that are worked out once for a theme, and not on each render. MUI 5 has no such helper. */
export function memoTheme(styles: ThemedStyles): (props: { theme: Theme }) => CSSObject {
  const known = new WeakMap<Theme, unknown>();
  return ({ theme }) => {
    if (!known.has(theme)) {
      known.set(theme, css(styles((theme.vars ?? theme).palette as Palette, theme) as never));
    }
    return known.get(theme) as CSSObject;
  };
}
