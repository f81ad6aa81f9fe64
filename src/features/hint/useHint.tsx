'use client';
import * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { KeyHandler } from '../../field/keys/handleKeys.js';
import type { Query } from '../../field/matches/useQuery.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import { findRest } from '../../search/matchRanges.js';
import { findIndex } from '../../utils/arrays.js';
import { Hint } from './Hint.js';
import type { HintProps } from './props.js';

// Prefix matches rank first, so one that is not among these is not the best match.
const MAX_ROWS_TRIED = 200;

/** `showHint`: the rest of the best prefix match or of the row gone to by key, and the keys that pick it. */
export function useHint(
  {
    props,
    state,
    input: { queryText },
    query,
    matches,
    rows,
  }: Reads<'state' | 'input' | 'query' | 'matches' | 'rows', HintProps>,
  list: List,
  ownerState: OwnerState,
) {
  const input = state.inputRef.current;
  const restOf = (index: number) => findRest(list.labelAt(index), query.raw);
  const fits = (index: number) =>
    restOf(index) !== undefined &&
    !list.isDisabled(index) &&
    !(props.multiple && list.isSelected(index));

  const [visit, setVisit] = React.useState<{ query: Query; index: number }>();
  if (visit && (visit.query !== query || !state.open)) {
    setVisit(undefined);
  }
  const onHighlight: List['onHighlight'] = (event, index, reason) => {
    if (reason === 'keyboard') {
      setVisit(index === -1 ? undefined : { query, index });
    }
    list.onHighlight(event, index, reason);
  };

  const isOffered =
    props.showHint &&
    !props.autoComplete &&
    state.focused &&
    query.text !== '' &&
    query.raw === queryText &&
    !matches.finish;
  const [from, to] = visit ? [visit.index, visit.index + 1] : [0, MAX_ROWS_TRIED];
  const index = isOffered ? findIndex(from, Math.min(rows.count, to), fits) : -1;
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
    list: isOffered ? { ...list, onHighlight } : list,
    onKeyDown,
    element: rest && input ? <Hint input={input} rest={rest} ownerState={ownerState} /> : null,
  };
}
