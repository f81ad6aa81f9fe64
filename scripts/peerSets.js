// The versions beside which CI installs the package. What a set leaves out is as in the lockfile.
export const react = (version, types = version) => ({
  react: version,
  'react-dom': version,
  '@types/react': types,
  '@types/react-dom': types,
});

// The Data Grid must find the app's own copy of MUI's system.
const mui = (version, grid) => ({
  '@mui/material': version,
  '@mui/system': version[0],
  '@mui/x-data-grid': grid,
});

/** For each major of MUI, its oldest release that the kit supports. */
export const PEER_SETS = {
  5: {
    ...mui('5.16.14', '7'),
    ...react('18.2.0', '18.2'),
    '@emotion/react': '11.11.0',
    '@emotion/styled': '11.11.0',
    '@emotion/cache': '11.11.0',
    'react-hook-form': '7.62.0',
    typescript: '5.4.2',
  },
  6: { ...mui('6.3.1', '7'), ...react('18') },
  7: mui('7.0.0', '8'),
  // Up to 9.3, these merge the theme's default props in another way.
  9: { ...mui('9.0.0', '9'), '@mui/system': '9.0.0', '@mui/utils': '9.0.0' },
};
