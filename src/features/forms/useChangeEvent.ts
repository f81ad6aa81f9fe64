'use client';
import * as React from 'react';
import type { Reads } from '../../field/field.js';
import { isSameList } from '../../utils/arrays.js';
import type { FormProps } from './props.js';
import { toFormTexts } from './toFormTexts.js';
import { withProperties } from './withProperties.js';

/** In any order, since the app may sort its value. */
function hasSameTexts(a: readonly string[], b: readonly string[]): boolean {
  const inA = a.length === b.length && new Set(a);
  return inA && b.every((text) => inA.has(text));
}

/**
 * Fires `change` once a change by the user has reached the hidden inputs, which hold `texts`. That
 * is whatever the app makes of the change at once, or else the same value when it comes later.
 * Returns the ref for the event's target.
 */
export function useChangeEvent(
  { props: { name }, mapping, selection }: Reads<'mapping' | 'selection', FormProps>,
  texts: readonly string[],
) {
  const targetRef = React.useRef<HTMLSelectElement>(null);
  const { lastChange, value } = selection;
  // `requested` has the user's changes that the app has yet to follow.
  const previous = React.useRef({ texts, lastChange, requested: [] as string[][] });

  React.useEffect(() => {
    const old = previous.current;
    const change = name && lastChange !== old.lastChange ? lastChange : undefined;
    const requested = change ? [...old.requested, toFormTexts(change.to, mapping)] : old.requested;
    previous.current = { texts, lastChange, requested };

    const before = change ? toFormTexts(change.from, mapping) : old.texts;
    if (before === texts || isSameList(before, texts)) {
      return;
    }
    const followed = requested.findIndex((each) => hasSameTexts(each, texts));
    previous.current.requested = followed === -1 ? [] : requested.slice(followed + 1);

    const target = targetRef.current;
    if (target && (change || followed !== -1)) {
      const { Event } = target.ownerDocument.defaultView ?? window;
      withProperties(target, { name, value }, () =>
        target.dispatchEvent(new Event('change', { bubbles: true })),
      );
    }
  });

  return targetRef;
}
