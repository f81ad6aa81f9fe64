import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import { hasEndedText } from '../../field/interaction/waitingInput.js';
import type { List } from '../../list/list.js';
import type { Entry } from './entries/entry.js';
import type { EntryQueue } from './useEntryQueue.js';

/** Makes a pick from the list take its place among the texts and keys that wait. */
export function pickInTurn(
  list: List,
  { props, input, rows, picking, waiting }: Reads<'input' | 'rows' | 'picking' | 'waiting'>,
  { runner }: EntryQueue,
): List {
  function enqueue(cause: React.SyntheticEvent, index: number) {
    const option = rows.optionAt(index);
    const entries: Entry[] = [{ text: list.labelAt(index), kind: 'option', option }];
    const rest = picking.keepsQuery ? undefined : '';
    runner.send({ type: 'enter', cause, origin: 'list', entries, rest, selects: true });
    if (picking.keepsQuery) {
      input.keepQuery();
    }
    picking.finish(cause, 'selectOption');
  }

  function onPick(cause: React.SyntheticEvent, index: number) {
    // A click shows its result at once. Keys can come faster than a server, and must keep their order.
    const isClick = cause.type === 'click';
    if (isClick && props.multiple && hasEndedText(waiting.get())) {
      // The text and the list are those of a key that waits.
      picking.toggle(cause, rows.optionAt(index));
      return;
    }
    if (isClick) {
      waiting.drop();
    }
    if (!props.multiple) {
      runner.send({ type: 'overrule' });
    }
    if (runner.getState().batches.length > 0 && !isClick && !list.isSelected(index)) {
      enqueue(cause, index);
    } else {
      list.onPick(cause, index);
    }
  }
  return { ...list, onPick };
}
