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
}

export type AutocompleteFieldClassKey = keyof AutocompleteFieldClasses;
