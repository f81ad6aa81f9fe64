import type * as React from 'react';
import type { Picking } from '../../field/value/picking.js';
import type { List } from '../../list/list.js';
import type { CreatingField } from './useCreating.js';

/** Whoever types a value and presses Enter wants it added, so a row that only lit up is not toggled. */
export function keepSelected(
  list: List,
  { props, state, input }: CreatingField,
  picking: Picking,
): List {
  function onPick(event: React.SyntheticEvent, index: number) {
    const isAutomatic =
      event.type === 'keydown' && state.listboxRef.current?.active.reason === null;
    if (props.multiple && isAutomatic && list.isSelected(index) && !input.isSpent()) {
      picking.setText(event, '', 'selectOption');
      picking.finish(event, 'selectOption');
    } else {
      list.onPick(event, index);
    }
  }
  return { ...list, onPick };
}
