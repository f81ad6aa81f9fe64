import type * as React from 'react';
import type { TextFieldVariants } from '@mui/material/TextField';
import type { LongListProps } from '../list/props.js';
import type { AutocompleteFieldLocaleText } from '../locale/localeText.js';
import type { Accessor, MatchMode, OptionId } from '../options/accessors.js';

type Text = string | number;

export interface InputProps {
  /** The label of the field. */
  label?: React.ReactNode;
  /** Names the input and its list when there is no visible `label`. */
  'aria-label'?: string | undefined;
  /** Shown while the input is empty. With `multiple`, only until a value is picked. */
  placeholder?: string | undefined;
  /** Shown under the field. */
  helperText?: React.ReactNode;
  /**
   * Shows the field as invalid.
   * @default false
   */
  error?: boolean | undefined;
  /**
   * Marks the label, and stops a native form from submitting until something is selected.
   * @default false
   */
  required?: boolean | undefined;
  /**
   * The look of the text field.
   * @default 'outlined'
   */
  variant?: TextFieldVariants | undefined;
  /**
   * Focuses the input on mount.
   * @default false
   */
  autoFocus?: boolean | undefined;
  /** A ref to the `input` element. `ref` is the root element. */
  inputRef?: React.Ref<HTMLInputElement> | undefined;
  /**
   * Shows the list under the input at all times, in the page's flow.
   * @default false
   */
  inline?: boolean | undefined;
  /**
   * Shows each change at once and builds the next on it, while a controlled `value` lags. The field
   * returns to `value` when the app sets something else, or has not followed for five seconds.
   * @default false
   */
  optimistic?: boolean | undefined;
  /** Replaces some of the kit's texts. Merged key by key with the theme's. */
  localeText?: Partial<AutocompleteFieldLocaleText> | undefined;
}

export interface MappingProps<Option, GetId> {
  /**
   * The options. `undefined` counts as none, so data that is still loading can be passed as is.
   * Treat the array as immutable.
   */
  options: readonly Option[] | undefined;
  /**
   * The text of an option. It is never called with free text.
   * @default the string or number itself, or 'label'
   */
  getOptionLabel?: Accessor<Option, Text> | undefined;
  /**
   * What tells options apart. Objects with no key are compared by content.
   * @default getOptionValue, else 'id', else 'value', else the string or number itself
   */
  getOptionKey?: Accessor<Option, OptionId> | undefined;
  /**
   * The id of an option. When set, `value`, `defaultValue` and `onChange` carry ids.
   * Write an inline function before an inline `onChange`: TypeScript infers from left to right.
   */
  getOptionValue?: GetId | undefined;
  /** A second line in the default row. It is searched only through `searchKeys`. */
  getOptionDescription?: Accessor<Option, React.ReactNode> | undefined;
  /** A decorative icon at the start of the default row. */
  getOptionIcon?: Accessor<Option, React.ReactNode> | undefined;
  /**
   * Shows `getOptionIcon` in chips, before a single value's text and in the picker's button too.
   * @default false
   */
  showValueIcons?: boolean | undefined;
  /**
   * A tooltip that also describes the row to a screen reader. The arrow keys stop at a disabled
   * row that has one.
   */
  getOptionTooltip?: Accessor<Option, React.ReactNode> | undefined;
  /** Whether a row is always listed, first, whatever the query. */
  getOptionPinned?: Accessor<Option, boolean | null | undefined> | undefined;
  /** Whether an option cannot be picked. */
  getOptionDisabled?: Accessor<Option, boolean | null | undefined> | undefined;
}

export interface SearchProps<Option> {
  /** More texts to search besides the label. Each may give one text or a list of them. */
  searchKeys?: readonly Accessor<Option, Text | readonly Text[] | null | undefined>[] | undefined;
  /**
   * Where a word of the query may match. `'start'` wants the whole query at the start of a text;
   * `'fuzzy'` adds acronyms and letters in order, below the other matches.
   * @default 'contains'
   */
  matchMode?: MatchMode | undefined;
  /**
   * Forgives a swapped, missing, doubled or wrong letter. While there are fewer than five true
   * matches, near ones are listed below them. A word with a digit must be typed right.
   * @default false
   */
  typoTolerance?: boolean | undefined;
  /**
   * Keeps matches in the order of `options`, in place of best first.
   * @default false
   */
  disableRanking?: boolean | undefined;
  /**
   * Leaves the matching parts of the default rows unmarked.
   * @default false
   */
  disableMatchHighlight?: boolean | undefined;
  /**
   * Shows a prompt in place of the list until the query has this many characters.
   * @default 0
   */
  minQueryLength?: number | undefined;
}

/** The props that the core adds to MUI's, or widens. */
export interface CoreProps<Option, GetId>
  extends InputProps, MappingProps<Option, GetId>, SearchProps<Option>, LongListProps {}
