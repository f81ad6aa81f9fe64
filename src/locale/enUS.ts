import type { AutocompleteFieldLocaleText } from '../types/localeText.js';
import { createFormat } from './format.js';

const { number, plural } = createFormat('en-US');

export const defaultLocaleText: AutocompleteFieldLocaleText = {
  queryTooShort: (min) =>
    plural(min, { one: 'Type at least # character', other: 'Type at least # characters' }),
  queryTooLong: (max) => `Too long to search. Use at most ${number(max)} characters.`,
  tooManyMatches: (listed, total) =>
    `Showing ${number(listed)} of ${number(total)}. Type more letters to narrow the list.`,
  groupCount: number,
};
