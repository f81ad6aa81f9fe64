'use client';
import type { EnteredText } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import { useFormEvent, type ControlRef } from './useFormEvent.js';

// Each form's last deferred submit. Each field that it waits for adds a promise of its success.
const deferredSubmits = new WeakMap<HTMLFormElement, { event: Event; waits: Promise<boolean>[] }>();

/** Submits the form again, once, if all pending text in its fields becomes values. */
async function submitLater(event: SubmitEvent, form: HTMLFormElement, done: Promise<boolean>) {
  const last = deferredSubmits.get(form);
  const deferred = { event, waits: last?.event === event ? [...last.waits, done] : [done] };
  deferredSubmits.set(form, deferred);
  const isComplete = (await Promise.all(deferred.waits)).every(Boolean);
  if (isComplete && form.isConnected && deferredSubmits.get(form) === deferred) {
    form.requestSubmit(event.submitter?.isConnected ? event.submitter : undefined);
  }
}

/** Makes a submit wait for `onCreate`, and stop at entered text that was refused. */
export function useSubmitGuard(
  { props, input }: Reads<'input'>,
  entered: EnteredText,
  controlRef: ControlRef,
): void {
  useFormEvent(controlRef, 'submit', (event, form) => {
    const done = entered.whenDone();
    const submitter = event.submitter as HTMLButtonElement | null;
    // The user could not correct the text of a field that is read-only or hidden.
    const checksText = !props.readOnly && controlRef.current !== null && !submitter?.formNoValidate;
    const hasRefusedText =
      checksText && entered.message !== undefined && input.text !== input.label;
    if (props.disabled || !(done || hasRefusedText)) {
      // Unless another field defers this submit, it goes through and replaces an earlier deferred one.
      if (deferredSubmits.get(form)?.event !== event) {
        deferredSubmits.delete(form);
      }
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (done) {
      void submitLater(event, form, done);
    } else {
      controlRef.current?.focus();
    }
  });
}
