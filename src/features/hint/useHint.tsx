'use client';
import * as React from 'react';
import type { Reads } from '../../field/field.js';
import type { Query } from '../../field/matches/useQuery.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import { fold } from '../../search/fold.js';
import { findRest } from '../../search/matchRanges.js';
import { findIndex } from '../../utils/arrays.js';
import { Hint } from './Hint.js';
import type { HintProps } from './props.js';

// Prefix matches rank first, so one that is not among these is not the best match.
const MAX_ROWS_TRIED = 200;

/** `showHint`: the rest of the best prefix match or of the row gone to by key. */
export function useHint(
  {
    props,
    state,
    input: { queryText, shownText },
    query,
    rows,
  }: Reads<'state' | 'input' | 'query' | 'rows', HintProps>,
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

  const isOn = props.showHint && !props.autoComplete;
  const isOffered =
    isOn && state.focused && query.text !== '' && query.raw === queryText && !list.isStale;
  const [from, to] = visit ? [visit.index, visit.index + 1] : [0, MAX_ROWS_TRIED];
  const end = isOffered ? Math.min(rows.count, to) : 0;
  const typed = isOffered && fold(query.raw);
  // "Niger" is typed in full, even if Nigeria is listed first.
  const whole = findIndex(from, end, (at) => fold(list.labelAt(at)) === typed && fits(at));
  const index = whole === -1 ? findIndex(from, end, fits) : whole;
  const rest = index === -1 ? '' : restOf(index);
  const found = index === -1 ? 'possible' : rest ? 'shown' : 'typed';

  return {
    list: isOffered ? { ...list, onHighlight } : list,
    index,
    state: isOn ? found : 'off',
    element:
      rest && input && shownText === queryText ? (
        <Hint input={input} rest={rest} ownerState={ownerState} />
      ) : null,
  } as const;
}
