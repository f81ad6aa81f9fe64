import * as React from 'react';
import { autocompleteClasses } from '@mui/material/Autocomplete';
import { styled } from '@mui/material/styles';
import { unstable_memoTheme as memoTheme } from '@mui/material/utils';
import { read, readSearchTexts } from '../options/mapping.js';
import { findMatchRanges, mergeRanges, type Range } from '../search/matchRanges.js';
import type { ParsedQuery } from '../search/query.js';
import type { MuiSlotOwnerState } from '../types/slots.js';
import {
  autocompleteFieldClasses as classes,
  classOf,
  joinClasses,
  THEME_NAME,
} from './classes.js';
import { renderCheckIcon } from './CheckIcon.js';
import { markRanges } from './HighlightedText.js';
import { renderSlot, type OwnerState } from './renderSlot.js';

export type RowProps = React.HTMLAttributes<HTMLLIElement> & {
  key: string;
  'data-option-index': number;
};

const PARTS = ['optionIcon', 'optionLabel', 'optionDescription'] as const;

// The parts are styled from here, so that a row costs one styled component and not four.
const OptionRoot = styled('li', {
  name: THEME_NAME,
  slot: 'Option',
  overridesResolver: (_, styles) => [
    ...PARTS.map((part) => ({ [`& .${classes[part]}`]: styles[part] })),
    // As specific as MUI's rule for rows, which it would otherwise lose to.
    { '&&': styles.option },
  ],
})<{ ownerState: OwnerState }>(
  memoTheme(({ theme }) => ({
    [`& .${classes.optionIcon}`]: { display: 'inline-flex', flexShrink: 0, marginInlineEnd: 12 },
    '& > div': { minWidth: 0, overflowWrap: 'anywhere' },
    [`& .${classes.optionDescription}`]: {
      ...theme.typography.body2,
      color: (theme.vars ?? theme).palette.text.secondary,
    },
    variants: [
      {
        props: ({ ownerState }: { ownerState: OwnerState }) =>
          typeof ownerState.rowHeight === 'number',
        style: {
          [`& .${classes.optionLabel}, & .${classes.optionDescription}`]: {
            overflow: 'hidden',
            textOverflow: 'ellipsis',
            whiteSpace: 'nowrap',
          },
        },
      },
    ],
  })),
);

/** A description is marked only where it shows a text that was searched. */
function findDescriptionRanges(description: string, searched: string[], query: ParsedQuery) {
  const ranges = searched.flatMap((text) => {
    const at = description.indexOf(text);
    const found = at === -1 ? [] : findMatchRanges(text, query);
    return found.map(([start, end]): Range => [at + start, at + end]);
  });
  return mergeRanges(ranges);
}

/** Renders one row. `query` is what to mark in it, if anything. */
export function renderOption(
  rowProps: RowProps,
  option: unknown,
  ownerState: OwnerState,
  query: ParsedQuery | undefined,
): React.ReactNode {
  const state = {
    index: rowProps['data-option-index'],
    selected: rowProps['aria-selected'] === true,
  };
  if (ownerState.renderOption) {
    return ownerState.renderOption(
      {
        ...rowProps,
        className: joinClasses(autocompleteClasses.option, classOf(ownerState, 'option')),
      },
      option,
      { ...state, inputValue: ownerState.inputValue },
      ownerState as MuiSlotOwnerState<unknown>,
    );
  }

  const text = ownerState.getOptionLabel(option);
  const icon = read(ownerState.getOptionIcon, option) as React.ReactNode;
  let description = read(ownerState.getOptionDescription, option) as React.ReactNode;
  const hasDescription = Boolean(description) || description === 0;
  if (query && typeof description === 'string') {
    const searched = readSearchTexts(ownerState.searchKeys, option);
    description = markRanges(
      description,
      findDescriptionRanges(description, searched, query),
      ownerState,
    );
  }
  const label = (
    <div className={classOf(ownerState, 'optionLabel')}>
      {query ? markRanges(text, findMatchRanges(text, query), ownerState) : text}
    </div>
  );

  const optionState = { ...ownerState, ...state, option };
  return renderSlot('option', OptionRoot, optionState, {
    ...rowProps,
    className: autocompleteClasses.option,
    children: (
      <React.Fragment>
        {ownerState.showCheckboxes && renderCheckIcon(state.selected, ownerState)}
        {icon ? (
          <span className={classOf(ownerState, 'optionIcon')} aria-hidden>
            {icon}
          </span>
        ) : null}
        {hasDescription ? (
          <div>
            {label}
            <div className={classOf(ownerState, 'optionDescription')}>{description}</div>
          </div>
        ) : (
          label
        )}
      </React.Fragment>
    ),
  });
}
