'use client';
import * as React from 'react';
import type { Control } from 'react-hook-form';
import { listenToForm, readValue } from './formInternals.js';

/**
 * The form's value at a path. Once the value is removed, `useController` returns the one that it mounted
 * with. It also stops updating while the field is hidden; `refresh` renders the current value then.
 */
export function useFormValue(control: Control, name: string) {
  const subscribe = React.useCallback((next: () => void) => listenToForm(control, next), [control]);
  function readIsUnset() {
    const { known, value } = readValue(control, name);
    return known && value === undefined;
  }
  const isUnset = React.useSyncExternalStore(subscribe, readIsUnset, readIsUnset);

  const [, rerender] = React.useReducer((count: number) => count + 1, 0);
  const isHidden = React.useRef(false);
  React.useEffect(() => {
    isHidden.current = false;
    return () => void (isHidden.current = true);
  }, []);

  const live = isHidden.current ? readValue(control, name) : undefined;
  return {
    isUnset,
    valueOr: (given: unknown) => (isUnset ? null : ((live?.known ? live.value : given) ?? null)),
    refresh: () => isHidden.current && rerender(),
  };
}
