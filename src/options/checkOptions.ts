import { isId, isObject, readOwn } from '../utils/guards.js';
import { createTask, type Task } from '../utils/task.js';
import type { Mapping } from './mapping.js';

/** Reports a kind of bad input. Each kind is printed once per field. */
export type Warn = (kind: string, message: string) => void;

/** The fix for `options` that are not an array. */
export function explainNonArray(options: unknown): string {
  const object = isObject(options) ? options : {};
  if (typeof object.then === 'function') {
    return 'It is a promise: pass its result, or use `AsyncAutocomplete` with `loadOptions`.';
  }
  if (Symbol.iterator in object) {
    return 'Convert it with `Array.from`.';
  }
  const key = Object.keys(object).find((name) => Array.isArray(readOwn(object, name)));
  return `Pass the array itself${key === undefined ? '' : `, such as its \`${key}\``}.`;
}

/** Looks for what the field tolerates but the app should fix. For development builds. */
export function checkOptions<Option>(
  options: readonly (Option | null | undefined)[],
  mapping: Mapping<Option>,
  warn: Warn,
): Task {
  const keys = new Set<unknown>();
  return createTask(options.length, (position) => {
    const option = options[position];
    const name = `\`options[${position}]\``;
    if (option == null) {
      warn(
        'empty',
        `${name} is ${option} and is left out. Filter such entries out of \`options\`.`,
      );
      return;
    }
    if (!isId(mapping.getRawLabel(option))) {
      warn(
        'label',
        `The label of ${name} is not text. Set \`getOptionLabel\` to a property or function that gives a string; for markup, use \`renderOption\`.`,
      );
    }
    if (mapping.usesIds && !isId(mapping.getValue(option))) {
      warn(
        'id',
        `${name} has no id. Set \`getOptionValue\` to a property or function that gives a string, number or boolean. A row whose id is missing cannot be picked.`,
      );
    } else if (mapping.hasKeyAccessor && mapping.getOwnKey(option) === undefined) {
      warn(
        'id',
        `${name} has no key, so its content stands for it. Set \`getOptionKey\` to a property or function that gives a string, number or boolean.`,
      );
    }
    const key = mapping.getFullKey(option);
    if (keys.has(key)) {
      warn(
        'key',
        `${name} repeats the key ${String(mapping.getKey(option))}, so both count as one option. Remove the repeat from \`options\`, or set \`getOptionKey\` to something unique.`,
      );
    }
    keys.add(key);
  });
}
