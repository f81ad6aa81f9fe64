import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import CssBaseline from '@mui/material/CssBaseline';
import ScopedCssBaseline from '@mui/material/ScopedCssBaseline';
import Stack from '@mui/material/Stack';
import { createTheme, ThemeProvider } from '@mui/material/styles';
import rtlPlugin from '@mui/stylis-plugin-rtl';
import * as React from 'react';

const caches = {
  ltr: createCache({ key: 'ltr' }),
  rtl: createCache({ key: 'rtl', stylisPlugins: [rtlPlugin] }),
};

interface StoryThemeProps {
  mode?: 'light' | 'dark';
  direction?: 'ltr' | 'rtl';
  /** Whether the story has the page to itself, and may style all of it. */
  isPage?: boolean;
  maxWidth?: number;
  children: React.ReactNode;
}

export function StoryTheme({
  mode = 'light',
  direction = 'ltr',
  isPage = true,
  maxWidth = 440,
  children,
}: StoryThemeProps) {
  const theme = React.useMemo(
    () => createTheme({ direction, palette: { mode } }),
    [direction, mode],
  );
  return (
    <CacheProvider value={caches[direction]}>
      <ThemeProvider theme={theme}>
        {isPage && <CssBaseline />}
        <ScopedCssBaseline dir={direction} sx={{ p: 3 }}>
          <Stack spacing={3} sx={{ maxWidth }}>
            {children}
          </Stack>
        </ScopedCssBaseline>
      </ThemeProvider>
    </CacheProvider>
  );
}
