'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import type { List } from '../../listbox/list.js';
import { speakIn } from '../../slots/field/fieldParts.js';
import type { Field } from '../field/field.js';
import { describeQueryProblem } from '../list/describePopup.js';
import type { Paging } from '../list/usePaging.js';

const SETTLE_MS = 500;
const LINGER_MS = 7000;
const MAX_LABELS = 5;

/** Tells screen readers what changed. Returns the ref for the live region. */
export function useAnnouncements(
  field: Field,
  list: List,
  paging: Paging,
): React.Ref<HTMLDivElement> {
  const { props, state, mapping, selection, query, remote, rows } = field;
  const { localeText } = props;
  const { focused, open } = state;
  const regionRef = React.useRef<HTMLDivElement>(null);

  const clearTimer = React.useRef<ReturnType<typeof setTimeout>>(undefined);
  const say = useEventCallback((text: string) => {
    const region = regionRef.current;
    if (region && focused) {
      speakIn(region, text);
      clearTimeout(clearTimer.current);
      clearTimer.current = setTimeout(() => region.replaceChildren(), LINGER_MS);
    }
  });
  React.useEffect(() => () => clearTimeout(clearTimer.current), []);

  const nameAll = (items: readonly unknown[]) =>
    items.length > MAX_LABELS || items.some((item) => selection.labelOf(item) === '')
      ? localeText.valueCount(items.length)
      : items.map(selection.labelOf).join(', ');

  const saySelection = useEventCallback(() => {
    if (!selection.showsInInput && selection.items.length > 0) {
      say(localeText.announceSelection(nameAll(selection.items)));
    }
  });
  React.useEffect(
    () => (focused ? saySelection() : regionRef.current?.replaceChildren()),
    [focused, saySelection],
  );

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

  let status: string | undefined;
  if (open) {
    status = query.problem ?? (remote.hasFailed ? 'failed' : paging.isBusy ? 'loading' : 'results');
  }

  // MUI 9 has a live region for what stands in place of the list. It cannot speak its first
  // content, with which it is mounted, but from then on it does, and the kit keeps quiet.
  const placeholder = list.count > 0 ? undefined : status;
  const firstPlaceholder = React.useRef<{ status: string | undefined; hasChanged: boolean }>(
    undefined,
  );
  React.useEffect(() => {
    const first = firstPlaceholder.current;
    firstPlaceholder.current = open
      ? {
          status: placeholder,
          hasChanged: first !== undefined && (first.hasChanged || first.status !== placeholder),
        }
      : undefined;
  }, [open, placeholder]);

  const spoken = React.useRef<{ query: string; count: number }>(undefined);
  const sayStatus = useEventCallback(() => {
    const last = spoken.current;
    const count = rows.matchCount;
    if (
      placeholder &&
      firstPlaceholder.current?.hasChanged &&
      state.muiStatusRef.current?.hasChildNodes()
    ) {
      return;
    }
    if (status === 'results') {
      spoken.current = { query: query.text, count };
      const isNextPage = props.onLoadMore && last?.query === query.text && count > last.count;
      say(
        isNextPage
          ? localeText.announceMore(count - last.count)
          : localeText.announceResults(paging.total ?? count),
      );
    } else if (query.problem) {
      say(describeQueryProblem(props, query.problem));
    } else {
      say(status === 'failed' ? localeText.announceFailure : localeText.announceLoading);
    }
  });
  React.useEffect(() => {
    if (!focused || !status) {
      spoken.current = undefined;
      return undefined;
    }
    const timer = setTimeout(sayStatus, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [focused, status, query.text, rows.matchCount, sayStatus]);

  return regionRef;
}
