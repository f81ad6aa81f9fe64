import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { List } from '../../list/list.js';
import type { Entry } from './entries/entry.js';
import type { EntryQueue } from './useEntryQueue.js';

/** Makes a pick from the list take its place among the texts that wait. */
export function pickInTurn(
  list: List,
  { props, input, rows, picking }: Reads<'input' | 'rows' | 'picking'>,
  { runner }: EntryQueue,
): List {
  function onPick(cause: React.SyntheticEvent, index: number) {
    // A click shows its result at once. Keys can come faster than a server, and must keep their order.
    const waits =
      runner.getState().batches.length > 0 && cause.type !== 'click' && !list.isSelected(index);
    if (!props.multiple) {
      runner.send({ type: 'overrule' });
    } else if (waits) {
      const entries: Entry[] = [
        { text: list.labelAt(index), kind: 'option', option: rows.optionAt(index) },
      ];
      runner.send({
        type: 'enter',
        cause,
        way: 'scan',
        entries,
        rest: picking.keepsQuery ? undefined : '',
      });
      if (picking.keepsQuery) {
        input.markSpent();
      }
      return;
    }
    list.onPick(cause, index);
  }
  return { ...list, onPick };
}
