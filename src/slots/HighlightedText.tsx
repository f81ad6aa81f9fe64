'use client';
import * as React from 'react';
import { styled } from '@mui/material/styles';
import parse from 'autosuggest-highlight/parse/index.js';
import { memoTheme, type ThemedStyles } from '../mui/memoTheme.js';
import type { MatchMode } from '../options/accessors.js';
import { findMatchRanges, type Range } from '../search/matchRanges.js';
import { parseQuery } from '../search/query.js';
import { classOf, THEME_NAME } from './classes.js';
import type { SlotOwner } from './renderSlot.js';
import { FORCED_COLORS } from './sharedStyles.js';

export const matchStyles: ThemedStyles = (_, theme) => ({
  // Older versions of jsdom take a `mark` for a block, and put spaces around it in the row's name.
  display: 'inline',
  backgroundColor: 'transparent',
  color: 'inherit',
  fontWeight: theme.typography.fontWeightBold,
  // Left to the browser, it would be black text with no background.
  [FORCED_COLORS]: { backgroundColor: 'Mark', color: 'MarkText' },
});

const Match = styled('mark', { name: THEME_NAME, slot: 'Match' })<{ ownerState: object }>(
  memoTheme(matchStyles),
);

interface SearchOwner extends SlotOwner {
  query?: string;
  matchMode?: MatchMode;
  typoTolerance?: boolean;
}

/** The `ownerState` of the field whose popup is being rendered. */
export const PopupFieldContext = React.createContext<SearchOwner>({});

/**
 * Renders a text with its marks. A browser's translation replaces text nodes, which React then
 * cannot update unless they are an only child. So the element's key changes with its marks.
 * A plain `mark` is styled by the popup around it.
 */
export function renderMarked(
  Tag: 'div' | 'span',
  className: string | undefined,
  text: string,
  ranges: Range[],
  ownerState: SearchOwner,
  Mark: React.ElementType = 'mark',
): React.JSX.Element {
  const props = { className: classOf(ownerState, 'match'), ...(Mark !== 'mark' && { ownerState }) };
  const parts = parse(text, ranges).map((part, index) =>
    part.highlight ? (
      <Mark key={index} {...props}>
        {part.text}
      </Mark>
    ) : (
      part.text
    ),
  );
  const isMarked = ranges.length > 0;
  return (
    <Tag key={isMarked ? `${className} ${ranges} ${text}` : undefined} className={className}>
      {isMarked ? parts : text}
    </Tag>
  );
}

export interface HighlightedTextProps {
  /** The text to show. */
  text: string;
  /**
   * The query whose matches are marked.
   * @default the field's query, inside a field's popup
   */
  query?: string | undefined;
  /**
   * Where a word of the query may match.
   * @default the field's, inside a field's popup; else 'contains'
   */
  matchMode?: MatchMode | undefined;
}

/** Marks the parts of a text that a query matches, as the default rows do. */
export function HighlightedText(props: HighlightedTextProps): React.JSX.Element {
  const field = React.useContext(PopupFieldContext);
  const { query = field.query ?? '', matchMode = field.matchMode ?? 'contains' } = props;
  const text = String(props.text ?? '');
  const find = (allowsTypos?: boolean) =>
    findMatchRanges(text, parseQuery(query, matchMode, allowsTypos));
  const exact = find();
  const ranges = exact.length > 0 ? exact : find(field.typoTolerance);
  // One element, so that a flex row does not swallow the spaces between the parts.
  return renderMarked('span', undefined, text, ranges, field, Match);
}
