'use client';
import * as React from 'react';
import { readSearchTexts } from '../../options/mapping.js';
import { FIELD_BREAK } from '../../search/fold.js';
import { preferSameDashes } from '../../search/preferSameDashes.js';
import { NO_MATCH, rankText } from '../../search/rank.js';
import { createSearchIndex, foldFields } from '../../search/searchIndex.js';
import { NONE } from '../../utils/arrays.js';
import type { Reads } from '../field.js';
import { useIndex } from './useIndex.js';

export interface Matches {
  /** The list that was searched, or the one that `filterOptions` returned. */
  options: readonly unknown[];
  /** The positions in it that match, best first; `undefined` for all of them. */
  positions: Int32Array | undefined;
  /** The options that equal the query once folded, if the built-in search ran. */
  exact?: () => unknown[];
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
  const index = useIndex(
    createSearchIndex,
    { options, read },
    isIndexed,
    isIndexed && state.focused,
  );

  const hidden = filterOptions && filterSelectedOptions ? selection.indexOf : undefined;

  return React.useMemo(() => {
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
      const isShown = (option: unknown) =>
        !unlisted.has(option) || rankText(foldFields(read(option)), query.parsed) !== NO_MATCH;
      return { options: options.filter(isShown), positions: undefined };
    }
    const hits =
      isListing && isIndexed && query.parsed.phrase ? index?.search(query.parsed) : undefined;
    if (!hits) {
      return { options, positions: undefined };
    }
    const labelAt = (position: number) => mapping.getLabel(options[position]);
    return {
      options,
      positions: disableRanking ? hits.inSourceOrder : preferSameDashes(hits, query.text, labelAt),
      exact: () => Array.from(hits.ranked.subarray(0, hits.exactCount), (at) => options[at]),
    };
  }, [
    isListing,
    isFiltered,
    isIndexed,
    filterOptions,
    hidden,
    options,
    unlisted,
    query,
    mapping,
    read,
    index,
    disableRanking,
  ]);
}
