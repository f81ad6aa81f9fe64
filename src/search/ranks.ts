// A rank is a sum of penalties, so the lowest is the best. It fits in a byte.
import type { MatchMode } from '../options/accessors.js';

/** Breaks ties between matches that are otherwise alike. */
export const UNLIKELY = 1;
/** Only one side has a separator, or the match leaves out unfinished letters. */
export const LOOSE = 2;
/** The words are not next to each other in the typed order. */
export const APART = 4;

// Where the match is.
export const EXACT = 0;
export const PREFIX = 8;
export const WORD_START = 16;
export const INSIDE = 24;
/** The bits that hold one of those four. */
export const PLACE = 24;

/** The match is in a search key that other options have too. */
export const SHARED = 32;

// A search is either for fuzzy matches or for near ones, so the two use the same bits.
export const ACRONYM = 64;
export const SCATTERED = 128;
export const TYPO = 64;

export const NO_MATCH = 255;

export const WORST_PLACE: Record<MatchMode, number> = {
  start: PREFIX,
  wordStart: WORD_START,
  contains: INSIDE,
  fuzzy: INSIDE,
};
