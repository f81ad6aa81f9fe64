import type { MatchMode } from '../options/accessors.js';
import { FIELD_BREAK } from './fold.js';
import type { ParsedQuery } from './query.js';

// Ranks, best first.
export const EXACT = 0;
const PREFIX = 1;
const WORD_START = 2;
export const INSIDE = 3;
const ACRONYM = 4;
const SCATTERED = 5;
export const NO_MATCH = 6;

export const WORST_RANK: Record<MatchMode, number> = {
  start: PREFIX,
  wordStart: WORD_START,
  contains: INSIDE,
  fuzzy: SCATTERED,
};

const BREAK_CODE = FIELD_BREAK.charCodeAt(0);
const ENDS_IN_WORD = /[\p{L}\p{N}\p{M}]$/u;

export function startsWord(text: string, at: number): boolean {
  if (at === 0) {
    return true;
  }
  const code = text.charCodeAt(at - 1);
  if (code < 128) {
    return !((code >= 97 && code <= 122) || (code >= 48 && code <= 57));
  }
  return !ENDS_IN_WORD.test(text.slice(Math.max(0, at - 2), at));
}

/** The rank of one occurrence in folded text. */
export function rankAt(text: string, at: number, length: number): number {
  if (at === 0 || text.charCodeAt(at - 1) === BREAK_CODE) {
    const end = at + length;
    return end === text.length || text.charCodeAt(end) === BREAK_CODE ? EXACT : PREFIX;
  }
  return startsWord(text, at) ? WORD_START : INSIDE;
}

function rankBestOccurrence(text: string, part: string): number {
  let best = NO_MATCH;
  for (let at = text.indexOf(part); at !== -1; at = text.indexOf(part, at + 1)) {
    best = Math.min(best, rankAt(text, at, part.length));
  }
  return best;
}

/** Where the letters of `word` stand in order in one field, or only as initials of its words. */
export function findLetters(field: string, word: string, initials: boolean): number[] | undefined {
  const found: number[] = [];
  let from = 0;
  for (const letter of word) {
    let at = field.indexOf(letter, from);
    while (initials && at !== -1 && !startsWord(field, at)) {
      at = field.indexOf(letter, at + 1);
    }
    if (at === -1) {
      return undefined;
    }
    found.push(at);
    from = at + letter.length;
  }
  return found;
}

function rankWord(text: string, word: string, mode: MatchMode): number {
  const rank = rankBestOccurrence(text, word);
  if (rank !== NO_MATCH || mode !== 'fuzzy' || !findLetters(text, word, false)) {
    return rank;
  }
  const fields = text.split(FIELD_BREAK);
  if (fields.some((field) => findLetters(field, word, true))) {
    return ACRONYM;
  }
  return fields.some((field) => findLetters(field, word, false)) ? SCATTERED : NO_MATCH;
}

/** Ranks the folded fields of one option. A query is as good as its worst word. */
export function rankText(text: string, { phrase, words, mode }: ParsedQuery): number {
  let rank = EXACT;
  for (let i = 0; i < words.length && rank !== NO_MATCH; i += 1) {
    rank = Math.max(rank, rankWord(text, words[i]!, mode));
  }
  if (words.length > 1 && rank <= WORD_START) {
    // "Exact" and "prefix" speak of the query as a whole.
    rank = Math.min(rankBestOccurrence(text, phrase), WORD_START);
  }
  return rank <= WORST_RANK[mode] ? rank : NO_MATCH;
}
