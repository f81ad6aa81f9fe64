'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { Reads } from '../../field/field.js';

const MAX_LABELS = 5;

/** Tells the chips on focus, and the values that the user adds, removes or creates. */
export function useValueAnnouncements(
  { props, state, mapping, selection }: Reads<'state' | 'mapping' | 'selection'>,
  say: (text: string) => void,
): void {
  const { localeText } = props;
  const { focused } = state;

  const nameAll = (items: readonly unknown[]) =>
    items.length > MAX_LABELS || items.some((item) => selection.labelOf(item) === '')
      ? localeText.valueCount(items.length)
      : items.map(selection.labelOf).join(', ');

  const saySelection = useEventCallback(() => {
    if (!selection.showsInInput && selection.items.length > 0) {
      say(localeText.announceSelection(nameAll(selection.items)));
    }
  });
  React.useEffect(() => (focused ? saySelection() : undefined), [focused, saySelection]);

  const previous = React.useRef(selection.stableItems);
  React.useEffect(() => {
    const [before, after] = [previous.current, selection.stableItems];
    previous.current = after;
    const reason = selection.lastReason.current;
    if (before === after) {
      return;
    }
    selection.lastReason.current = undefined;
    // With no reason, it was the app that changed the value.
    if (!reason || !focused) {
      return;
    }
    const without = (items: readonly unknown[], others: readonly unknown[]) => {
      const keys = new Set(others.map(mapping.getValueKey));
      return items.filter((item) => !keys.has(mapping.getValueKey(item)));
    };
    const [added, removed] = [without(after, before), without(before, after)];
    if (added.length > 0) {
      const isCreated = reason === 'createOption';
      say(localeText[isCreated ? 'announceCreated' : 'announceAdded'](nameAll(added)));
    } else if (removed.length > 0) {
      say(localeText.announceRemoved(nameAll(removed)));
    }
  });
}
