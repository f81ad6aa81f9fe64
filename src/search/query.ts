import type { MatchMode } from '../options/accessors.js';
import { fold } from './fold.js';
import { WORST_PLACE } from './ranks.js';
import { normalizeFolded, UNFINISHED } from './normalize.js';

/** Longer text is a stray paste, not a search. */
export const MAX_QUERY_LENGTH = 500;

/** Text to find. A space in it is a separator that was typed. */
export interface Term {
  text: string;
  /** How many characters of it a match must have. */
  letters: number;
  /** How many typos it may have. */
  typos: number;
}

export interface ParsedQuery {
  /** The words, joined by single spaces. */
  phrase: string;
  words: string[];
  /** The phrase, and then each different word if there are several. */
  terms: Term[];
  /** How many typos there may be in all. Above 0, the query is for near matches. */
  typos: number;
  mode: MatchMode;
  /** The worst place (see `ranks.ts`) at which the mode accepts a match. */
  worst: number;
}

// Consonants after kana or kanji, which an IME has yet to convert. Capitals are taken literally.
const ROMAJI = /(?<=[ぁ-ー一-鿿ｦ-ﾟ])(?:(?![aeiouａｅｉｏｕ])[a-zａ-ｚ]){1,3}$/;

/** Makes single spaces of the separators. A dot that begins a word is part of it, as in ".net". */
const collapseSeparators = (text: string) => text.replace(/(?!^\.[^ .])[ .]+/g, ' ').trim();

const lettersIn = (text: string) => text.split(UNFINISHED)[0]!.replaceAll(' ', '').length;

/** One typo from four letters, and two from eight. */
export const allowedTypos = (text: string) => Math.min(2, lettersIn(text) >> 2);

export function parseQuery(text: string, mode: MatchMode, allowsTypos = false): ParsedQuery {
  // eslint-disable-next-line no-control-regex -- they have a meaning in the searched text
  const folded = fold(text.replace(/[\x1c-\x1f]/g, ' ').replace(ROMAJI, `${UNFINISHED}$&`));
  const words = folded
    .split(/[ ,、]/)
    .map((word) => collapseSeparators(normalizeFolded(word)))
    .filter(Boolean);
  const phrase = collapseSeparators(words.join(' '));
  const terms = [...new Set([phrase, ...words])].map((term) => ({
    text: term,
    letters: lettersIn(term),
    typos: allowsTypos && /^[\p{L}\p{M} ]+$/u.test(term) ? allowedTypos(term) : 0,
  }));
  const typos = terms.some((term) => term.typos) ? allowedTypos(phrase) : 0;
  return { phrase, words, terms, typos, mode, worst: WORST_PLACE[mode] };
}

export type QueryProblem = 'tooShort' | 'tooLong';

/** Why a trimmed query is not searched, if it is not. Lengths count characters, not code units. */
export function findQueryProblem(query: string, minLength: number): QueryProblem | undefined {
  const length = query.length > MAX_QUERY_LENGTH * 2 ? Infinity : [...query.normalize()].length;
  if (length > MAX_QUERY_LENGTH) {
    return 'tooLong';
  }
  return length < minLength ? 'tooShort' : undefined;
}
