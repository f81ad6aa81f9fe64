'use client';
import * as React from 'react';
import { useEventCallback } from '@mui/material/utils';
import { isObject } from '../../options/mapping.js';
import type { Entries } from '../entry/useEntries.js';
import type { Field } from '../field/field.js';

// Per form, so that only the last submit is sent again, however many fields held it back.
const heldSubmits = new WeakMap<HTMLFormElement, Promise<boolean>>();

/**
 * Makes the field a citizen of the form around `controlRef`, the input that carries its validity.
 * Returns the hidden inputs that submit the selection.
 */
export function useForm(
  { props, mapping, selection, input }: Field,
  entries: Entries,
  controlRef: React.RefObject<HTMLInputElement | null>,
): React.ReactNode {
  const { name, disabled, formBinding } = props;
  const { items } = selection;

  function dropText() {
    entries.drop();
    input.set(null, input.label, 'reset');
  }

  React.useImperativeHandle(formBinding, () => ({
    focus: () => controlRef.current?.focus(),
    dropText,
    hasEmptyId: selection.hasEmptyId,
    isCreating: () => entries.whenDone() !== undefined,
  }));

  // `required` alone would be content with any typed text.
  const validity =
    props.required && !formBinding && items.length === 0 ? props.localeText.required : '';
  React.useEffect(() => {
    const control = controlRef.current;
    if (!validity) {
      return undefined;
    }
    control?.setCustomValidity(validity);
    return () => control?.setCustomValidity('');
  }, [controlRef, validity]);

  const onReset = useEventCallback((event: Event) => {
    if (event.target === controlRef.current?.form && !event.defaultPrevented) {
      dropText();
      selection.restoreDefault();
    }
  });

  // A submit waits for `onCreate`, and stops at entered text that was refused.
  const onSubmit = useEventCallback((event: SubmitEvent) => {
    const form = controlRef.current?.form;
    const done = entries.whenDone();
    const submitter = event.submitter as HTMLButtonElement | null;
    const isRefused =
      entries.message !== undefined && input.text !== '' && !submitter?.formNoValidate;
    if (!form || event.target !== form || disabled || !(done || isRefused)) {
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

  React.useEffect(() => {
    // Above React's root, to hear of a submit before it and of a reset after it.
    const page = controlRef.current?.ownerDocument.defaultView;
    page?.addEventListener('submit', onSubmit, true);
    page?.addEventListener('reset', onReset);
    return () => {
      page?.removeEventListener('submit', onSubmit, true);
      page?.removeEventListener('reset', onReset);
    };
  }, [controlRef, onSubmit, onReset]);

  return React.useMemo(() => {
    const toText = (item: unknown) =>
      String(isObject(item) ? (mapping.getOwnKey(item) ?? mapping.getLabel(item)) : item);
    return name && !disabled
      ? items.map((item, index) => (
          <input key={index} type="hidden" name={name} value={toText(item)} />
        ))
      : null;
  }, [name, disabled, items, mapping]);
}
