'use client';
import * as React from 'react';
import type { FieldError } from 'react-hook-form';
import type { FormHandle } from '../features/forms/props.js';

/**
 * The field's error, less a call to wait once the wait is over. The form would keep that one until
 * it validates again, which a creation that is cancelled or fails never makes it do.
 */
export function useCurrentError(
  error: FieldError | undefined,
  formBinding: React.RefObject<FormHandle | null>,
): FieldError | undefined {
  const [outdated, setOutdated] = React.useState<FieldError>();
  React.useEffect(() => {
    if (error?.type === 'creating') {
      void Promise.resolve(formBinding.current?.whenCreated()).then(() => setOutdated(error));
    }
  }, [error, formBinding]);
  return error === outdated ? undefined : error;
}
