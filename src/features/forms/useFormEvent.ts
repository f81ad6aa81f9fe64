'use client';
import * as React from 'react';
import { useLatestCallback } from '../../field/useLatest.js';
import { listen } from '../../utils/listen.js';
import { chain } from '../../utils/props.js';

/** The input that ties the field to a form, and carries its validity. */
export type ControlRef = React.RefObject<HTMLInputElement | null>;

/** Calls back once an event that is on its way down has been to its last listener. */
function afterListeners(event: Event, callback: () => void) {
  const path = event.composedPath();
  function listener(other: Event) {
    if (other === event && (event.cancelBubble || event.currentTarget === path.at(-1))) {
      stop();
      callback();
    }
  }
  const stop = chain(...path.map((node) => listen(node, event.type, listener)));
}

/** Listens to the control's form: to a submit before the app's handlers, to a reset after them. */
export function useFormEvent<Type extends 'submit' | 'reset'>(
  controlRef: ControlRef,
  type: Type,
  handler: (event: WindowEventMap[Type], form: HTMLFormElement) => void,
): void {
  // A hidden field has no refs and no effects, but its value is still the form's.
  const [known] = React.useState(() => ({ control: controlRef.current, stop: () => {} }));

  const listener = useLatestCallback((event: Event) => {
    const form = (controlRef.current ?? known.control)?.form;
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
    known.stop();

    known.control = controlRef.current;
    known.stop = listen(top, type, listener, true);
  }, [controlRef, known, type, listener]);
  React.useInsertionEffect(() => () => known.stop(), [known]);
}
