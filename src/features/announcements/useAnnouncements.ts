'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import type { List } from '../../list/list.js';
import { renderLiveRegion, speakIn } from './liveRegion.js';
import { useListAnnouncements } from './useListAnnouncements.js';
import { useValueAnnouncements } from './useValueAnnouncements.js';

const CLEAR_AFTER_MS = 7000;

/** Announces changes to screen readers. Returns the live region. */
export function useAnnouncements(
  field: Reads<'state' | 'mapping' | 'selection' | 'query' | 'status' | 'rows'>,
  list: List,
  total: number | undefined,
): React.ReactNode {
  const { focused } = field.state;
  const regionRef = React.useRef<HTMLDivElement>(null);

  const clearTimer = React.useRef<ReturnType<typeof setTimeout>>(undefined);
  const announce = useEventCallback((text: string) => {
    const region = regionRef.current;
    if (region && focused) {
      speakIn(region, text);
      clearTimeout(clearTimer.current);
      clearTimer.current = setTimeout(() => region.replaceChildren(), CLEAR_AFTER_MS);
    }
  });
  React.useEffect(() => () => clearTimeout(clearTimer.current), []);

  React.useEffect(() => (focused ? undefined : regionRef.current?.replaceChildren()), [focused]);

  useValueAnnouncements(field, announce);
  useListAnnouncements(field, list, total, announce);

  return renderLiveRegion(regionRef);
}
