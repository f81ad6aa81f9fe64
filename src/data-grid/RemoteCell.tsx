'use client';
import * as React from 'react';
import Box from '@mui/material/Box';
import { useFieldProps } from '../field/useFieldProps.js';
import type { ColumnProps } from './grid.js';
import type { Labels } from './labels.js';

function Loading({ props }: { props: ColumnProps }) {
  const ref = React.useRef<HTMLElement>(null);
  const { loadingText } = useFieldProps(props, ref);
  return (
    <Box ref={ref} component="span" aria-busy sx={{ color: 'text.secondary' }}>
      {loadingText}
    </Box>
  );
}

interface RemoteCellProps {
  value: unknown;
  labels: Labels;
  props: ColumnProps;
}

/** A cell whose labels may come after the grid has rendered it. */
export function RemoteCell({ value, labels, props }: RemoteCellProps): React.JSX.Element {
  function getText() {
    const text = labels.textOf(value);
    return labels.isResolving(value) ? undefined : text;
  }
  const text = React.useSyncExternalStore(labels.store.subscribe, getText, getText);
  return text === undefined ? <Loading props={props} /> : <span title={text}>{text}</span>;
}
