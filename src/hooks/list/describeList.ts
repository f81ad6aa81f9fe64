import type { List } from '../../listbox/list.js';
import { renderOption } from '../../slots/rows/renderOption.js';
import { findIndex } from '../../utils/arrays.js';
import type { Field } from '../field/field.js';
import type { Picking } from '../picking/picking.js';

const VIRTUAL_ABOVE = 200;

/** Describes the rows to the listbox. */
export function describeList(field: Field, picking: Picking): List {
  const { props, mapping, options, selection, query, remote, rows } = field;
  const { count, optionAt } = rows;
  const marked = query.text && !props.disableMatchHighlight ? query.parsed : undefined;

  const isDisabled = (index: number) =>
    props.disabled ||
    (picking.room <= 0 && !rows.isSelected(index)) ||
    options.isDisabled(optionAt(index));

  return {
    count,
    sections: rows.sections,
    setSize: count,
    query: query.text,
    selection: selection.stableItems,
    virtualize: Math.max(props.options.length, count) > VIRTUAL_ABOVE,
    isStale: remote.isStale,
    isBusy: remote.isLoading,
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
      // A created option stands last, where each new page would push it on.
      return props.hasMore && index !== -1 && options.created.has(optionAt(index)) ? -1 : index;
    },
    renderRow: (index, rowProps, ownerState) =>
      renderOption(rowProps, optionAt(index), ownerState, marked),
    onPick: (event, index) => picking.pick(event, optionAt(index)),
    onHighlight: (event, index, reason) =>
      props.onHighlightChange?.(event, index === -1 ? null : optionAt(index), reason),
  };
}
