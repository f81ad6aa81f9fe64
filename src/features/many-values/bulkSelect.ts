import type * as React from 'react';
import type { Reads } from '../../field/field.js';
import { isOptionDisabled } from '../../field/fieldProps.js';
import type { OwnerState } from '../../field/ownerState.js';
import type { List } from '../../list/list.js';
import type { Section } from '../../options/rows.js';
import type { Toggle } from '../../slots/CheckIcon.js';
import { findIndex } from '../../utils/arrays.js';
import { renderSelectAll } from './checkboxes.js';
import type { ManyValuesProps } from './props.js';

/** `showSelectAll` and `selectableGroups`: toggling a run of matches in one `onChange`. */
export function bulkSelect(
  {
    props,
    state,
    selection,
    input,
    status,
    rows,
    picking,
  }: Reads<
    'state' | 'selection' | 'input' | 'status' | 'rows' | 'picking',
    ManyValuesProps<unknown>
  >,
  ownerState: OwnerState,
) {
  const { optionAt, isSelected } = rows;
  const isEnabled = (index: number) =>
    rows.isMatch(index) &&
    !isOptionDisabled(props, optionAt(index)) &&
    !picking.isExclusive?.(optionAt(index));
  const canAdd = (index: number) => !isSelected(index) && isEnabled(index);
  const canRemove = (index: number) =>
    isSelected(index) && isEnabled(index) && !picking.isFixed?.(optionAt(index));

  function describeToggle(from: number, to: number): Toggle {
    const hasSome = selection.items.length > 0 && findIndex(from, to, canRemove) !== -1;
    const hasAll = findIndex(from, to, canAdd) === -1;
    const adds = !hasAll && picking.room > 0;
    const disabled = props.disabled || status.isStale || !(adds || hasSome);

    function onToggle(event: React.SyntheticEvent) {
      const toggled: unknown[] = [];
      for (let index = from; index < to && !disabled; index += 1) {
        if (adds ? canAdd(index) : canRemove(index)) {
          toggled.push(optionAt(index));
        }
      }
      if (toggled.length > 0) {
        input.keepQuery();
      }
      if (adds) {
        picking.add(
          event,
          toggled.map((option) => ({ option })),
          'selectOption',
        );
      } else {
        const indexes = new Set(toggled.map(selection.indexOf));
        picking.remove(event, (index) => indexes.has(index), 'removeOption', {
          option: toggled.at(-1),
        });
      }
    }

    return { checked: hasSome && (hasAll || 'mixed'), disabled, onToggle };
  }

  const showsAll = Boolean(props.multiple && props.showSelectAll);
  const all = showsAll && rows.count > 0 ? describeToggle(0, rows.matchCount) : undefined;
  const hasGroups = Boolean(props.multiple && props.selectableGroups);
  const toggleOf = ({ start, size }: Section) => describeToggle(start, start + size);

  /** Alt+Enter toggles the active row's group, and Shift+Enter all matches. */
  function findAction({ altKey, shiftKey }: React.KeyboardEvent, activeIndex: number) {
    const isGroupKey = hasGroups && altKey && state.isListOpen;
    // While the rows load there may be none to toggle, but the key is still for them.
    const isAllKey =
      showsAll && shiftKey && (rows.count > 0 || (state.isListOpen && status.isLoading));
    function onKey(event: React.SyntheticEvent) {
      const group = rows.sections.find(
        ({ name, start, end }) => name && start <= activeIndex && activeIndex < end,
      );
      (isGroupKey && group ? toggleOf(group) : isAllKey ? all : undefined)?.onToggle(event);
    }
    return isGroupKey || isAllKey ? onKey : undefined;
  }

  return {
    selectAll: all && renderSelectAll(ownerState, all, status.hasMore),
    keys: [all && 'Shift+Enter', hasGroups && rows.count > 0 && 'Alt+Enter'],
    findAction,
    extendList: (list: List): List => (hasGroups ? { ...list, toggleOf } : list),
  };
}
