'use client';
import * as React from 'react';
import Chip from '@mui/material/Chip';
import { useEventCallback } from '@mui/material/utils';
import type { OwnerState } from '../../field/ownerState.js';
import type { GetItemProps } from '../../mui/types.js';
import { classOf, joinClasses } from '../../slots/classes.js';
import { mergeProps, resolveSlotProps } from '../../slots/mergeProps.js';
import { ChipArea } from './ChipArea.js';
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

export interface Tags {
  value: unknown;
  items: readonly unknown[];
  labelOf: (item: unknown) => React.ReactNode;
  isFixed: (item: unknown) => boolean;
  onBlankClick: React.MouseEventHandler;
}

/** Renders the value beside the input: a limited number of chips, and a count of the rest. */
export function renderTags(
  { value, items, labelOf, isFixed, onBlankClick }: Tags,
  getMuiItemProps: GetItemProps,
  ownerState: OwnerState & ManyValuesProps<unknown>,
): React.ReactNode {
  const { multiple, maxVisibleTags = 50, limitTags = -1, slots, slotProps } = ownerState;
  const renderValue = ownerState.renderValue === 'chip' ? undefined : ownerState.renderValue;
  if (renderValue && !multiple) {
    return inElement(renderValue(value, getMuiItemProps, ownerState));
  }

  const getItemProps: GetItemProps = (item) => {
    // MUI leaves out `onDelete` for a read-only field, whatever its types say.
    const { onDelete, ...props } = getMuiItemProps(item);
    const stays = multiple ? isFixed(items[item.index]) : ownerState.disableClearable;
    return (
      !stays && !ownerState.readOnly ? { ...props, onDelete } : props
    ) as ReturnType<GetItemProps>;
  };

  // Here the list must stay usable however much is selected. Elsewhere the DOM is MUI's.
  const { inline, showSelectAll, selectableGroups, localeText } = ownerState;
  const hasArea = multiple && (inline || showSelectAll || selectableGroups);
  const inArea = (content: React.ReactNode) => (
    <ChipArea
      key="chips"
      total={items.length}
      onBlankClick={onBlankClick}
      label={localeText.valueCount(items.length)}
    >
      {content}
    </ChipArea>
  );

  const custom = renderValue?.(items, getItemProps, ownerState);
  if (renderValue && !Array.isArray(custom)) {
    return hasArea && custom ? inArea(inElement(custom)) : inElement(custom);
  }
  const rendered = custom as React.ReactNode[] | undefined;
  const total = (rendered ?? items).length;

  // `limitTags` keeps the first ones. Otherwise the last ones stay: they are what Backspace removes.
  const isCollapsed = limitTags > -1 && !ownerState.focused;
  const count = Math.max(0, Math.min(total, maxVisibleTags, isCollapsed ? limitTags : Infinity));
  const first = isCollapsed ? 0 : total - count;

  const Slot: React.ElementType = slots?.chip ?? DefaultChip;
  const added = resolveSlotProps(slotProps?.chip, ownerState);
  const chips = Array.from({ length: count }, (_, offset) => {
    const index = first + offset;
    if (rendered) {
      return inElement(rendered[index], index);
    }
    const { key, ...itemProps } = getItemProps({ index });
    const own = { label: labelOf(items[index]), size: ownerState.size, ...itemProps };
    return (
      <Slot key={index} {...mergeProps(own, added)} {...(Slot !== DefaultChip && { ownerState })} />
    );
  });

  const tags = hasArea ? [inArea(chips)] : chips;
  if (count < total) {
    const className = joinClasses(
      getMuiItemProps({ index: 0 }).className,
      classOf(ownerState, 'tagCount'),
    );
    const text = (ownerState.getLimitTagsText ?? localeText.moreTags)(total - count);
    tags.splice(
      isCollapsed ? tags.length : 0,
      0,
      <span key="rest" className={className}>
        {text}
      </span>,
    );
  }

  return tags;
}
