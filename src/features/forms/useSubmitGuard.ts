'use client';
import type { Entering } from '../../field/contracts.js';
import type { Reads } from '../../field/field.js';
import { useFormEvent, type ControlRef } from './useFormEvent.js';

// The last submit that was held back in each form, and the word of each field that it waits for.
const heldSubmits = new WeakMap<HTMLFormElement, { event: Event; waits: Promise<boolean>[] }>();

/** Sends a submit again, once, if every field that held it back gets its values. */
async function sendLater(event: SubmitEvent, form: HTMLFormElement, done: Promise<boolean>) {
  const last = heldSubmits.get(form);
  const held = { event, waits: last?.event === event ? [...last.waits, done] : [done] };
  heldSubmits.set(form, held);
  const isWhole = (await Promise.all(held.waits)).every(Boolean);
  if (isWhole && form.isConnected && heldSubmits.get(form) === held) {
    form.requestSubmit(event.submitter?.isConnected ? event.submitter : undefined);
  }
}

/** Makes a submit wait for `onCreate`, and stop at entered text that was refused. */
export function useSubmitGuard(
  { props, input }: Reads<'input'>,
  entering: Entering,
  controlRef: ControlRef,
): void {
  useFormEvent(controlRef, 'submit', (event, form) => {
    const done = entering.whenDone();
    const submitter = event.submitter as HTMLButtonElement | null;
    // The user could not mend the text of a field that is read-only or hidden.
    const checksText = !props.readOnly && controlRef.current !== null && !submitter?.formNoValidate;
    const hasRefusedText =
      checksText && entering.message !== undefined && input.text !== input.label;
    if (props.disabled || !(done || hasRefusedText)) {
      // If no other field holds it back either, this submit stands in for one that was held.
      if (heldSubmits.get(form)?.event !== event) {
        heldSubmits.delete(form);
      }
      return;
    }
    event.preventDefault();
    event.stopPropagation();
    if (done) {
      void sendLater(event, form, done);
    } else {
      controlRef.current?.focus();
    }
  });
}
