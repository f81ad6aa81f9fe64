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
 * Fails validation while entered text is on its way to the value, and takes that back once it has
 * arrived. A submit reads the values as it starts, so it fails even if its validation ends later.
 */
export function useWaitRule(
  control: Control,
  name: string,
  formBinding: React.RefObject<FormHandle | null>,
  isChanging: React.RefObject<boolean>,
  message: string,
) {
  const submit = React.useRef<{ isEarly: boolean }>(undefined);

  const retract: () => void = useLatestCallback(() => {
    const wait = formBinding.current?.whenCreated();
    if (wait) {
      void wait.then(retract);
    } else if (!submit.current && formBinding.current) {
      const input = formBinding.current.getControl();
      if (input?.validationMessage === message) {
        input.setCustomValidity('');
      }
      retractError(control, name, WAIT);
    }
  });

  const rule = useLatestCallback((): true | string => {
    // A value that arrives, or is picked, is not wrong because another is to follow.
    const wait = isChanging.current ? undefined : formBinding.current?.whenCreated();
    void wait?.then(retract);
    return !(wait || submit.current?.isEarly) || message;
  });

  // Not a passive effect, which ends when the field is hidden.
  React.useInsertionEffect(() => {
    hearValidations(control);
    return listenToForm(control, (news) => {
      const isWaiting = formBinding.current?.whenCreated() !== undefined;
      const isPart = !('isLoading' in news);
      if (isPart && news.isSubmitting) {
        submit.current = { isEarly: isWaiting };
      } else if (news.isSubmitting === false && submit.current) {
        const { isEarly } = submit.current;
        submit.current = undefined;
        if (isEarly) {
          queueMicrotask(retract);
        }
      }
      if (isWaiting && isPart && (news.isSubmitting || news.isValidating)) {
        addToNextValidation(control, name, () => {
          const verdict = rule();
          return verdict === true ? undefined : { type: WAIT, message: verdict };
        });
      }
    });
  }, [control, name, formBinding, rule, retract]);

  return { rule, retract };
}

/** The field's error, less a call to wait once the wait is over. A slow resolver reports that late. */
export function useCurrentError(
  error: FieldError | undefined,
  formBinding: React.RefObject<FormHandle | null>,
  retract: () => void,
): FieldError | undefined {
  const [outdated, setOutdated] = React.useState<FieldError>();
  React.useEffect(() => {
    if (error?.type === WAIT) {
      void Promise.resolve(formBinding.current?.whenCreated()).then(() => {
        // Also where the form cannot be made to forget it.
        setOutdated(error);
        retract();
      });
    }
  }, [error, formBinding, retract]);
  return error === outdated ? undefined : error;
}
