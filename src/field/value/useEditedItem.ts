'use client';
import * as React from 'react';
import type { KeyedItems } from './echoes.js';

/**
 * The item of the chip whose text is being edited. The app's value keeps it, the field goes on
 * without it, and the next addition takes its place.
 */
export function useEditedItem(whole: KeyedItems) {
  const [key, setKey] = React.useState<unknown>();
  const at = key === undefined ? -1 : whole.keys.indexOf(key);
  if (at === -1 && key !== undefined) {
    setKey(undefined);
  }
  const unedited = React.useMemo(() => {
    const others = (all: readonly unknown[]) => all.filter((_, index) => index !== at);
    return at === -1 ? whole : { items: others(whole.items), keys: others(whole.keys) };
  }, [whole, at]);

  /** The value for the app, given what is to become of the other items. */
  function toWhole(next: readonly unknown[], removesEdited: boolean): readonly unknown[] {
    if (at === -1) {
      return next;
    }
    const old = new Set(unedited.items);
    const added = next.filter((item) => !old.has(item));
    const kept = new Set(next);
    const isOver = removesEdited || added.length > 0;
    if (isOver) {
      setKey(undefined);
    }
    return whole.items.flatMap((item, index) =>
      (index === at ? !isOver : kept.has(item)) ? [item] : index === at ? added : [],
    );
  }

  return {
    unedited,
    toWhole,
    editedItem: whole.items[at],
    /** The place in the app's value of one of the other items. */
    placeOf: (index: number) => (at === -1 || index < at ? index : index + 1),
    /** Starts editing the item at an index, or with -1 ends the edit. */
    setEdited: (index: number) => setKey(unedited.keys[index]),
  };
}
