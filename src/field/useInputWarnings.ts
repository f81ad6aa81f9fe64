'use client';
import * as React from 'react';
import { checkOptions, type Warn } from '../options/checkOptions.js';
import { SMALL_LIST } from '../options/projection.js';
import { runInSlices } from '../utils/task.js';
import { warnInDevelopment } from '../utils/warn.js';
import type { Reads } from './field.js';
import type { GivenProps } from './fieldProps.js';
import { useStableProjection } from './useStableProjection.js';

function useWarnings(
  { options, rowHeight }: GivenProps,
  { props, mapping, state }: Reads<'mapping' | 'state'>,
): void {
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
      warn('options', '`options` is not an array, so it counts as empty. Pass the array itself.');
    }
    if (multiple && value != null && !Array.isArray(value)) {
      warn('value', 'With `multiple`, `value` must be an array. Use `[]` for no selection.');
    }
    if (
      rowHeight !== undefined &&
      rowHeight !== 'auto' &&
      !(typeof rowHeight === 'number' && rowHeight > 0)
    ) {
      warn('rowHeight', "`rowHeight` is ignored. Pass a positive number of pixels, or 'auto'.");
    }
  }, [options, multiple, value, rowHeight, warn]);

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
}

/** In development, names each kind of bad input once. A large list is checked on first use. */
export const useInputWarnings: typeof useWarnings =
  process.env.NODE_ENV === 'production' ? () => {} : useWarnings;
