'use client';
import * as React from 'react';
import { readSearchTexts } from '../../options/mapping.js';
import { findMatches } from '../../search/findMatches.js';
import { FIELD_BREAK } from '../../search/fold.js';
import { rankText } from '../../search/rank.js';
import { NO_MATCH } from '../../search/ranks.js';
import { normalizeFields } from '../../search/normalize.js';
import { NONE } from '../../utils/arrays.js';
import type { ListStatus } from '../contracts.js';
import type { Reads } from '../field.js';
import { useSearchIndex } from './useSearchIndex.js';

export interface Matches {
  /** The list that was searched, or the one that `filterOptions` returned. */
  options: readonly unknown[];
  /** The positions in it that match, best first; `undefined` for all of them. */
  positions: Int32Array | undefined;
  /** With `typoTolerance`, the positions that match only if a typo is allowed. */
  near?: Int32Array;
  /** The options that equal the query once folded, if the built-in search ran. */
  exact?: () => unknown[];
  /** Tests one option against the query, for an option that is not in the index. */
  finds: (option: unknown) => boolean;
  /** Set while only some of the options have been searched. It searches the rest at once. */
  finish?: () => void;
}

type Inputs = Reads<
  'state' | 'mapping' | 'source' | 'options' | 'selection' | 'query' | 'isListing'
>;

function withoutEmpty(options: readonly unknown[]) {
  const hasEmpty = options.includes(null) || options.includes(undefined);
  return hasEmpty ? options.filter((option) => option != null) : options;
}

/** Searches the options. Nothing is read until the field is in use. */
export function useMatches(inputs: Inputs): Matches {
  const { props, state, mapping, selection, query, isListing } = inputs;
  const { unlisted } = inputs.options;
  const { filterOptions, filterSelectedOptions, searchKeys, disableRanking } = props;
  const { inUse } = state;
  const options = React.useMemo(
    () => (inUse ? withoutEmpty(props.options) : NONE),
    [inUse, props.options],
  );

  const read = React.useCallback(
    (option: unknown) =>
      searchKeys
        ? [mapping.getLabel(option), ...readSearchTexts(searchKeys, option)].join(FIELD_BREAK)
        : mapping.getLabel(option),
    [mapping, searchKeys],
  );
  const isFiltered = inputs.source.isFiltered;
  const isIndexed = inUse && !filterOptions && !isFiltered;
  const isNeeded = isListing && isIndexed && query.text !== '';
  const { handle, isPartial, finish } = useSearchIndex(
    { options, read },
    { enabled: isIndexed, isFocused: state.focused, isNeeded },
  );

  const index = isNeeded ? handle?.get() : undefined;
  const found = React.useMemo(
    () => index && findMatches(index, query, disableRanking),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a complete index finds more
    [index, isPartial, query, disableRanking],
  );

  const finds = React.useCallback(
    (option: unknown) =>
      !query.problem && rankText(normalizeFields(read(option)), query.parsed) !== NO_MATCH,
    [read, query],
  );

  const hidden = filterOptions && filterSelectedOptions ? selection.indexOf : undefined;

  const matches = React.useMemo<Omit<Matches, 'finds'>>(() => {
    if (isListing && filterOptions) {
      // Always a new array, as in MUI: recipes sort it and push to it.
      const offered = options.filter((option) => !hidden || hidden(option) === -1);
      const filtered = filterOptions(offered, {
        inputValue: query.raw,
        getOptionLabel: mapping.getLabel,
      });
      return { options: withoutEmpty(filtered), positions: undefined };
    }
    if (isListing && isFiltered && unlisted.size > 0) {
      // The source has not seen these options, so they are matched here.
      const isShown = (option: unknown) => !unlisted.has(option) || finds(option);
      return { options: options.filter(isShown), positions: undefined };
    }
    if (!found) {
      return { options, positions: isNeeded ? new Int32Array() : undefined };
    }
    const { exact } = found;
    return { ...found, options, exact: exact && (() => Array.from(exact, (at) => options[at])) };
  }, [
    isListing,
    isFiltered,
    isNeeded,
    found,
    filterOptions,
    hidden,
    options,
    unlisted,
    query,
    mapping,
    finds,
  ]);

  return { ...matches, finds, finish: isPartial ? finish : undefined };
}

/** While the index is being built, the list has the status of one that waits for a server. */
export const withSearchStatus = (status: ListStatus, { finish }: Matches): ListStatus =>
  finish ? { ...status, isLoading: true, isAnswered: false, isStale: true } : status;
