import type { FieldProps } from '../../field/fieldProps.js';
import type { Given } from '../../options/accessors.js';
import type { PropNames } from '../../utils/props.js';

export interface CreateProps<Option> {
  /**
   * Makes an option of trimmed text that no known option has as its label. Return the option,
   * `null` to cancel, or a promise of either. A pasted list calls it once per item, in turn.
   */
  onCreate?:
    | ((text: string) => NoInfer<Given<Option> | null | PromiseLike<Given<Option> | null>>)
    | undefined;
  /**
   * Called when `onCreate` or `validateCreate` throws or rejects. A string that it returns is shown
   * in place of the general message. Without it, the error is logged in development.
   */
  onCreateError?: ((error: unknown, text: string) => string | void) | undefined;
  /**
   * With `'always'`, the Add row is there before any typing too, and then calls `onCreate('')`.
   * @default 'auto'
   */
  showCreateOption?: 'auto' | 'always' | undefined;
  /**
   * Returns a message to refuse a new text, however it was entered, or a promise of one. It also
   * guards `freeSolo`.
   */
  validateCreate?:
    | ((text: string) => string | null | undefined | PromiseLike<string | null | undefined>)
    | undefined;
  /**
   * Commits the typed text when the user leaves the field.
   * @default false; true for `freeSolo` with `name` or `autoSelect`
   */
  createOnBlur?: boolean | undefined;
  /**
   * Entered texts that differ only in case are different, so both can be created. The search still
   * ignores case.
   * @default false
   */
  caseSensitive?: boolean | undefined;
  /** With `multiple`, texts that end a typed or pasted item, besides line breaks and tabs. */
  delimiters?: readonly string[] | undefined;
  /**
   * With `multiple`, a paste is plain text in the input, as in MUI, and not a list of values.
   * @default false
   */
  disableListPaste?: boolean | undefined;
}

export const createProps: PropNames<CreateProps<unknown>> = {
  onCreate: true,
  onCreateError: true,
  showCreateOption: true,
  validateCreate: true,
  createOnBlur: true,
  caseSensitive: true,
  delimiters: true,
  disableListPaste: true,
};

/** Whether Enter is for the text itself, and the rows are only suggestions. */
export const isSearchBox = (props: FieldProps & CreateProps<unknown>) =>
  Boolean(props.freeSolo) && !props.onCreate;
