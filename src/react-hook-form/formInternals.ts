// The only file that reaches past react-hook-form's public API. Each member that it reads may be
// gone in a later release: the binding then does without the nicety, and says so once.

import * as library from 'react-hook-form';
import {
  get,
  set,
  type Control,
  type FieldError,
  type FieldValues,
  type FormState,
} from 'react-hook-form';
import { isObject } from '../utils/guards.js';
import { warnInDevelopment } from '../utils/warn.js';

let hasWarned = false;
let isVersionChecked = false;

function warnOnce(message: string): void {
  if (!hasWarned) {
    hasWarned = true;
    warnInDevelopment(`This version of react-hook-form ${message}`);
  }
}

/** A private member of the control, if it is there and has something at `path`. */
function reach<Name extends keyof Control>(
  control: Control,
  name: Name,
  path?: string,
): Control[Name] | undefined {
  const member = control[name];
  if (member && (!path || get(member, path))) {
    return member;
  }
  warnOnce(
    `has no \`control.${name}\`. Values and validation work, but a field may miss a reset, or let a submit pass while an option is created.`,
  );
  return undefined;
}

/** What the form tells its subscribers: a part of its state, and the name of the field concerned. */
export type FormNews = Partial<FormState<FieldValues>> & {
  name?: string;
  type?: string;
  values?: unknown;
};

/** Only a reset sends this set of keys; others send less, or the whole state. */
export const isReset = (news: FormNews): boolean =>
  'submitCount' in news && 'defaultValues' in news && !('isLoading' in news);

/** The library does not export its version, so this resets a form of its own and listens. */
function announcesResets(): boolean {
  // It came in 7.55. A bundler would refuse to import it by name from an older version.
  const create: typeof library.createFormControl | undefined = Reflect.get(
    library,
    'createFormControl',
  );
  const form = create?.();
  let isAnnounced = false;
  if (form) {
    listenToForm(form.control, (news) => void (isAnnounced ||= isReset(news)));
    form.reset({});
  }
  return isAnnounced;
}

/** Returns the function that stops listening. */
export function listenToForm(control: Control, next: (news: FormNews) => void): () => void {
  if (process.env.NODE_ENV !== 'production' && !isVersionChecked) {
    isVersionChecked = true;
    if (!announcesResets()) {
      warnOnce(
        'does not announce a reset as the kit expects, so a field may lose typed text when the form gets new values. Use 7.62 or later.',
      );
    }
  }
  const subscription = reach(control, '_subjects', 'state.subscribe')?.state.subscribe({
    next: next as (news: unknown) => void,
  });
  return () => subscription?.unsubscribe();
}

/** The form's value at a path, ahead of any render. `known` is `false` if it cannot be read. */
export function readValue(control: Control, path: string): { known: boolean; value: unknown } {
  const values = reach(control, '_formValues');
  return { known: values !== undefined, value: get(values, path) };
}

export const readDirtyFields = (control: Control): unknown =>
  reach(control, '_formState')?.dirtyFields;

/** With these two options, a reset looks like any other. */
export function keepsDirtyAndDefaults(control: Control): boolean {
  const { keepDirtyValues, keepDefaultValues } = reach(control, '_options')?.resetOptions ?? {};
  return Boolean(keepDirtyValues && keepDefaultValues);
}

/**
 * Whether the app has set a field since the last call. `setValues` does not say which fields it sets,
 * but like `setValue` it writes to their `ref.value`, even a value that is the same.
 */
export function takeWrite(control: Control, name: string): boolean {
  const ref: unknown = get(reach(control, '_fields'), `${name}._f.ref`);
  return isObject(ref) && Object.hasOwn(ref, 'value') && delete ref.value;
}

/** Has the form announce each validation before it runs a resolver. */
export function hearValidations(control: Control): void {
  const tracked = reach(control, '_options')?.resolver && reach(control, '_proxyFormState');
  if (tracked) {
    tracked.isValidating ||= true;
  }
}

/** A form with a resolver runs no rules. This adds an error, if there is one then, to its next run. */
export function addToNextValidation(
  control: Control,
  name: string,
  getError: () => FieldError | undefined,
): void {
  const options = reach(control, '_options');
  const resolver = options?.resolver;
  if (!resolver) {
    return;
  }
  // A copy of the options is swapped in for one call. The app's own are never written to.
  const once: typeof resolver = async (...parameters) => {
    control._options = { ...control._options, resolver };
    const error = getError();
    const result = await resolver(...parameters);
    if (!error) {
      return result;
    }
    const errors = { ...result.errors };
    set(errors, name, error);
    return { values: {}, errors };
  };
  control._options = { ...options, resolver: once };
}

/** A copy of the errors without the one at a path, nor the parents that held only that. */
function withoutError(errors: unknown, [key, ...rest]: string[]): unknown {
  if (key === undefined || !isObject(errors)) {
    return undefined;
  }
  const copy = Object.assign(Array.isArray(errors) ? [] : {}, errors);
  copy[key] = withoutError(errors[key], rest);
  if (copy[key] === undefined) {
    delete copy[key];
  }
  return Object.keys(copy).length > 0 ? copy : undefined;
}

/** Takes back a field's error of some type, and has the form work out again whether it is valid. */
export function retractError(control: Control, name: string, type: string): void {
  const state = reach(control, '_formState');
  if (state && get(state.errors, `${name}.type`) === type) {
    state.errors = withoutError(state.errors, name.split(/[.[\]]+/).filter(Boolean)) ?? {};
    reach(control, '_subjects', 'state.next')?.state.next({ name, errors: state.errors });
  }
  reach(control, '_setValid')?.();
}
