'use client';
import type { Entries } from '../entry/useEntries.js';
import type { Field } from '../field/field.js';
import { useFormEvent, type ControlRef } from './useFormEvent.js';

// Per form, so that only the last submit is sent again, however many fields held it back.
const heldSubmits = new WeakMap<HTMLFormElement, Promise<boolean>>();

/** Makes a submit wait for `onCreate`, and stop at entered text that was refused. */
export function useSubmitGuard(
  { props, input }: Field,
  entries: Entries,
  controlRef: ControlRef,
): void {
  useFormEvent(controlRef, 'submit', (event, form) => {
    const done = entries.whenDone();
    const submitter = event.submitter as HTMLButtonElement | null;
    const hasRefusedText =
      entries.message !== undefined && input.text !== '' && !submitter?.formNoValidate;
    if (props.disabled || !(done || hasRefusedText)) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (!done) {
      controlRef.current?.focus();
      return;
    }
    heldSubmits.set(form, done);
    void done.then((isAdded) => {
      if (isAdded && form.isConnected && heldSubmits.get(form) === done) {
        form.requestSubmit(submitter?.isConnected ? submitter : undefined);
      }
    });
  });
}
