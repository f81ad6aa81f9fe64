// Whether a term of the query stands at one place of a text. Ranking and marking both go by it.
import { EXACT, INSIDE, LOOSE, NO_MATCH, PREFIX, SLIP, UNLIKELY, WORD_START } from './ranks.js';
import {
  CASE_CODE,
  codeAt,
  isBreak,
  isGap,
  SPACE_CODE,
  startsWord,
  UNFINISHED_CODE,
} from './spelling.js';

/** A rank and an end in one number, which allocates nothing. The lower one is the better match. */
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

const place = (text: string, start: number, end: number, rank: number): Match =>
  ((rank + placeOf(text, start, end)) << END_BITS) + end;

/** Goes on with a match that began at `start`, and has come to `at` in the text and `i` in the term. */
function follow(
  text: string,
  start: number,
  term: string,
  slips: number,
  at: number,
  i: number,
  rank: number,
): Match {
  while (i < term.length) {
    const wanted = term.charCodeAt(i);
    const code = codeAt(text, at);
    if (wanted === SPACE_CODE) {
      // A typed separator stands for any, for none, or for the step from the label to a key.
      const next = skipGaps(text, at, 1);
      const isLast = next < text.length && isBreak(codeAt(text, next));
      rank |= isLast || next === at ? LOOSE : 0;
      at = isLast ? next + 1 : next;
      i += 1;
    } else if (wanted === code) {
      at += 1;
      i += 1;
    } else if (wanted === UNFINISHED_CODE) {
      const whole = follow(text, start, term, 0, at, i + 1, rank);
      return whole < MISS ? whole : place(text, start, at, rank | LOOSE);
    } else if (code === CASE_CODE || (isGap(code) && startsWord(text, start))) {
      rank |= code === CASE_CODE ? 0 : LOOSE;
      at += 1;
    } else {
      return slips > 0 ? forgive(text, start, term, slips - 1, at, i, rank + SLIP) : MISS;
    }
  }
  return place(text, start, at, rank);
}

/** Tries each kind of slip. A stray or a wrong letter is one of many, and so explains less. */
function forgive(
  text: string,
  start: number,
  term: string,
  slips: number,
  at: number,
  i: number,
  rank: number,
): Match {
  const wanted = term.charCodeAt(i);
  const code = codeAt(text, at);
  const isDoubled = wanted === codeAt(term, i - 1);
  const extra = follow(text, start, term, slips, at, i + 1, isDoubled ? rank : rank | LOOSE);
  if (isBreak(code)) {
    return extra;
  }
  const isSwapped = code === codeAt(term, i + 1) && wanted === codeAt(text, at + 1);
  return Math.min(
    extra,
    isSwapped ? follow(text, start, term, slips, at + 2, i + 2, rank) : MISS,
    // Missing, and wrong.
    follow(text, start, term, slips, at + 1, i, rank),
    follow(text, start, term, slips, at + 1, i + 1, rank | UNLIKELY),
  );
}

/** Slips are forgiven from a word's start, and not in a word with a digit: that makes another code. */
export function matchAt(text: string, start: number, term: string, slips: number): Match {
  const code = text.charCodeAt(start);
  const allowed = slips > 0 && code > SPACE_CODE && startsWord(text, start) ? slips : 0;
  const match =
    allowed || code === term.charCodeAt(0) ? follow(text, start, term, allowed, start, 0, 0) : MISS;
  if (match === MISS || rankOf(match) < SLIP) {
    return match;
  }
  const end = endOf(match);
  return /\d/.test(text.slice(start, end)) || /^\p{L}*\d/u.test(text.slice(end)) ? MISS : match;
}
