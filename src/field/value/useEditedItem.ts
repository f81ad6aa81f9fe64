'use client';
import * as React from 'react';
import type { KeyedItems } from './echoes.js';

/**
 * One item may be set aside, as a chip is while its text is edited. The app's value keeps it, the
 * field goes on without it, and the next addition takes its place.
 */
export function useEditedItem(whole: KeyedItems) {
  const [key, setKey] = React.useState<unknown>();
  const at = key === undefined ? -1 : whole.keys.indexOf(key);
  if (at === -1 && key !== undefined) {
    setKey(undefined);
  }
  const left = React.useMemo(() => {
    const others = (all: readonly unknown[]) => all.filter((_, index) => index !== at);
    return at === -1 ? whole : { items: others(whole.items), keys: others(whole.keys) };
  }, [whole, at]);

  /** The value for the app, given what is to become of the other items. */
  function toWhole(next: readonly unknown[], drops: boolean): readonly unknown[] {
    if (at === -1) {
      return next;
    }
    const old = new Set(left.items);
    const added = next.filter((item) => !old.has(item));
    const kept = new Set(next);
    const isOver = drops || added.length > 0;
    if (isOver) {
      setKey(undefined);
    }
    return whole.items.flatMap((item, index) =>
      (index === at ? !isOver : kept.has(item)) ? [item] : index === at ? added : [],
    );
  }

  return {
    left,
    toWhole,
    editedItem: whole.items[at],
    /** The place in the app's value of one of the other items. */
    placeOf: (index: number) => (at === -1 || index < at ? index : index + 1),
    /** Sets aside the item of an index, in place of any other; or with -1, none. */
    setEdited: (index: number) => setKey(left.keys[index]),
  };
}
