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
  /** Above a list of only near matches, and spoken before their count. */
  nearMatches?: string;
  /** The number beside a group's heading. */
  groupCount: (count: number) => string;

  /** A request for options failed. */
  loadFailed: string;
  /** The button that repeats it. */
  retry: string;
  /** The button that goes on after several pages added nothing. */
  loadMore: string;
  /** Under a paged list whose total is known. */
  loadedCount: (loaded: number, total: number) => string;

  /** The row that creates an option. */
  createOption: (text: string) => string;
  /** That row before any typing, with `showCreateOption="always"`. */
  addNew?: string;
  /** `onCreate('')` failed. */
  addNewFailed?: string;
  /** Follows a message that names only some of the refused texts. */
  moreRefused?: (count: number) => string;
  /** The Add row, and the progress indicator, while `onCreate` is at work. */
  creating: (text: string) => string;
  /** `onCreate` failed. Here and below, `texts` is one text or the first few, joined by commas. */
  createFailed: (texts: string) => string;
  /** No option has that label, and none can be created. */
  unknownText: (texts: string) => string;
  /** Several options have that label. */
  ambiguousText: (texts: string) => string;
  /** The option with that label is disabled. */
  disabledText: (texts: string) => string;
  /** A paste was refused for its size. */
  pasteTooLarge: (maxItems: number, maxLength: number) => string;

  /** `maxSelected` is reached. */
  maxSelected: (max: number) => string;
  /** Stands for the values whose chips are not shown. */
  moreTags: (count: number) => string;
  /** The control above the list. */
  selectAll: string;
  /** That control while some pages are not loaded. */
  selectAllLoaded: string;

  /** The error of a required field with no selection. */
  required: string;
  /** The error of a form that was submitted from code while an option was being created. */
  stillCreating: string;

  /** The placeholder of a picker's search box. */
  search: string;
  /** The button that closes a picker's sheet. */
  done: string;

  /** Spoken once typing settles. */
  announceResults: (count: number) => string;
  /** Spoken when a page has added rows. */
  announceMore: (count: number) => string;
  /** Spoken when loading takes a while. */
  announceLoading: string;
  /** Spoken when loading has failed. */
  announceFailure: string;
  /** Spoken when values are added. Here and below, `labels` is a few labels, or `valueCount`. */
  announceAdded: (labels: string) => string;
  /** Spoken when values are removed. */
  announceRemoved: (labels: string) => string;
  /** Spoken when values are created. */
  announceCreated: (labels: string) => string;
  /** Spoken when a field with chips gets the focus. */
  announceSelection: (labels: string) => string;
  /** Stands for more values than can be read out. */
  valueCount: (count: number) => string;
}
