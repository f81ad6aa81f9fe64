'use client';
import * as React from 'react';
import type { OptionsSource } from '../../field/contracts.js';
import type { FieldProps } from '../../field/fieldProps.js';
import type { Mapping } from '../../options/mapping.js';
import { describeContent } from '../../utils/describeContent.js';
import { withReporting } from './loader/reportFailure.js';
import type { RemoteProps } from './props.js';

export function describeSource(props: RemoteProps<unknown, never>): OptionsSource {
  return {
    id: describeContent(props.sourceKey),
    isFiltered: props.filterMode === 'server',
    resolvesIds: props.resolveOptions !== undefined,
    followsQuery: props.onQueryChange !== undefined,
    find: props.findOptions && withReporting(props.findOptions),
  };
}

/** Pages may overlap. An option keeps its first place and its latest data. */
function mergeByKey(options: readonly unknown[], mapping: Mapping): readonly unknown[] {
  const byKey = new Map(
    options.map((option) => [option == null ? option : mapping.getFullKey(option), option]),
  );
  return byKey.size === options.length ? options : [...byKey.values()];
}

export function useMergedPages(
  { options, onLoadMore }: FieldProps & RemoteProps<unknown, never>,
  mapping: Mapping,
) {
  const isPaged = onLoadMore !== undefined;
  return React.useMemo(
    () => (isPaged ? mergeByKey(options, mapping) : options),
    [isPaged, options, mapping],
  );
}
