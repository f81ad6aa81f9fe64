import type { List } from '../../listbox/list.js';
import { findRest } from '../../search/matchRanges.js';
import { Hint } from '../../slots/field/Hint.js';
import type { OwnerState } from '../../slots/renderSlot.js';
import { findIndex } from '../../utils/arrays.js';
import type { Field } from '../field/field.js';
import type { KeyHandler } from '../keys/handleKeys.js';

// Prefix matches rank first, so one that is not among these is not the best match.
const MAX_ROWS_TRIED = 200;

/** `showHint`: the rest of the best prefix match, and the keys that pick it. */
export function offerHint(
  { props, state, query, rows }: Field,
  list: List,
  ownerState: OwnerState,
) {
  const input = state.inputRef.current;
  const restOf = (index: number) => findRest(list.labelAt(index), query.raw);
  const fits = (index: number) =>
    restOf(index) !== undefined &&
    !list.isDisabled(index) &&
    !(props.multiple && list.isSelected(index));

  const isOffered = props.showHint && !props.autoComplete && state.focused && query.text !== '';
  const index = isOffered ? findIndex(0, Math.min(rows.count, MAX_ROWS_TRIED), fits) : -1;
  const rest = index === -1 ? '' : restOf(index);

  const onKeyDown: KeyHandler = (event) => {
    if (!rest || !input || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) {
      return false;
    }
    const forward = getComputedStyle(input).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
    const accepts =
      event.key === 'Tab' || (event.key === forward && input.selectionStart === input.value.length);
    if (accepts) {
      event.preventDefault();
      list.onPick(event, index);
    }
    return accepts;
  };

  return {
    onKeyDown,
    element: rest && input ? <Hint input={input} rest={rest} ownerState={ownerState} /> : null,
  };
}
