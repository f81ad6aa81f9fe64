/**
 * The kit's own texts. `clearText`, `closeText`, `loadingText`, `noOptionsText` and `openText`
 * are MUI's props, and come from MUI's locale packs.
 */
export interface AutocompleteFieldLocaleText {
  /** In place of the list while the query is shorter than `minQueryLength`. */
  queryTooShort: (minLength: number) => string;
  /** In place of the list when the query is too long to search. */
  queryTooLong: (maxLength: number) => string;
  /** Under a list that has more matches than it can show. */
  tooManyMatches: (listed: number, total: number) => string;
  /** The number beside a group's heading. */
  groupCount: (count: number) => string;
}
