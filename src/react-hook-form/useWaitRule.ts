'use client';
import * as React from 'react';
import type { Control, FieldError } from 'react-hook-form';
import type { FormHandle } from '../features/forms/props.js';
import { useLatestCallback } from '../field/useLatest.js';
import {
  addToNextValidation,
  hearValidations,
  listenToForm,
  retractError,
} from './formInternals.js';

export const WAIT = 'creating';

/**
 * Fails validation while entered text is still being looked up or created, and removes that error
 * afterwards. A submit reads the values as it starts, so it fails even if its validation ends later.
 */
export function useWaitRule(
  control: Control,
  name: string,
  formBinding: React.RefObject<FormHandle | null>,
  isChanging: React.RefObject<boolean>,
  message: string,
) {
  const submit = React.useRef<{ startedWhilePending: boolean }>(undefined);

  const clearWaitError: () => void = useLatestCallback(() => {
    const wait = formBinding.current?.whenCreated();
    if (wait) {
      void wait.then(clearWaitError);
    } else if (!submit.current && formBinding.current) {
      const input = formBinding.current.getControl();
      if (input?.validationMessage === message) {
        input.setCustomValidity('');
      }
      retractError(control, name, WAIT);
    }
  });

  const rule = useLatestCallback((): true | string => {
    // The validation that a change triggers passes, even if more text is pending.
    const wait = isChanging.current ? undefined : formBinding.current?.whenCreated();
    void wait?.then(clearWaitError);
    return !(wait || submit.current?.startedWhilePending) || message;
  });

  // Not a passive effect, which is cleaned up when the field is hidden.
  React.useInsertionEffect(() => {
    hearValidations(control);
    return listenToForm(control, (update) => {
      const isWaiting = formBinding.current?.whenCreated() !== undefined;
      const isPartialUpdate = !('isLoading' in update);
      if (isPartialUpdate && update.isSubmitting) {
        submit.current = { startedWhilePending: isWaiting };
      } else if (update.isSubmitting === false && submit.current) {
        const { startedWhilePending } = submit.current;
        submit.current = undefined;
        if (startedWhilePending) {
          queueMicrotask(clearWaitError);
        }
      }
      if (isWaiting && isPartialUpdate && (update.isSubmitting || update.isValidating)) {
        addToNextValidation(control, name, () => {
          const result = rule();
          return result === true ? undefined : { type: WAIT, message: result };
        });
      }
    });
  }, [control, name, formBinding, rule, clearWaitError]);

  return { rule, clearWaitError };
}

/** The field's error, without a "still creating" that is outdated, as from a slow resolver. */
export function useCurrentError(
  error: FieldError | undefined,
  formBinding: React.RefObject<FormHandle | null>,
  clearWaitError: () => void,
): FieldError | undefined {
  const [outdated, setOutdated] = React.useState<FieldError>();
  React.useEffect(() => {
    if (error?.type === WAIT) {
      void Promise.resolve(formBinding.current?.whenCreated()).then(() => {
        // Hidden here too, in case the error cannot be removed from the form.
        setOutdated(error);
        clearWaitError();
      });
    }
  }, [error, formBinding, clearWaitError]);
  return error === outdated ? undefined : error;
}
