import { css, type CSSObject, type Theme } from '@mui/material/styles';

type Styles<Result> = (props: { theme: Theme }) => Result;

/** Styles that are worked out once for a theme, and not on each render. MUI 5 has no such helper. */
export function memoTheme(styles: Styles<CSSObject>): Styles<CSSObject> {
  const known = new WeakMap<Theme, unknown>();
  return ({ theme }) => {
    if (!known.has(theme)) {
      known.set(theme, css(styles({ theme }) as never));
    }
    return known.get(theme) as CSSObject;
  };
}
