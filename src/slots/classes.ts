import generateUtilityClasses from '@mui/material/generateUtilityClasses';

/** The kit's own classes. Each is also a key of the theme's `styleOverrides`. */
export interface AutocompleteFieldClasses {
  /** The root element. */
  root: string;
  /** The default text field. */
  textField: string;
  /** A row of the list. */
  option: string;
  /** The icon in a default row. */
  optionIcon: string;
  /** The label in a default row. */
  optionLabel: string;
  /** The description in a default row. */
  optionDescription: string;
  /** A part of a text that matches the query. */
  match: string;
  /** The heading of a group. */
  groupHeader: string;
  /** The count in the heading of a group. */
  groupCount: string;
  /** The area above the list. */
  header: string;
  /** The area below the list. */
  footer: string;
  /** The content of a popup that waits for its first rows. */
  loading: string;
  /** The content of a popup that has no rows to show. */
  noOptions: string;
  /** A line of the kit's own under the list. */
  notice: string;
  /** The error state of a request for options. */
  loadError: string;
  /** The bar above rows that wait for newer ones. */
  progress: string;
  /** The row that creates an option. */
  createOption: string;
  /** The message that says why entered text was not taken. */
  message: string;
  /** The checkbox in a row, a heading or the select-all control. */
  checkbox: string;
  /** The select-all control. */
  selectAll: string;
  /** The count of the values whose chips are not shown. */
  tagCount: string;
  /** The icon of a value, with `showValueIcons`. */
  valueIcon: string;
  /** The ghost text of `showHint`. */
  hint: string;
  /** The element that holds an `inline` list. */
  inline: string;
  /** The root element of a picker. */
  picker: string;
  /** The text field around a picker's button. */
  pickerButton: string;
  /** The content of a picker's popover or sheet. */
  pickerSurface: string;
}

export type AutocompleteFieldClassKey = keyof AutocompleteFieldClasses;

export const THEME_NAME = 'MuiAutocompleteField';

export const autocompleteFieldClasses: AutocompleteFieldClasses = generateUtilityClasses(
  THEME_NAME,
  [
    'root',
    'textField',
    'option',
    'optionIcon',
    'optionLabel',
    'optionDescription',
    'match',
    'groupHeader',
    'groupCount',
    'header',
    'footer',
    'loading',
    'noOptions',
    'notice',
    'loadError',
    'progress',
    'createOption',
    'message',
    'checkbox',
    'selectAll',
    'tagCount',
    'valueIcon',
    'hint',
    'inline',
    'picker',
    'pickerButton',
    'pickerSurface',
  ],
);

export function joinClasses(...names: Array<string | undefined>): string {
  return names.filter(Boolean).join(' ');
}

// MUI has these keys too, and puts the user's class on its own element.
const SHARED_KEYS: readonly string[] = ['root', 'loading', 'noOptions'];

/** The utility class of a part, with what the `classes` prop adds to it. */
export function classOf(
  { classes }: { classes?: Partial<AutocompleteFieldClasses> },
  key: AutocompleteFieldClassKey,
): string {
  const own = autocompleteFieldClasses[key];
  return classes?.[key] && !SHARED_KEYS.includes(key) ? `${own} ${classes[key]}` : own;
}
