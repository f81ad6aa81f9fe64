'use client';
import * as React from 'react';
import { read, type Mapping } from '../../options/mapping.js';
import { createMatcher, locateValues } from '../../options/matcher.js';
import type { FieldProps } from '../../types/props.js';
import { NONE } from '../../utils/arrays.js';
import { describeContent } from '../../utils/describeContent.js';
import { useStableSource } from './useStableSource.js';

export type FieldOptions = ReturnType<typeof useOptions>;

/** Pages may overlap. An option keeps its first place and its latest data. */
function mergeByKey(options: readonly unknown[], mapping: Mapping): readonly unknown[] {
  const byKey = new Map(
    options.map((option) => [option == null ? option : mapping.getKey(option), option]),
  );
  return byKey.size === options.length ? options : [...byKey.values()];
}

/** The app's options, followed by those that the user created and the app has yet to list. */
export function useOptions(props: FieldProps, mapping: Mapping) {
  const isPaged = props.onLoadMore !== undefined;
  const given = React.useMemo(
    () => (isPaged ? mergeByKey(props.options, mapping) : props.options),
    [isPaged, props.options, mapping],
  );

  const sourceId = describeContent(props.sourceKey);
  const [stored, setStored] = React.useState({ sourceId, created: NONE as readonly unknown[] });
  const created = stored.sourceId === sourceId ? stored.created : NONE;

  const source = useStableSource({ options: given, read: mapping.identify }, created.length > 0);
  const unlisted = React.useMemo(() => {
    if (created.length === 0) {
      return NONE;
    }
    const indexOf = createMatcher(mapping, created.map(mapping.getValue));
    const positions = locateValues(given, created.length, indexOf);
    // Of options that were created twice, the matcher knows the last.
    return created.filter((option, index) => positions[index] === -1 && indexOf(option) === index);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `source` stands for the options and the mapping
  }, [source, created]);

  // Once the app's whole list has an option, it is the app's to remove again.
  if (props.filterMode !== 'server' && unlisted.length < created.length) {
    setStored({ sourceId, created: unlisted });
  }

  return {
    all: React.useMemo(
      () => (unlisted.length > 0 ? given.concat(unlisted) : given),
      [given, unlisted],
    ),
    /** `sourceKey` as a string, which compares by value. */
    sourceId,
    isDisabled: (option: unknown) => Boolean(read(props.getOptionDisabled, option)),
    /** The created options that the app does not list. They stand last in `all`. */
    created: React.useMemo(() => new Set(unlisted), [unlisted]),
    addCreated: (options: unknown[]) => setStored({ sourceId, created: created.concat(options) }),
  };
}
