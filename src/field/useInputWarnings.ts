'use client';
import * as React from 'react';
import { checkOptions, explainNonArray, type Warn } from '../options/checkOptions.js';
import { SMALL_LIST } from '../options/projection.js';
import { runInSlices } from '../utils/task.js';
import { warnInDevelopment } from '../utils/warn.js';
import type { Reads } from './field.js';
import type { GivenProps } from './fieldProps.js';
import { useStableProjection } from './useStableProjection.js';
import { checkValue } from './value/checkValue.js';

function useWarnings(
  { options, rowHeight }: GivenProps,
  field: Reads<'mapping' | 'state' | 'source' | 'selection'>,
): void {
  const { props, mapping, state, source, selection } = field;
  const warned = React.useRef(new Set<string>()).current;
  const warn = React.useCallback<Warn>(
    (kind, message) => {
      if (!warned.has(kind)) {
        warned.add(kind);
        warnInDevelopment(message);
      }
    },
    [warned],
  );

  const { options: list, multiple } = props;
  const value = props.value ?? props.defaultValue;
  React.useEffect(() => {
    if (options != null && !Array.isArray(options)) {
      warn(
        'options',
        `\`options\` is not an array, so it counts as empty. ${explainNonArray(options)}`,
      );
    }
    if (multiple && value != null && !Array.isArray(value)) {
      warn('value', 'With `multiple`, `value` must be an array. Use `[]` for no selection.');
    }
    if (multiple && Array.isArray(value) && (value.includes(null) || value.includes(undefined))) {
      warn(
        'emptyItem',
        '`value` holds `null` or `undefined`, which is left out. Filter such items out of `value`.',
      );
    }
    if (
      rowHeight !== undefined &&
      rowHeight !== 'auto' &&
      !(typeof rowHeight === 'number' && rowHeight > 0)
    ) {
      warn('rowHeight', "`rowHeight` is ignored. Pass a positive number of pixels, or 'auto'.");
    }
  }, [options, multiple, value, rowHeight, warn]);

  // `''` may be the id of an option that has yet to come.
  const knowsIds =
    source.resolvesIds && mapping.usesIds
      ? selection.resolving.length === 0
      : list.length > 0 && !source.isFiltered;
  const hasStrayText =
    (multiple ? Array.isArray(value) && value.includes('') : value === '' && !props.freeSolo) &&
    knowsIds &&
    !(selection.wholeItems.includes('') && selection.optionOf('') !== undefined);
  React.useEffect(() => {
    if (hasStrayText) {
      warn(
        'emptyText',
        "`value` has `''`, which is no option's id. For no selection, use `null`, or `[]` with `multiple`.",
      );
    }
  }, [hasStrayText, warn]);

  const isSmall = list.length <= SMALL_LIST;
  const projection = useStableProjection(
    { options: list, read: mapping.identify, mapping },
    isSmall || state.inUse,
  );
  React.useEffect(() => {
    if (!projection) {
      return undefined;
    }
    const task = checkOptions(projection.options, projection.mapping, warn);
    return isSmall ? task.finish() : runInSlices(task);
  }, [projection, isSmall, warn]);
  React.useEffect(() => {
    if (!projection) {
      return undefined;
    }
    const task = checkValue(field, warn);
    return isSmall ? task.finish() : runInSlices(task);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- not for each inline accessor or equal value
  }, [projection, selection.stableItems, isSmall, warn]);
}

/** In development, names each kind of bad input once. A large list is checked on first use. */
export const useInputWarnings: typeof useWarnings =
  process.env.NODE_ENV === 'production' ? () => {} : useWarnings;
