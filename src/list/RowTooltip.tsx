'use client';
import * as React from 'react';
import Tooltip from '@mui/material/Tooltip';
import { unstable_useEnhancedEffect as useEnhancedEffect } from '@mui/material/utils';
import { findRow } from './listDom.js';
import { followField } from './popup/followField.js';
import { Layer } from './popup/Layer.js';

const modifiers = [
  followField,
  { name: 'flip', options: { fallbackPlacements: ['left', 'bottom', 'top'], boundary: [] } },
];

interface RowTooltipProps {
  listbox: HTMLElement;
  index: number;
  title: React.ReactNode;
}

/** The one tooltip of a list. It wraps no row, so the app's own rows have it too. */
export function RowTooltip({ listbox, index, title }: RowTooltipProps): React.ReactNode {
  const [row, setRow] = React.useState<HTMLElement | null>(null);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- any render of the list may replace the row
  useEnhancedEffect(() => setRow(findRow(listbox, index)));
  return (
    <Layer name="MuiPopper" anchor={row} open>
      {(container) =>
        row?.isConnected && (
          <Tooltip
            id={`${row.id}-tooltip`}
            open
            title={title}
            placement="right"
            disableInteractive
            slotProps={{ popper: { anchorEl: row, container, modifiers } }}
          >
            <span hidden />
          </Tooltip>
        )
      }
    </Layer>
  );
}
