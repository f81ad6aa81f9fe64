import type * as React from 'react';
import type { PropNames } from '../../utils/props.js';

/** What a form binding needs from a field beyond its value. */
export interface FormHandle {
  /** The input that takes the focus and carries the validity. */
  getControl: () => HTMLInputElement | null;
  /** Discards the typed text, its error message and any pending creation. */
  dropText: () => void;
  /** Whether `''` is the id of an option, and so a selection. */
  hasEmptyId: () => boolean;
  /** While entered text is being looked up or created, a promise that resolves when that ends. */
  whenCreated: () => Promise<unknown> | undefined;
}

export interface BoundProps {
  /**
   * Set by `useRhfAutocomplete`, and not meant to be set by hand.
   * @internal
   */
  formBinding?: React.RefObject<FormHandle | null> | undefined;
}

export interface FormProps extends BoundProps {
  /** The name under which a native form submits the selection. The typed text is never sent. */
  name?: string | undefined;
}

export const formProps: PropNames<FormProps> = { name: true, formBinding: true };
