import { createFormat } from './format.js';
import type { AutocompleteFieldLocaleText } from './localeText.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('en-US');

export const defaultLocaleText: AutocompleteFieldLocaleText = {
  queryTooShort: (min) =>
    plural(min, { one: 'Type at least # character', other: 'Type at least # characters' }),
  queryTooLong: (max) => `Too long to search. Use at most ${number(max)} characters.`,
  tooManyMatches: (listed, total) =>
    `Showing ${number(listed)} of ${number(total)}. Type more letters to narrow the list.`,
  nearMatches: 'No exact matches. These are close.',
  groupCount: number,
  loadFailed: 'Could not load options.',
  retry: 'Retry',
  loadMore: 'Load more',
  loadedCount: (loaded, total) => `${number(loaded)} of ${number(total)}`,
  createOption: (text) => `Add "${text}"`,
  creating: (text) => `Adding "${text}"…`,
  createFailed: (texts) => `Could not add "${texts}".`,
  addNew: 'Add new…',
  addNewFailed: 'Could not add the option.',
  moreRefused: (count) => `And ${number(count)} more.`,
  unknownText: (texts) => `No option is named "${texts}".`,
  ambiguousText: (texts) => `Several options are named "${texts}". Pick one from the list.`,
  disabledText: (texts) => `"${texts}" is not available.`,
  pasteTooLarge: (items, length) =>
    `Nothing was pasted: the limit is ${number(items)} items and ${number(length)} characters.`,
  maxSelected: (max) =>
    plural(max, { one: 'You can select only # option.', other: 'You can select up to # options.' }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Select all',
  selectAllLoaded: 'Select all loaded',
  required: 'This field is required.',
  stillCreating: 'Wait for the new option to be added, then submit again.',
  search: 'Search',
  done: 'Done',
  announceResults: (count) => plural(count, { one: '# result', other: '# results' }),
  announceMore: (count) =>
    plural(count, { one: '# more result loaded', other: '# more results loaded' }),
  announceLoading: 'Loading results',
  announceFailure: 'Loading failed',
  announceAdded: (labels) => `Added ${labels}`,
  announceRemoved: (labels) => `Removed ${labels}`,
  announceCreated: (labels) => `Created ${labels}`,
  announceSelection: (labels) => `Selected: ${labels}`,
  valueCount: (count) => plural(count, { one: '# value', other: '# values' }),
};

/** English, the default. */
export const enUS = /* @__PURE__ */ toLocalization(defaultLocaleText);
