import type * as React from 'react';
import CircularProgress from '@mui/material/CircularProgress';
import { styled } from '@mui/material/styles';
import { REDUCED_MOTION } from './sharedStyles.js';

const Spinner = styled(CircularProgress)({
  flexShrink: 0,
  marginInline: 4,
  [REDUCED_MOTION]: { '&, & circle': { animation: 'none' } },
});

export const renderSpinner = (label: string): React.ReactNode => (
  <Spinner size={18} aria-label={label} />
);
