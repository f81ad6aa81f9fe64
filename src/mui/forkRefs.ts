import type * as React from 'react';

type AnyRef = React.Ref<unknown> | undefined;

/** Sets a ref, and returns the function that unsets it: the ref's own cleanup, if it has one. */
function attach(ref: AnyRef, node: unknown): () => void {
  if (typeof ref === 'function') {
    const cleanup = ref(node);
    return typeof cleanup === 'function' ? cleanup : () => ref(null);
  }
  if (!ref) {
    return () => {};
  }
  ref.current = node;
  return () => {
    ref.current = null;
  };
}

/**
 * One ref, for one element, that sets several. It returns no cleanup of its own, since React 18 and
 * MUI 5 would not run it.
 */
export function forkRefs(...refs: AnyRef[]): React.RefCallback<unknown> {
  let cleanups: Array<() => void> = [];
  return (node) => {
    cleanups.forEach((cleanup) => cleanup());
    cleanups = node === null ? [] : refs.map((ref) => attach(ref, node));
  };
}
