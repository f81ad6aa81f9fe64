import type { Reads } from '../field.js';
import type { KeyHandler } from './handleKeys.js';

/**
 * The row of a value that the text still finds, or -1. MUI would have made it active, so an Enter
 * there is not meant for the form.
 */
export function findValueRow({ state, selection, rows }: Reads<'state' | 'selection' | 'rows'>) {
  const isUntouched = state.listboxRef.current?.active.reason === null;
  return isUntouched && selection.items.length > 0 ? rows.findMatch(rows.isSelected) : -1;
}

/** An Enter in an open list that has no active row, and took no text. */
export function idleEnter(
  field: Reads<'state' | 'selection' | 'status' | 'rows' | 'picking'>,
): KeyHandler {
  const { props, state, status, rows, picking } = field;
  return (event) => {
    if (event.key !== 'Enter') {
      return false;
    }
    const isScrolled = state.listboxRef.current?.active.reason === 'touch';
    const index = props.freeSolo && !props.multiple ? -1 : findValueRow(field);
    if (isScrolled) {
      state.close(event, 'escape');
    } else if (index === -1) {
      return false;
    } else if (!props.multiple && !status.isStale) {
      // With `multiple`, this pick would remove a value that the user did not point at.
      picking.pick(event, rows.optionAt(index));
    }
    event.preventDefault();
    return true;
  };
}
