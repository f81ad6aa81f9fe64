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
type MuiItemProps = ReturnType<GetItemProps> & { onFocus?: Handler };

const MemoChip = React.memo(Chip);

/** MUI makes a new `onDelete` on every keystroke. A stable one lets the chip skip those renders. */
function DefaultChip({ onDelete, ...other }: { onDelete?: Handler }) {
  const handleDelete = useEventCallback<Handler>((event) => onDelete?.(event));
  return <MemoChip {...other} onDelete={onDelete && handleDelete} />;
}

/** Wraps bare text in a span: React crashes on a text node that a browser's translation replaced. */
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
  const needsOption = slots?.chip || slotProps?.chip || showValueIcons;
  const option = needsOption ? knownOptionOf(items[index]) : undefined;
  const ownerState = needsOption ? { ...fieldState, option, index: placeOf(index) } : fieldState;
  const added = resolveSlotProps(slotProps?.chip, ownerState);
  // A chip cannot have both an avatar and an icon.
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
  /** For a click between the chips, in an area that scrolls. */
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
    // MUI leaves out `onDelete` for a read-only field, whatever its types say. With its `onFocus`,
    // it would remember the chip after the user has left, and later take the focus back.
    const { onDelete, onFocus: _, ...props } = getMuiItemProps(item) as MuiItemProps;
    return (isRemovable(item.index) ? { ...props, onDelete } : props) as ReturnType<GetItemProps>;
  };

  const custom = renderValue?.(items, getItemProps, ownerState);
  const isOneNode = renderValue && !Array.isArray(custom);
  if (isOneNode && !custom) {
    return custom;
  }
  const rendered = (isOneNode ? [custom] : custom) as React.ReactNode[] | undefined;
  const total = (rendered ?? items).length;
  // A focused field shows the last chips, since Backspace removes those.
  const keepsFirst = !focused && (limitTags > -1 || Boolean(singleLine));
  const most = Math.min(total, limit, keepsFirst && limitTags > -1 ? limitTags : Infinity);
  const count = isOneNode ? 1 : Math.max(0, most);

  const chips = Array.from({ length: count }, (_, offset) => {
    const index = (keepsFirst ? 0 : total - count) + offset;
    return rendered
      ? inElement(rendered[index], index)
      : renderChip(selection, index, getItemProps({ index }), ownerState);
  });
  const content = isOneNode ? chips[0] : chips;

  function withCount(parts: React.ReactNode, shown: number) {
    const rest = total - Math.min(shown, count);
    const counter = rest > 0 ? [renderCount(rest, getMuiItemProps({ index: 0 }).className)] : [];
    return (keepsFirst ? [parts, counter] : [counter, parts]).flat();
  }

  if (singleLine) {
    return <ChipLine {...{ keepsFirst, withCount }}>{content}</ChipLine>;
  }
  // These can select so much that the chips would push the list off screen. Others keep MUI's DOM.
  if (multiple && (ownerState.inline || ownerState.showSelectAll || ownerState.selectableGroups)) {
    const label = ownerState.localeText.valueCount(items.length);
    return withCount(
      <ChipArea key="chips" total={items.length} onBlankClick={onBlankClick} label={label}>
        {content}
      </ChipArea>,
      count,
    );
  }
  return isOneNode ? content : withCount(chips, count);
}
