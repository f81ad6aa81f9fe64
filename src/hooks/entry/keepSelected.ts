import type * as React from 'react';
import type { List } from '../../listbox/list.js';
import type { Field } from '../field/field.js';
import type { Picking } from '../picking/picking.js';

/** Whoever types a value and presses Enter wants it added, so a row that only lit up is not toggled. */
export function keepSelected(list: List, { props, state, input }: Field, picking: Picking): List {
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
