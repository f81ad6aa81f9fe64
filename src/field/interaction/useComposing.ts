'use client';
import * as React from 'react';

/** Whether an input method is composing. Writing to the input would break that off. */
export function useComposing() {
  const [isComposing, setIsComposing] = React.useState(false);
  const end = () => setIsComposing(false);
  return {
    isComposing,
    rootProps: {
      onInput: ({ nativeEvent }: React.SyntheticEvent<Element, InputEvent>) =>
        setIsComposing(Boolean(nativeEvent.isComposing)),
      onCompositionEnd: end,
      // A composition that a click has broken off may never report its end.
      onBlurCapture: end,
    },
  };
}
