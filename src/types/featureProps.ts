import type * as React from 'react';
import type { TextFieldVariants } from '@mui/material/TextField';
import type { FormProps } from './form.js';
import type { AutocompleteFieldLocaleText } from './localeText.js';
import type { Accessor, Given, GroupOrder, MatchMode, OptionId, ValueItem } from './options.js';
import type { RemoteProps } from './remote.js';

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
  /** The name under which a native form submits the selection. The typed text is never sent. */
  name?: string | undefined;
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
  /**
   * Shows the rest of the best prefix match as ghost text. Tab or Right Arrow picks that option.
   * @default false
   */
  showHint?: boolean | undefined;
}

export interface GroupProps<Option> {
  /** The group of an option. Options need no sorting; those with no group come first. */
  groupBy?: Accessor<Option, Text | null | undefined> | undefined;
  /**
   * The order of the groups: a list of names (the others follow) or a comparator.
   * @default order of first appearance; while searching, the group with the best match leads
   */
  groupOrder?: GroupOrder | undefined;
  /**
   * Shows the number of matches in each heading.
   * @default false
   */
  showGroupCounts?: boolean | undefined;
  /**
   * With `multiple`, a click on a heading, or Alt+Enter, toggles the group's enabled matches.
   * @default false
   */
  selectableGroups?: boolean | undefined;
}

export interface LongListProps {
  /**
   * Mounts only the rows in view.
   * @default true above 200 options and for paged lists, unless the listbox is a component of your own
   */
  virtualize?: boolean | undefined;
  /**
   * The height of every row in pixels, which cuts labels to one line; or `'auto'` to let each row
   * be as tall as its content.
   * @default 'auto'
   */
  rowHeight?: number | 'auto' | undefined;
}

export interface ManyValuesProps<Option> {
  /** With `multiple`, whether a selected option cannot be removed. It does not select it. */
  getOptionFixed?: Accessor<Option, boolean | null | undefined> | undefined;
  /** With `multiple`, the most values that the user may select. */
  maxSelected?: number | undefined;
  /**
   * The most chips in the DOM. The last ones are shown, after a count of the rest.
   * @default 50
   */
  maxVisibleTags?: number | undefined;
  /**
   * Draws a checkbox in each default row.
   * @default false
   */
  showCheckboxes?: boolean | undefined;
  /**
   * With `multiple`, shows a control (Shift+Enter) that toggles all the enabled matches.
   * @default false
   */
  showSelectAll?: boolean | undefined;
  /**
   * With `multiple`, keeps the text, the popup, the scroll and the active row through a pick.
   * @default false
   */
  keepQueryOnSelect?: boolean | undefined;
  /** With `multiple`, texts that end a typed or pasted item, besides line breaks and tabs. */
  delimiters?: readonly string[] | undefined;
}

export interface CreateProps<Option> {
  /**
   * Makes an option of trimmed text that no known option has as its label. Return the option,
   * `null` to cancel, or a promise of either. A pasted list calls it once per item, in turn.
   */
  onCreate?:
    | ((text: string) => NoInfer<Given<Option> | null | PromiseLike<Given<Option> | null>>)
    | undefined;
  /** Returns a message to refuse a new text, however it was entered. It also guards `freeSolo`. */
  validateCreate?: ((text: string) => string | null | undefined) | undefined;
  /**
   * Commits the typed text when the user leaves the field.
   * @default false; true for `freeSolo` with `name` or `autoSelect`
   */
  createOnBlur?: boolean | undefined;
}

/** The props that the kit adds to MUI's, or widens. */
export interface FeatureProps<Option, GetId>
  extends
    InputProps,
    MappingProps<Option, GetId>,
    SearchProps<Option>,
    GroupProps<Option>,
    LongListProps,
    ManyValuesProps<Option>,
    CreateProps<Option>,
    RemoteProps<Option, NoInfer<ValueItem<Option, GetId>>>,
    FormProps {}
