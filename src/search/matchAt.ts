// Matches one term of the query at one offset of a text. Ranking and marking both use it.
import { EXACT, INSIDE, LOOSE, NO_MATCH, PREFIX, TYPO, UNLIKELY, WORD_START } from './ranks.js';
import {
  CASE_CODE,
  codeAt,
  isBreak,
  isGap,
  SPACE_CODE,
  startsWord,
  UNFINISHED_CODE,
} from './normalize.js';

/** A rank and an end offset packed in one number, so the hot loop allocates nothing. Lower is better. */
type Match = number;

const END_BITS = 22;
const MISS: Match = NO_MATCH << END_BITS;
export const rankOf = (match: Match) => match >> END_BITS;
export const endOf = (match: Match) => match % (1 << END_BITS);

function skipGaps(text: string, at: number, step: number): number {
  while (isGap(codeAt(text, at))) {
    at += step;
  }
  return at;
}

/** The part of a rank that says where a match is. */
export function placeOf(text: string, start: number, end: number): number {
  if (!startsWord(text, start)) {
    return INSIDE;
  }
  if (!isBreak(codeAt(text, skipGaps(text, start - 1, -1)))) {
    return WORD_START;
  }
  return isBreak(codeAt(text, skipGaps(text, end, 1))) ? EXACT : PREFIX;
}

const toMatch = (text: string, start: number, end: number, rank: number): Match =>
  ((rank + placeOf(text, start, end)) << END_BITS) + end;

/** Continues a match that began at `start` and has reached `at` in the text and `i` in the term. */
function continueMatch(
  text: string,
  start: number,
  term: string,
  typos: number,
  at: number,
  i: number,
  rank: number,
): Match {
  while (i < term.length) {
    const wanted = term.charCodeAt(i);
    const code = codeAt(text, at);
    if (wanted === SPACE_CODE) {
      // A typed separator matches any separator, none, or the break between two fields.
      const next = skipGaps(text, at, 1);
      const endsField = next < text.length && isBreak(codeAt(text, next));
      rank |= endsField || next === at ? LOOSE : 0;
      at = endsField ? next + 1 : next;
      i += 1;
    } else if (wanted === code) {
      at += 1;
      i += 1;
    } else if (wanted === UNFINISHED_CODE) {
      const whole = continueMatch(text, start, term, 0, at, i + 1, rank);
      return whole < MISS ? whole : toMatch(text, start, at, rank | LOOSE);
    } else if (code === CASE_CODE || (isGap(code) && startsWord(text, start))) {
      rank |= code === CASE_CODE ? 0 : LOOSE;
      at += 1;
    } else {
      return typos > 0 ? continueAfterTypo(text, start, term, typos - 1, at, i, rank + TYPO) : MISS;
    }
  }
  return toMatch(text, start, at, rank);
}

/** Tries each kind of typo. An extra or a wrong letter could be any letter, so it ranks lower. */
function continueAfterTypo(
  text: string,
  start: number,
  term: string,
  typos: number,
  at: number,
  i: number,
  rank: number,
): Match {
  const wanted = term.charCodeAt(i);
  const code = codeAt(text, at);
  const isDoubled = wanted === codeAt(term, i - 1);
  const extra = continueMatch(text, start, term, typos, at, i + 1, isDoubled ? rank : rank | LOOSE);
  if (isBreak(code)) {
    return extra;
  }
  const isSwapped = code === codeAt(term, i + 1) && wanted === codeAt(text, at + 1);
  return Math.min(
    extra,
    isSwapped ? continueMatch(text, start, term, typos, at + 2, i + 2, rank) : MISS,
    // A missing letter, then a wrong one.
    continueMatch(text, start, term, typos, at + 1, i, rank),
    continueMatch(text, start, term, typos, at + 1, i + 1, rank | UNLIKELY),
  );
}

/** Typos are allowed only in a match from a word's start, and not in codes: A12 is no typo for A13. */
export function matchAt(text: string, start: number, term: string, typos: number): Match {
  const code = text.charCodeAt(start);
  const allowed = typos > 0 && code > SPACE_CODE && startsWord(text, start) ? typos : 0;
  const match =
    allowed || code === term.charCodeAt(0)
      ? continueMatch(text, start, term, allowed, start, 0, 0)
      : MISS;
  if (match === MISS || rankOf(match) < TYPO) {
    return match;
  }
  const end = endOf(match);
  return /\d/.test(text.slice(start, end)) || /^\p{L}*\d/u.test(text.slice(end)) ? MISS : match;
}
