'use client';
import * as React from 'react';
import type { OptionsSource } from '../../field/contracts.js';
import { useStableProjection } from '../../field/useStableProjection.js';
import type { Mapping } from '../../options/mapping.js';
import { createMatcher, locateValues } from '../../options/matcher.js';
import { NONE } from '../../utils/arrays.js';

export type CreatedOptions = ReturnType<typeof useCreatedOptions>;

/** The app's options, followed by those that the user created and the app has yet to list. */
export function useCreatedOptions(
  given: readonly unknown[],
  mapping: Mapping,
  { id: sourceId, isFiltered }: OptionsSource,
) {
  const [stored, setStored] = React.useState({ sourceId, created: NONE as readonly unknown[] });
  const created = stored.sourceId === sourceId ? stored.created : NONE;

  const projection = useStableProjection(
    { options: given, read: mapping.identify },
    created.length > 0,
  );
  const unlisted = React.useMemo(() => {
    if (created.length === 0) {
      return NONE;
    }
    const indexOf = createMatcher(mapping, created.map(mapping.getValue), undefined, given);
    const positions = locateValues(given, created.length, indexOf);
    // Of options that were created twice, the matcher knows the last.
    return created.filter((option, index) => positions[index] === -1 && indexOf(option) === index);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `projection` stands for the options and the mapping
  }, [projection, created]);

  // Once the app's whole list has an option, it is the app's to remove again.
  if (!isFiltered && unlisted.length < created.length) {
    setStored({ sourceId, created: unlisted });
  }

  // By key, and also once the app lists them.
  const [everCreated] = React.useState(() => new Set<unknown>());

  return {
    all: React.useMemo(
      () => (unlisted.length > 0 ? given.concat(unlisted) : given),
      [given, unlisted],
    ),
    unlisted: React.useMemo(() => new Set(unlisted), [unlisted]),
    wasCreated: (option: unknown) =>
      everCreated.size > 0 && everCreated.has(mapping.getFullKey(option)),
    addCreated(options: unknown[]) {
      options.forEach((option) => everCreated.add(mapping.getFullKey(option)));
      setStored((last) => ({
        sourceId,
        created: (last.sourceId === sourceId ? last.created : NONE).concat(options),
      }));
    },
  };
}
