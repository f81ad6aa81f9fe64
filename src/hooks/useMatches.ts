'use client';
import * as React from 'react';
import { readSearchTexts, type Mapping } from '../options/mapping.js';
import { FIELD_BREAK } from '../search/fold.js';
import { createSearchIndex } from '../search/searchIndex.js';
import type { FieldProps } from '../types/props.js';
import type { FieldState } from './useFieldState.js';
import type { Query } from './useQuery.js';
import type { Selection } from './useSelection.js';
import { useStableSource } from './useStableSource.js';
import { useWarmUp } from './useWarmUp.js';

export interface Matches {
  /** The list that was searched, or the one that `filterOptions` returned. */
  options: readonly unknown[];
  /** The positions in it that match, best first; `undefined` for all of them. */
  positions: Int32Array | undefined;
}

const NONE: readonly unknown[] = [];

function withoutEmpty(options: readonly unknown[]) {
  const hasEmpty = options.includes(null) || options.includes(undefined);
  return hasEmpty ? options.filter((option) => option != null) : options;
}

/** Searches the options. Nothing is read until the field is in use. */
export function useMatches(
  props: FieldProps,
  state: FieldState,
  mapping: Mapping,
  selection: Selection,
  query: Query,
): Matches {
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
  const isIndexed = inUse && !filterOptions;
  const source = useStableSource({ options, read }, isIndexed);
  const index = React.useMemo(
    () => source && createSearchIndex(source.options, source.read),
    [source],
  );
  useWarmUp(index?.pass, isIndexed);

  const isSearching = state.open && !query.problem;
  const hidden = filterOptions && filterSelectedOptions ? selection.indexOf : undefined;

  return React.useMemo(() => {
    if (isSearching && filterOptions) {
      // Always a new array, as in MUI: recipes sort it and push to it.
      const offered = options.filter((option) => !hidden || hidden(option) === -1);
      const filtered = filterOptions(offered, {
        inputValue: query.raw,
        getOptionLabel: mapping.getLabel,
      });
      return { options: withoutEmpty(filtered), positions: undefined };
    }
    const hits = isSearching && query.parsed.phrase ? index?.search(query.parsed) : undefined;
    return { options, positions: disableRanking ? hits?.inSourceOrder : hits?.ranked };
  }, [isSearching, filterOptions, hidden, options, query, mapping, index, disableRanking]);
}
