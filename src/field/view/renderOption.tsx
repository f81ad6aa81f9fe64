import * as React from 'react';
import { autocompleteClasses } from '@mui/material/Autocomplete';
import { styled } from '@mui/material/styles';
import type { RowProps } from '../../list/list.js';
import { read, readSearchTexts } from '../../options/mapping.js';
import { findMatchRanges, mergeRanges, type Range } from '../../search/matchRanges.js';
import type { ParsedQuery } from '../../search/query.js';
import { classOf, joinClasses } from '../../slots/classes.js';
import { renderMarked } from '../../slots/HighlightedText.js';
import { renderSlot } from '../../slots/renderSlot.js';
import type { OwnerState } from '../ownerState.js';

/** Renders what shows, at the start of a default row, whether it is selected. */
export type RenderMark = (selected: boolean, ownerState: OwnerState) => React.ReactNode;

// Only for `sx` and `component`. The styles are the popup's.
const OptionRoot = styled('li')({});

/** A description is marked only where it shows a text that was searched. */
function findDescriptionRanges(description: string, searched: string[], query: ParsedQuery) {
  const ranges = searched.flatMap((text) => {
    const at = description.indexOf(text);
    const found = at === -1 ? [] : findMatchRanges(text, query);
    return found.map(([start, end]): Range => [at + start, at + end]);
  });
  return mergeRanges(ranges);
}

function renderDescription(
  description: React.ReactNode,
  option: unknown,
  ownerState: OwnerState,
  query: ParsedQuery | undefined,
) {
  const className = classOf(ownerState, 'optionDescription');
  if (!query || typeof description !== 'string') {
    return <div className={className}>{description}</div>;
  }
  const searched = readSearchTexts(ownerState.searchKeys, option);
  const ranges = findDescriptionRanges(description, searched, query);
  return renderMarked('div', className, description, ranges, ownerState);
}

function renderContent(
  option: unknown,
  selected: boolean,
  ownerState: OwnerState,
  query: ParsedQuery | undefined,
  renderMark: RenderMark | undefined,
) {
  const text = ownerState.getOptionLabel(option);
  const icon = read(ownerState.getOptionIcon, option) as React.ReactNode;
  const description = read(ownerState.getOptionDescription, option) as React.ReactNode;
  const hasDescription = Boolean(description) || description === 0;
  const ranges = query ? findMatchRanges(text, query) : [];
  const label = renderMarked('div', classOf(ownerState, 'optionLabel'), text, ranges, ownerState);

  return (
    <React.Fragment>
      {renderMark?.(selected, ownerState)}
      {icon ? (
        <span className={classOf(ownerState, 'optionIcon')} aria-hidden>
          {icon}
        </span>
      ) : null}
      {hasDescription ? (
        <div data-text>
          {label}
          {renderDescription(description, option, ownerState, query)}
        </div>
      ) : (
        label
      )}
    </React.Fragment>
  );
}

/** Renders one row. `query` is what to mark in it, if anything. */
export function renderOption(
  rowProps: RowProps,
  option: unknown,
  ownerState: OwnerState,
  query: ParsedQuery | undefined,
  renderMark: RenderMark | undefined,
): React.ReactNode {
  const state = {
    index: rowProps['data-option-index'],
    selected: rowProps['aria-selected'] === true,
  };
  const className = joinClasses(autocompleteClasses.option, classOf(ownerState, 'option'));
  if (ownerState.renderOption) {
    const muiState = { ...state, inputValue: ownerState.inputValue };
    return ownerState.renderOption({ ...rowProps, className }, option, muiState, ownerState);
  }

  const children = renderContent(option, state.selected, ownerState, query, renderMark);
  if (ownerState.slots?.option || ownerState.slotProps?.option) {
    const optionState = { ...ownerState, ...state, option };
    return renderSlot('option', OptionRoot, optionState, {
      ...rowProps,
      className: autocompleteClasses.option,
      children,
    });
  }
  const { key, ...other } = rowProps;
  return (
    <li key={key} {...other} className={className}>
      {children}
    </li>
  );
}
