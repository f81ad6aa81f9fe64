import type * as React from 'react';
import type { AutocompleteHighlightChangeReason } from '@mui/material/useAutocomplete';
import type { Section } from '../options/rows.js';
import type { Toggle } from '../slots/CheckIcon.js';
import type { ListOwner } from './props.js';

export type RowProps = React.HTMLAttributes<HTMLLIElement> & {
  key: string;
  'data-option-index': number;
};

/** All that the listbox knows of its rows. It deals in indexes, never in options. */
export interface List {
  count: number;
  sections: Section[];
  /** `aria-setsize` of the rows. */
  setSize: number;
  /** A new query starts the list afresh: at the top, with no active row carried over. */
  query: string;
  /** The items of the value. It changes identity only when they change. */
  selection: readonly unknown[];
  /** Whether the rows are left over from an earlier query. None is then active by itself. */
  isStale: boolean;
  /** Whether a list was just pasted, or a delimiter typed. No row is then active. */
  followsList: boolean;
  isBusy: boolean;
  virtualize: boolean;
  autoHighlight: boolean;
  /** Whether the arrow keys go from one end to the other. */
  wraps: boolean;
  keyAt: (index: number) => unknown;
  labelAt: (index: number) => string;
  isDisabled: (index: number) => boolean;
  isSelected: (index: number) => boolean;
  /** The row to open at, or -1. */
  findSelected: () => number;
  /** The first row that is not there only because it is pinned. */
  findFirstMatch: () => number;
  /** The row for `autoHighlight`, or -1. */
  findAutoRow: () => number;
  tooltipAt?: (index: number) => React.ReactNode;
  /** The index of the `Add "…"` row, if there is one. */
  addRow?: number;
  /** Makes the headings toggle their groups. */
  toggleOf?: (section: Section) => Toggle;
  /** The end of the list has come close. */
  onNearEnd?: () => void;
  /** Whether the app renders the rows, or the groups. It may then leave rows out. */
  hasCustomRows: boolean;
  hasCustomGroups?: boolean;
  /** Whether the rows hold nothing but text. */
  hasPlainRows: boolean;
  renderRow(index: number, props: RowProps, ownerState: ListOwner): React.ReactNode;
  /** Renders a named section around its rows. */
  renderGroup?(
    section: Section,
    key: number,
    rows: React.ReactNode[],
    ownerState: ListOwner,
    toggle: Toggle | undefined,
  ): React.ReactNode;
  onPick: (event: React.SyntheticEvent, index: number) => void;
  /** The user moved the active row. */
  onHighlight: (
    event: React.SyntheticEvent,
    index: number,
    reason: AutocompleteHighlightChangeReason,
  ) => void;
}

const REACH = 2000;

/** Finds the row that was at `index` in an earlier list, or -1. Rows rarely move far. */
export function findMovedRow(list: List, key: unknown, index: number, oldCount: number): number {
  const reach = REACH + Math.abs(list.count - oldCount);
  const matches = (at: number) => at >= 0 && at < list.count && Object.is(list.keyAt(at), key);
  for (let distance = 0; distance <= reach; distance += 1) {
    if (matches(index + distance)) {
      return index + distance;
    }
    if (matches(index - distance)) {
      return index - distance;
    }
  }
  return -1;
}
