import { isId, isObject, isText } from '../utils/guards.js';
import type { OptionId } from './accessors.js';
import { contentKey } from './contentKey.js';

type AnyAccessor<Option> = string | ((option: Option) => unknown);

interface Accessors<Option> {
  getOptionLabel?: AnyAccessor<Option>;
  getOptionKey?: AnyAccessor<Option>;
  getOptionValue?: AnyAccessor<Option>;
  isOptionEqualToValue?: (option: Option, value: never) => boolean;
}

export interface Mapping<Option = unknown> {
  /** Whether the value holds ids in place of options. */
  usesIds: boolean;
  /** Whether an accessor gives the keys, so that every option should have one. */
  hasKeyAccessor: boolean;
  /** What `getOptionLabel` or its default returns, which may not be text. */
  getRawLabel: (option: Option) => unknown;
  getLabel: (option: Option) => string;
  /** The key that the option carries, if any. */
  getOwnKey: (option: Option) => OptionId | undefined;
  /** Tells options apart: the option's own key, else its content. */
  getKey: (option: Option) => OptionId;
  /** As `getKey`, but a key that was only inferred counts together with the label. */
  getFullKey: (option: Option) => OptionId;
  /** What the value holds once the option is picked. */
  getValue: (option: Option) => unknown;
  /** What ties an option to an item of the value. Empty entries are allowed. */
  identify: (option: Option | null | undefined) => unknown;
  /** Tells the items of a value apart: ids, options and free text. */
  getValueKey: (value: unknown) => unknown;
}

/** Reads an accessor: a property name or a function. An absent one reads `undefined`. */
export function read<Option>(accessor: AnyAccessor<Option> | undefined, option: Option): unknown {
  if (typeof accessor === 'function') {
    return accessor(option);
  }
  return accessor !== undefined && isObject(option) ? option[accessor] : undefined;
}

/** The texts that `searchKeys` gives for an option. A key may hold a list, such as aliases. */
export function readSearchTexts<Option>(
  searchKeys: readonly AnyAccessor<Option>[] | undefined,
  option: Option,
): string[] {
  return (searchKeys ?? [])
    .flatMap((accessor) => read(accessor, option))
    .filter(isText)
    .map(String);
}

export function createMapping<Option>(props: Accessors<Option>): Mapping<Option> {
  const { getOptionLabel = 'label', getOptionValue, isOptionEqualToValue } = props;
  const keyAccessor = props.getOptionKey ?? getOptionValue;
  const usesIds = getOptionValue !== undefined;

  const readOrSelf = (accessor: AnyAccessor<Option>, option: Option) =>
    typeof accessor === 'string' && !isObject(option) ? option : read(accessor, option);

  const getRawLabel = (option: Option) => readOrSelf(getOptionLabel, option);

  function getOwnKey(option: Option) {
    let key: unknown = option;
    if (keyAccessor !== undefined) {
      key = readOrSelf(keyAccessor, option);
    } else if (isObject(option)) {
      // A custom comparison may tell apart objects that share an `id`.
      key = isOptionEqualToValue ? undefined : (option.id ?? option.value);
    }
    return isId(key) ? key : undefined;
  }

  const getKey = (option: Option) =>
    getOwnKey(option) ?? (isObject(option) ? contentKey(option) : String(option));

  function getLabel(option: Option) {
    const label = getRawLabel(option);
    return String(isId(label) ? label : (getOwnKey(option) ?? ''));
  }

  function getFullKey(option: Option) {
    const key = getKey(option);
    const isInferred = keyAccessor === undefined && isObject(option);
    return isInferred ? `${typeof key}:${key}\0${getLabel(option)}` : key;
  }

  const getValue = (option: Option) => (usesIds ? readOrSelf(getOptionValue, option) : option);

  return {
    usesIds,
    hasKeyAccessor: keyAccessor !== undefined,
    getRawLabel,
    getOwnKey,
    getKey,
    getFullKey,
    getLabel,
    getValue,
    identify: (option) => (option == null ? option : usesIds ? getValue(option) : getKey(option)),
    getValueKey(value) {
      if (!isObject(value)) {
        return value;
      }
      // The prefix keeps the option with the id "a" apart from the free text "a".
      const key = usesIds ? contentKey(value) : getFullKey(value as Option);
      return `\0${typeof key}:${key}`;
    },
  };
}
