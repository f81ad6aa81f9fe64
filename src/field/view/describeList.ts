import type { ReactNode } from 'react';
import type { List } from '../../list/list.js';
import { read } from '../../options/mapping.js';
import { findIndex } from '../../utils/arrays.js';
import type { Reads } from '../field.js';
import { isOptionDisabled } from '../fieldProps.js';
import type { OwnerState } from '../ownerState.js';
import { renderOption, type RenderMark } from './renderOption.js';

const VIRTUAL_ABOVE = 200;

/** Describes the rows to the listbox. */
export function describeList(
  {
    props,
    mapping,
    options,
    selection,
    input,
    query,
    status,
    rows,
    picking,
  }: Reads<'mapping' | 'options' | 'selection' | 'input' | 'query' | 'status' | 'rows' | 'picking'>,
  renderMark: RenderMark | undefined,
): List {
  const { count, trueCount, optionAt } = rows;
  const markedIn = (index: number) =>
    query.text && !props.disableMatchHighlight
      ? index < trueCount
        ? query.parsed
        : query.tolerant
      : undefined;

  const isDisabled = (index: number) =>
    props.disabled ||
    (picking.room <= 0 && !rows.isSelected(index) && !picking.isExclusive?.(optionAt(index))) ||
    isOptionDisabled(props, optionAt(index));

  return {
    count,
    sections: rows.sections,
    setSize: count,
    query: query.text,
    selection: selection.stableItems,
    virtualize: Math.max(props.options.length, count) > VIRTUAL_ABOVE,
    isStale: status.isStale,
    followsList: input.followsList,
    isBusy: status.isLoading,
    autoHighlight: props.autoHighlight ?? false,
    wraps: !props.disableListWrap,
    keyAt: (index) => mapping.getKey(optionAt(index)),
    labelAt: (index) => mapping.getLabel(optionAt(index)),
    isDisabled,
    // An inline comparison may have changed since `rows` remembered its answers.
    isSelected: props.isOptionEqualToValue
      ? (index) => selection.indexOf(optionAt(index)) !== -1
      : rows.isSelected,
    findSelected() {
      // As in MUI, a list of many values opens at the first one picked.
      const isFirst = (index: number) =>
        rows.isSelected(index) && selection.indexOf(optionAt(index)) === 0;
      const index =
        query.text === '' && selection.items.length > 0 ? findIndex(0, count, isFirst) : -1;
      // An unlisted option stands last, where each new page would push it on.
      return status.hasMore && index !== -1 && options.unlisted.has(optionAt(index)) ? -1 : index;
    },
    findFirstMatch: () => findIndex(0, count, rows.isMatch),
    findAutoRow() {
      const isEnabled = (index: number) => props.disabledItemsFocusable || !isDisabled(index);
      const index = rows.findMatch(isEnabled);
      // Where Enter is for the text itself, or leaving would take the row, a guess must not light up.
      const takesGuess = index === -1 && !props.freeSolo && !props.autoSelect;
      return takesGuess ? findIndex(trueCount, count, isEnabled) : index;
    },
    tooltipAt:
      props.getOptionTooltip === undefined
        ? undefined
        : (index) => index < count && (read(props.getOptionTooltip, optionAt(index)) as ReactNode),
    hasPlainRows: !(
      props.renderOption ||
      props.slots?.option ||
      props.slotProps?.option ||
      props.getOptionIcon ||
      props.getOptionDescription ||
      status.isPaged
    ),
    hasCustomRows: Boolean(props.renderOption),
    renderRow: (index, rowProps, ownerState: OwnerState) =>
      renderOption(rowProps, optionAt(index), ownerState, markedIn(index), renderMark),
    onPick: (event, index) => picking.pick(event, optionAt(index)),
    onHighlight(event, index, reason) {
      if (input.followsList) {
        input.send({ type: 'moved' });
      }
      props.onHighlightChange?.(event, index === -1 ? null : optionAt(index), reason);
    },
  };
}
