'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';
import { without } from '../../utils/arrays.js';

const MAX_LABELS = 5;

/** Announces the chips on focus, and the values that the user adds, removes or creates. */
export function useValueAnnouncements(
  { props, state, mapping, selection }: Reads<'state' | 'mapping' | 'selection'>,
  announce: (text: string) => void,
): void {
  const { localeText } = props;
  const { focused } = state;

  const describeItems = (items: readonly unknown[]) =>
    items.length > MAX_LABELS || items.some((item) => selection.labelOf(item) === '')
      ? localeText.valueCount(items.length)
      : items.map(selection.labelOf).join(', ');

  const announceSelection = useEventCallback(() => {
    if (!selection.showsInInput && selection.items.length > 0) {
      announce(localeText.announceSelection(describeItems(selection.items)));
    }
  });
  React.useEffect(() => (focused ? announceSelection() : undefined), [focused, announceSelection]);

  const previous = React.useRef(selection.stableItems);
  React.useEffect(() => {
    const [before, after] = [previous.current, selection.stableItems];
    previous.current = after;
    const reason = selection.lastReason.current;
    if (before === after) {
      return;
    }
    selection.lastReason.current = undefined;
    // Only a change by the user has a reason.
    if (!reason || !focused) {
      return;
    }
    const added = without(after, before, mapping.getValueKey);
    const removed = without(before, after, mapping.getValueKey);
    if (added.length > 0) {
      const isCreated = reason === 'createOption';
      announce(localeText[isCreated ? 'announceCreated' : 'announceAdded'](describeItems(added)));
    } else if (removed.length > 0) {
      announce(localeText.announceRemoved(describeItems(removed)));
    }
  });
}
