// The only file that reaches past react-hook-form's public API, which has no way to hear of a reset
// that leaves the value as it was, to stop a submit that a resolver has passed, or to tell a value
// that is gone from the first one.
import * as React from 'react';
import { get, set, type Control, type FieldError } from 'react-hook-form';

interface Listeners {
  /** The form was reset, or the app set this field. */
  onOverwrite: () => void;
  /** Gives the error, if any, that should stop a submit in a form with a resolver. */
  getSubmitError: () => FieldError | undefined;
}

function failNextValidation(control: Control, name: string, error: FieldError) {
  const { resolver } = control._options;
  if (resolver) {
    control._options = {
      async resolver(...parameters) {
        control._options = { resolver };
        const errors = { ...(await resolver(...parameters)).errors };
        set(errors, name, error);
        return { values: {}, errors };
      },
    };
  }
}

export const isSubmitting = (control: Control): boolean => control._formState.isSubmitting;

/** Returns the function that stops listening. */
export function listenToForm(control: Control, name: string, listeners: Listeners): () => void {
  const { unsubscribe } = control._subjects.state.subscribe({
    next(state) {
      // Only `reset` sends this set of keys; others send less, or the whole state.
      const isReset = 'submitCount' in state && 'defaultValues' in state && !('isLoading' in state);
      // The user's own changes come with a `type`.
      if (isReset || (state.name === name && 'values' in state && !state.type)) {
        listeners.onOverwrite();
      }
      const error = state.isSubmitting && !('isLoading' in state) && listeners.getSubmitError();
      if (error) {
        failNextValidation(control, name, error);
      }
    },
  });
  return unsubscribe;
}

/** Whether the form has no value at a path. `useController` then gives the one that it mounted with. */
export function useIsUnset(control: Control, name: string): boolean {
  const subscribe = React.useCallback(
    (next: () => void) => control._subjects.state.subscribe({ next }).unsubscribe,
    [control],
  );
  const read = () => get(control._formValues, name) === undefined;
  return React.useSyncExternalStore(subscribe, read, read);
}
