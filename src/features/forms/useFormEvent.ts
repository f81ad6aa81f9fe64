'use client';
import * as React from 'react';
import { useLatestCallback } from '../../field/useLatest.js';
import { afterListeners } from '../../utils/afterListeners.js';
import { listen } from '../../utils/listen.js';

/** The input that ties the field to a form, and carries its validity. */
export type ControlRef = React.RefObject<HTMLInputElement | null>;

/** Listens to the control's form: to a submit before the app's handlers, to a reset after them. */
export function useFormEvent<Type extends 'submit' | 'reset'>(
  controlRef: ControlRef,
  type: Type,
  handler: (event: WindowEventMap[Type], form: HTMLFormElement) => void,
): void {
  // Suspense and Activity clear a hidden field's refs and effects, but the form still has its value.
  const [subscription] = React.useState(() => ({ control: controlRef.current, stop: () => {} }));

  const listener = useLatestCallback((event: Event) => {
    const form = (controlRef.current ?? subscription.control)?.form;
    if (form && event.target === form) {
      const handle = () => handler(event as WindowEventMap[Type], form);
      if (type === 'submit') {
        handle();
      } else {
        afterListeners(event, handle);
      }
    }
  });

  React.useEffect(() => {
    // A form's events do not leave a shadow root.
    const root = controlRef.current?.getRootNode();
    const top = (root as Document | undefined)?.defaultView ?? root;
    subscription.stop();

    subscription.control = controlRef.current;
    subscription.stop = listen(top, type, listener, true);
  }, [controlRef, subscription, type, listener]);
  React.useInsertionEffect(() => () => subscription.stop(), [subscription]);
}
