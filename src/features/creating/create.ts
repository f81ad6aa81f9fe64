// Calls the app's `onCreate` and `validateCreate`. Neither call throws.
import type { Reads } from '../../field/field.js';
import type { Mapping } from '../../options/mapping.js';
import { isId, isObject } from '../../utils/guards.js';
import { logInDevelopment, warnInDevelopment } from '../../utils/warn.js';
import { refuse, type Entry } from './entries/entry.js';
import type { EntryRules } from './entries/planEntries.js';
import type { CreateProps } from './props.js';

type Inputs = Reads<'mapping', CreateProps<unknown>>;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Tells the app, or else the developer, that a callback has thrown. Returns the app's message. */
function reportCreateError(
  { onCreateError }: CreateProps<unknown>,
  callback: 'onCreate' | 'validateCreate',
  error: unknown,
  text: string,
): string | undefined {
  if (!onCreateError) {
    logInDevelopment(`\`${callback}\` failed. \`onCreateError\` can handle this.`, error);
    return undefined;
  }
  try {
    const message = onCreateError(error, text);
    return typeof message === 'string' ? message : undefined;
  } catch (second) {
    // Or the text would wait for ever.
    logInDevelopment('`onCreateError` failed.', second);
    return undefined;
  }
}

function canRead(option: unknown, { usesIds, getRawLabel, getValue }: Mapping): boolean {
  try {
    return isId(getRawLabel(option)) && (!usesIds || isId(getValue(option)));
  } catch {
    return false;
  }
}

/** What is wrong with a result of `onCreate`, if it cannot be an option of this field. */
function describeBadResult(result: unknown, text: string, { props, mapping }: Inputs) {
  const hasObjects =
    isObject(props.options[0]) ||
    [props.getOptionLabel, props.getOptionValue].some((accessor) => typeof accessor === 'string');
  if (result === undefined) {
    return 'nothing';
  }
  if (isObject(result)) {
    const keys = Object.keys(result).join(', ');
    return canRead(result, mapping)
      ? undefined
      : `an object with no label or id (its keys: ${keys})`;
  }
  const isBareId = result !== text && (hasObjects || !canRead(result, mapping));
  return isBareId ? `a bare ${typeof result}` : undefined;
}

/** Calls `onCreate`. The result is a promise only if that returns one. */
export function create(text: string, getInputs: () => Inputs): Entry | Promise<Entry> {
  const fail = (error: unknown): Entry => ({
    ...refuse(text, 'failed'),
    message: reportCreateError(getInputs().props, 'onCreate', error, text),
  });
  function toEntry(option: unknown): Entry {
    if (option === null) {
      return refuse(text, 'cancelled');
    }
    const problem = describeBadResult(option, text, getInputs());
    if (problem) {
      warnInDevelopment(
        `\`onCreate\` returned ${problem}. Return the new option, shaped like those in \`options\`, or \`null\` to cancel.`,
      );
    }
    return problem ? refuse(text, 'failed') : { text, kind: 'option', option, isNew: true };
  }
  try {
    const result = getInputs().props.onCreate?.(text);
    return isPromise(result) ? Promise.resolve(result).then(toEntry, fail) : toEntry(result);
  } catch (error) {
    return fail(error);
  }
}

/** Calls `validateCreate`. A text that it could not check is refused. */
export function validate(text: string, props: Inputs['props']): ReturnType<EntryRules['validate']> {
  const fail = (error: unknown) =>
    reportCreateError(props, 'validateCreate', error, text) || props.localeText.createFailed(text);
  try {
    const result = props.validateCreate?.(text);
    return isPromise(result) ? Promise.resolve(result).catch(fail) : result;
  } catch (error) {
    return fail(error);
  }
}
