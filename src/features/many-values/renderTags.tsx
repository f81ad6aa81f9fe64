'use client';
import * as React from 'react';
import Chip from '@mui/material/Chip';
import { useEventCallback } from '@mui/material/utils';
import type { OwnerState } from '../../field/ownerState.js';
import type { Selection } from '../../field/value/useSelection.js';
import { renderValueIcon } from '../../field/view/renderValueIcon.js';
import type { GetItemProps } from '../../mui/types.js';
import { mergeProps, resolveSlotProps } from '../../slots/mergeProps.js';
import { ChipArea } from './ChipArea.js';
import { ChipLine } from './ChipLine.js';
import type { ManyValuesProps } from './props.js';

type Handler = (event: React.SyntheticEvent) => void;

const MemoChip = React.memo(Chip);

/** A chip that does not render again for MUI's new handlers, which every keystroke brings. */
function DefaultChip({ onDelete, onFocus, ...other }: { onDelete?: Handler; onFocus?: Handler }) {
  const handleDelete = useEventCallback<Handler>((event) => onDelete?.(event));
  const handleFocus = useEventCallback<Handler>((event) => onFocus?.(event));
  return <MemoChip {...other} onDelete={onDelete && handleDelete} onFocus={handleFocus} />;
}

/** Text beside the input would crash React once a browser has translated it. */
const inElement = (node: React.ReactNode, key?: number) =>
  node && typeof node !== 'object' ? <span key={key}>{node}</span> : node;

type ChipsOwner = OwnerState & ManyValuesProps<unknown>;

/** One chip, through its slot. */
export function renderChip(
  { items, displayOf, knownOptionOf, placeOf }: Selection,
  index: number,
  itemProps: object,
  fieldState: ChipsOwner,
): React.ReactNode {
  const { slots, slotProps, size, showValueIcons } = fieldState;
  const Slot: React.ElementType = slots?.chip ?? DefaultChip;
  const isAsked = slots?.chip || slotProps?.chip || showValueIcons;
  const option = isAsked ? knownOptionOf(items[index]) : undefined;
  const ownerState = isAsked ? { ...fieldState, option, index: placeOf(index) } : fieldState;
  const added = resolveSlotProps(slotProps?.chip, ownerState);
  // A chip cannot have both.
  const icon = added?.avatar ? undefined : renderValueIcon(fieldState, option);
  const { key, ...props } = mergeProps(
    { label: displayOf(items[index]), size },
    { icon },
    itemProps,
    added,
  );
  return <Slot key={index} {...props} {...(slots?.chip && { ownerState })} />;
}

export interface Tags {
  selection: Selection;
  /** Whether the item of an index may be removed. */
  isRemovable: (index: number) => boolean;
  /** The most chips to render. */
  limit: number;
  /** A click between the chips, which MUI takes only from its own element. */
  onBlankClick: React.MouseEventHandler;
  renderCount: (count: number, className: string) => React.ReactNode;
}

/** Renders the value beside the input: a limited number of chips, and a count of the rest. */
export function renderTags(
  { selection, isRemovable, limit, onBlankClick, renderCount }: Tags,
  getMuiItemProps: GetItemProps,
  ownerState: ChipsOwner,
): React.ReactNode {
  const { multiple, limitTags = -1, singleLine, focused } = ownerState;
  const { items } = selection;
  const renderValue = ownerState.renderValue === 'chip' ? undefined : ownerState.renderValue;
  if (renderValue && !multiple) {
    return inElement(renderValue(selection.value, getMuiItemProps, ownerState));
  }

  const getItemProps: GetItemProps = (item) => {
    // MUI leaves out `onDelete` for a read-only field, whatever its types say.
    const { onDelete, ...props } = getMuiItemProps(item);
    return (isRemovable(item.index) ? { ...props, onDelete } : props) as ReturnType<GetItemProps>;
  };

  const custom = renderValue?.(items, getItemProps, ownerState);
  const isWhole = renderValue && !Array.isArray(custom);
  if (isWhole && !custom) {
    return custom;
  }
  const rendered = (isWhole ? [custom] : custom) as React.ReactNode[] | undefined;
  const total = (rendered ?? items).length;
  // In use, the last ones stay: they are what Backspace removes.
  const keepsFirst = !focused && (limitTags > -1 || Boolean(singleLine));
  const most = Math.min(total, limit, keepsFirst && limitTags > -1 ? limitTags : Infinity);
  const count = isWhole ? 1 : Math.max(0, most);

  const chips = Array.from({ length: count }, (_, offset) => {
    const index = (keepsFirst ? 0 : total - count) + offset;
    return rendered
      ? inElement(rendered[index], index)
      : renderChip(selection, index, getItemProps({ index }), ownerState);
  });
  const content = isWhole ? chips[0] : chips;

  function withCount(parts: React.ReactNode, shown: number) {
    const rest = total - Math.min(shown, count);
    const counter = rest > 0 ? [renderCount(rest, getMuiItemProps({ index: 0 }).className)] : [];
    return (keepsFirst ? [parts, counter] : [counter, parts]).flat();
  }

  if (singleLine) {
    return <ChipLine {...{ keepsFirst, withCount }}>{content}</ChipLine>;
  }
  // Here the list must stay usable however much is selected. Elsewhere the DOM is MUI's.
  if (multiple && (ownerState.inline || ownerState.showSelectAll || ownerState.selectableGroups)) {
    const label = ownerState.localeText.valueCount(items.length);
    return withCount(
      <ChipArea key="chips" total={items.length} onBlankClick={onBlankClick} label={label}>
        {content}
      </ChipArea>,
      count,
    );
  }
  return isWhole ? content : withCount(chips, count);
}
