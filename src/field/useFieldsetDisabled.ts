'use client';
import * as React from 'react';
import { observeChanges } from '../utils/observeChanges.js';
import { chain } from '../utils/props.js';

// Not `:disabled`, which would go on to match once the field has disabled its own input.
const IN_DISABLED_FIELDSET = 'fieldset[disabled] > :not(legend:first-of-type) *';

/** Whether a `fieldset` disables a control. The browser alone would spare the chips and the list. */
export function useFieldsetDisabled(controlRef: React.RefObject<Element | null>): boolean {
  const subscribe = React.useCallback(
    (onChange: () => void) => {
      const stops = [];
      let fieldset = controlRef.current?.closest('fieldset');
      for (; fieldset; fieldset = fieldset.parentElement?.closest('fieldset')) {
        stops.push(observeChanges(fieldset, { attributeFilter: ['disabled'] }, onChange));
      }
      return chain(...stops);
    },
    [controlRef],
  );
  return React.useSyncExternalStore(
    subscribe,
    () => Boolean(controlRef.current?.matches(IN_DISABLED_FIELDSET)),
    () => false,
  );
}
