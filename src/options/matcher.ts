import { NONE } from '../utils/arrays.js';
import { isId, isObject, readOwn } from '../utils/guards.js';
import type { Mapping } from './mapping.js';

/** Returns the index of an option among the selected values, or -1. */
export type Matcher<Option = unknown> = (option: Option) => number;

/** A cheap test that rules out most keyless objects before their whole content is compared. */
function createContentProbe(objects: Record<string, unknown>[]) {
  const name = Object.keys(objects[0] ?? {}).find((key) => isId(readOwn(objects[0]!, key)));
  if (name === undefined || !objects.every((object) => isId(readOwn(object, name)))) {
    return () => true;
  }
  const seen = new Set(objects.map((object) => object[name]));
  return (option: Record<string, unknown>) => seen.has(readOwn(option, name));
}

const duplicatesByList = new WeakMap<readonly unknown[], unknown[]>();

/** The options that share an inferred key. Inferred keys do not depend on props, so fields share the result. */
function findDuplicates<Option>(
  options: readonly Option[],
  { getOwnKey }: Mapping<Option>,
): Option[] {
  if (!duplicatesByList.has(options)) {
    const keys = options.map(getOwnKey);
    const seen = new Set<unknown>();
    const repeated = new Set(keys.filter((key) => seen.has(key) || !seen.add(key)));
    repeated.delete(undefined);
    duplicatesByList.set(
      options,
      options.filter((_, position) => repeated.has(keys[position])),
    );
  }
  return duplicatesByList.get(options) as Option[];
}

function matchByKey<Option>(
  mapping: Mapping<Option>,
  values: readonly unknown[],
  options: readonly Option[],
): Matcher<Option> {
  const { getFullKey } = mapping;
  const plain = new Map<unknown, number>();
  const objects = new Map<unknown, number>();
  const exact = new Map<unknown, number>();
  values.forEach((value, index) => {
    if (isObject(value) && !mapping.usesIds) {
      objects.set(mapping.getKey(value as Option), index);
      exact.set(getFullKey(value as Option), index);
    } else {
      plain.set(value, index);
    }
  });
  const mayBeSelected = createContentProbe(values.filter(isObject));

  // A value with this option's key but another label is the option before a rename, unless another
  // option has that key and label, or `filterOptions` made this one up.
  let duplicates: Set<unknown> | undefined;
  function isRenamed(value: Option, option: Option) {
    duplicates ??= new Set(findDuplicates(options, mapping).map(getFullKey));
    return !duplicates.has(getFullKey(value)) && options.includes(option);
  }

  return (option) => {
    if (mapping.usesIds || !isObject(option)) {
      return plain.get(mapping.getValue(option)) ?? -1;
    }
    const key =
      mapping.getOwnKey(option) ?? (mayBeSelected(option) ? mapping.getKey(option) : undefined);
    const index = objects.get(key);
    return index === undefined
      ? -1
      : (exact.get(getFullKey(option)) ??
          (isRenamed(values[index] as Option, option) ? index : -1));
  };
}

export function createMatcher<Option>(
  mapping: Mapping<Option>,
  values: readonly unknown[],
  isEqual?: (option: Option, value: never) => boolean,
  options: readonly Option[] = NONE,
): Matcher<Option> {
  if (values.length === 0) {
    return () => -1;
  }
  if (isEqual) {
    return (option) => values.findIndex((value) => isEqual(option, value as never));
  }
  // Built on first use: an inline accessor makes a new matcher on every render.
  let match: Matcher<Option> | undefined;
  return (option) => (match ??= matchByKey(mapping, values, options))(option);
}

/** For each of `valueCount` values, its position in `options`, or -1. Stops once all are found. */
export function locateValues<Option>(
  options: readonly (Option | null | undefined)[],
  valueCount: number,
  indexOf: Matcher<Option>,
): Int32Array {
  const positions = new Int32Array(valueCount).fill(-1);
  let missing = valueCount;
  for (let position = 0; missing > 0 && position < options.length; position += 1) {
    const option = options[position];
    const index = option == null ? -1 : indexOf(option);
    if (positions[index] === -1) {
      positions[index] = position;
      missing -= 1;
    }
  }
  return positions;
}

/** Memoizes a test by position, so that repeated loops over many options run it once for each. */
export function rememberByPosition<Option>(
  options: readonly Option[],
  test: (option: Option) => boolean,
): (position: number) => boolean {
  // In blocks, since most lists ask about a few rows, and React keeps the memo of a closed one.
  const blocks: Int8Array[] = [];
  return (position) => {
    const answers = (blocks[position >> 10] ??= new Int8Array(1024));
    return (answers[position & 1023] ||= test(options[position]!) ? 1 : -1) === 1;
  };
}

// The ids of each array's options, as far as some field has read them. Another field may read other
// ids, so what is found here is only a guess.
const idColumns = new WeakMap<readonly unknown[], unknown[]>();

/** The likely position of an id, or -1. A page of many fields reads the options once, not once each. */
export function guessPosition<Option>(
  options: readonly (Option | null | undefined)[],
  readId: (option: Option) => unknown,
  id: unknown,
): number {
  const ids = idColumns.get(options) ?? [];
  idColumns.set(options, ids);
  let position = ids.indexOf(id);
  while (position === -1 && ids.length < options.length) {
    const option = options[ids.length];
    const next = option == null ? undefined : readId(option);
    position = next === id ? ids.length : -1;
    ids.push(next);
  }
  return position;
}

/** Whether a comparison works on strings. One written for objects finds them all equal, or throws. */
export function comparesTexts(isEqual: (option: unknown, value: unknown) => boolean): boolean {
  try {
    return isEqual('a', 'a') && !isEqual('a', 'b');
  } catch {
    return false;
  }
}
